/** The columns of each table of results. */
import { unitOf } from '../../../solver/post/column-units.ts';
import type { NodeColumns } from '../../../solver/post/display/types.ts';
import { NODE_PREFIXES, type FactorRow, type ProbeRow, type SweepResult } from '../../../solver/results.ts';
import type { Model } from '../../../solver/study/model.ts';
import { formatCount, formatNumber, formatPercent } from '../format.ts';
import type { Cell, Column, Table } from './table.ts';

const words = (text: string): string[] => text.split(' ');

const TEXT = words('loadCase crack failure');
const COUNTS = words('front point probe step');
/** In 2D these say nothing. */
const SOLID_ONLY = words('point s Z DZ K3 SIXZ SIYZ');
const FORMATS: Record<string, Column['format']> = {
  error: formatPercent,
  utilisation: (share) => formatPercent(share, 3),
  cycles: formatCount,
  // In degrees. Nothing else in the table has this unit, to tell its rounding noise by.
  kinkAngle: (angle) => formatNumber(Number(angle.toFixed(2))),
};

function recordColumn(rows: object[], key: string, { units }: Model): Column {
  const value = (row: number) => (rows[row] as Record<string, Cell>)[key];
  if (!TEXT.includes(key)) {
    return {
      key,
      value,
      unit: unitOf(key, units),
      kind: COUNTS.includes(key) ? 'count' : 'quantity',
      format: FORMATS[key],
    };
  }
  const width = rows.reduce((most, _, row) => Math.max(most, String(value(row) ?? '').length), 0);
  return { key, value, unit: '', kind: 'text', width: Math.min(width, key === 'failure' ? 90 : 24) };
}

/** A swept parameter may have any name, and has no known unit. */
function parameterColumn(key: string, valuesAt: (row: number) => object): Column {
  return { key, unit: '', kind: 'quantity', value: (row) => (valuesAt(row) as Record<string, Cell>)[key] };
}

function tableOf(name: string, count: number, columns: Column[], model: Model, order?: string[]): Table {
  const shown = columns.filter(({ key }) => model.dim === 3 || !SOLID_ONLY.includes(key));
  if (order) shown.sort((a, b) => order.indexOf(a.key) - order.indexOf(b.key));
  return { name, count, columns, shown };
}

/** On the screen K comes before the point's place, so that it shows without scrolling. */
export function factorTable(rows: FactorRow[], model: Model, parameters: string[] = []): Table {
  const has = (key: string) => rows.some((row) => key in row);
  const leading = parameters.length > 0 ? [] : words('step cycles').filter(has);
  const keys = [
    ...leading,
    ...words('loadCase crack front point X Y Z s Rinf Rsup K1 K2 K3 G T error'),
    ...words('Keq utilisation kinkAngle').filter(has),
  ];
  const columns = [
    ...parameters.map((key) => parameterColumn(key, (row) => rows[row])),
    ...keys.map((key) => recordColumn(rows, key, model)),
  ];
  const order = words('loadCase crack front point K1 K2 K3 error Keq utilisation kinkAngle G T X Y Z s Rinf Rsup');
  return tableOf('factors', rows.length, columns, model, order);
}

export function probeTable(rows: ProbeRow[], model: Model): Table {
  const keys = words('loadCase probe X Y Z DX DY DZ SIXX SIYY SIZZ SIXY SIXZ SIYZ');
  const columns = keys.map((key) => recordColumn(rows, key, model));
  return tableOf('probes', rows.length, columns, model);
}

export function runTable({ runs, parameters }: SweepResult, model: Model): Table {
  const columns = [
    ...parameters.map((key) => parameterColumn(key, (row) => runs[row].values)),
    ...words('K utilisation failure').map((key) => recordColumn(runs, key, model)),
  ];
  return { name: 'runs', count: runs.length, columns, shown: columns };
}

export function nodeTable(
  { kind, number, coordinates, displacement }: NodeColumns,
  loadCase: string,
  model: Model,
): Table {
  const vectorColumns = (values: Float64Array, prefix: string) =>
    words('X Y Z').map((axis, k): Column => ({
      key: prefix + axis,
      unit: model.units.length,
      kind: 'quantity',
      value: (row) => values[3 * row + k],
    }));
  const columns: Column[] = [
    { key: 'loadCase', unit: '', kind: 'text', value: () => loadCase, width: Math.min(24, loadCase.length) },
    {
      key: 'name',
      unit: '',
      kind: 'text',
      width: 10,
      value: (row) => `${NODE_PREFIXES[kind[row]]}${number[row]}`,
      rank: (row) => kind[row] * 2 ** 32 + number[row],
    },
    ...vectorColumns(coordinates, ''),
    ...vectorColumns(displacement, 'D'),
  ];
  return tableOf('nodes', kind.length, columns, model);
}
