import { describe, expect, test } from 'vitest';
import { commonToughness, errorOf, headlineOf, peakOf } from '../../renderer/results/factors.ts';
import { formatNumber } from '../../renderer/results/format.ts';
import { frontChart, sweepChart } from '../../renderer/results/plots/charts.ts';
import { defaultLine } from '../../renderer/results/plots/default-line.ts';
import { factorTable, nodeTable } from '../../renderer/results/tables/columns.ts';
import { clipboardText, extremesOf, valuesOf, rowsWhere, sortRows } from '../../renderer/results/tables/table.ts';
import { modelOf } from '../view/helpers.ts';

const model = modelOf();
const place = { loadCase: 'tension', crack: 'crack', front: 1, point: 1, X: 5, Y: 0, Z: 0, s: 0, Rinf: 1, Rsup: 2 };
const row = (values) => ({ ...place, K1: 0, K2: 0, K3: 0, G: 0, T: null, error: null, ...values });
const all = (table) => rowsWhere(table.count, () => true);
const column = (table, name) => table.columns.find(({ key }) => key === name);

test.each([
  [1119.987654, '1120'],
  [-0.00123456789, '−0.0012346'],
  [1.12e7, '1.12e7'],
  [-2.5e-9, '−2.5e-9'],
  [-0, '0'],
  [null, '–'],
])('%d is shown as %s', (value, text) => expect(formatNumber(value)).toBe(text));

describe('tables', () => {
  test('sorting keeps ties in order and empty cells last', () => {
    const table = factorTable(
      [2, null, -1, 2].map((T) => row({ T })),
      model,
    );
    expect([...sortRows(all(table), column(table, 'T'), false)]).toEqual([2, 0, 3, 1]);
    expect([...sortRows(all(table), column(table, 'T'), true)]).toEqual([0, 3, 2, 1]);
    expect(extremesOf(column(table, 'T'), all(table))).toEqual([-1, 2]);
    expect(extremesOf(column(table, 'error'), all(table))).toBeUndefined();
  });

  test('nodes sort by kind, then by number', () => {
    const vectors = new Float64Array(12);
    const nodes = { kind: [3, 2, 2, 0], number: [1, 10, 9, 200], coordinates: vectors, displacement: vectors };
    const table = nodeTable(nodes, 'tension', model);
    const [, names] = valuesOf(table, sortRows(all(table), column(table, 'name'), false));
    expect(names).toEqual(['N200', 'NM9', 'NM10', 'NP1']);
  });

  test('an export has every column in the order of the command line, though 2D hides some', () => {
    const table = factorTable([row({})], model);
    expect(table.columns.map(({ key }) => key).join(' ')).toBe(
      'loadCase crack front point X Y Z s Rinf Rsup K1 K2 K3 G T error',
    );
    expect(valuesOf(table, all(table)).at(-1)).toEqual(Float64Array.of(NaN));
    expect(table.shown.map(({ key }) => key)).not.toContain('K3');
  });

  test('a kink angle is shown without its rounding noise', () => {
    const { format } = column(factorTable([row({ kinkAngle: 0 })], model), 'kinkAngle');
    expect([4.6e-8, -3.8e-4, -53.1301].map(format)).toEqual(['0', '0', '−53.13']);
  });

  test('copied names stay text and numbers keep every digit', () => {
    const table = factorTable([row({ loadCase: '=1+1', crack: 'a\tb', K1: -1.23456789012 })], model);
    const cells = clipboardText(table, all(table), true).split('\n')[1].split('\t');
    expect(cells.slice(0, 4)).toEqual(["'=1+1", 'a b', '1', '-1,23456789012']);
  });
});

describe('the answer', () => {
  test('the largest K counts all modes, and a closed crack keeps its sign', () => {
    const rows = [row({ K1: 4.5 }), row({ K1: 3, K2: -4 })];
    expect(headlineOf(peakOf(rows))).toEqual({ symbol: '|K|', value: 5 });
    expect(headlineOf(row({ K1: -7 }))).toEqual({ symbol: 'K1', value: -7 });
  });

  test('an error is a share of the largest K of its own crack', () => {
    const rows = [row({ K1: 10, error: 0.01 }), row({ K1: 50 }), row({ K1: 900, crack: 'other' })];
    expect(errorOf(rows[0], rows)).toBeCloseTo(0.5, 12);
  });

  test('no one toughness is plotted where fronts differ in it', () => {
    const rows = [row({ Keq: 10, utilisation: 0.5 }), row({ Keq: 5, utilisation: 0.25 })];
    expect(commonToughness(rows)).toBe(20);
    expect(commonToughness([...rows, row({ Keq: 5, utilisation: 0.5 })])).toBeUndefined();
  });
});

describe('charts', () => {
  test('a front has one curve per ring', () => {
    const rows = [1, 2].flatMap((point) =>
      [2, 3].map((Rsup) => row({ point, s: point - 1, Rsup, K1: 10 * point + Rsup })),
    );
    expect(frontChart(rows, ['K1'], () => '').series).toMatchObject([
      { label: 'K1, 1 to 2', x: [0, 1], y: [12, 22] },
      { label: 'K1, 1 to 3', x: [0, 1], y: [13, 23] },
    ]);
  });

  test('a sweep has one curve per value of the other parameter, with a gap where it failed', () => {
    const runs = [2, 1].flatMap((a) => [5, 6].map((b) => ({ values: { a, b }, K: a * b === 12 ? null : a * b })));
    expect(sweepChart({ parameters: ['a', 'b'], runs }, 'a', 8, () => '').series).toMatchObject([
      { label: 'b = 5', x: [1, 2], y: [5, 10] },
      { label: 'b = 6', x: [1, 2], y: [6, null] },
      { label: 'Toughness', y: [8, 8] },
    ]);
  });

  test('the default line runs ahead of the tip to the boundary', () => {
    const [, to] = defaultLine({ min: [0, -15, 0], max: [10, 15, 0] }, { point: [6, 0, 0], e1: [-0.6, 0.8, 0] });
    expect(to).toEqual([0, 8, 0]);
  });
});
