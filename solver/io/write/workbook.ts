import { unitOf } from '../../post/column-units.ts';
import type { Run } from '../../run.ts';
import { VERSION } from '../../version.ts';
import { parametersOf } from './parameters.ts';
import { summarise } from './summary.ts';
import { tablesOf, type Table } from './tables.ts';
import { xlsxBytes, type Sheet } from './xlsx.ts';

function* valuesOf({ columns, rows }: Table): Generator<unknown[]> {
  for (const row of rows) yield columns.map((column) => row[column]);
}

function tableSheet(table: Table, { model }: Run): Sheet {
  const heading = (column: string, unit: string) => (unit ? `${column} [${unit}]` : column);
  const headings = table.columns.map((column) => heading(column, unitOf(column, model.units)));
  return { name: table.name, headings, rows: valuesOf(table) };
}

function studySheet(run: Run): Sheet {
  const { title, analysis, units } = run.model;
  const rows = [
    ['Title', title],
    ['Analysis', analysis],
    ['Length unit', units.length],
    ['Stress unit', units.stress],
    ...parametersOf(run).map(([name, value]) => [`Parameter ${name}`, value]),
    ...summarise(run).map(({ label, value, note }) => [label, value, note]),
    ...run.result.warnings.map((warning) => ['Warning', warning]),
    ['Computed by', `Fissura ${VERSION}`],
  ];
  return { name: 'study', headings: ['Item', 'Value', 'Note'], rows, widths: [24, 36, 60] };
}

/** A sheet per table, and one that says what was solved. */
export const workbookBytes = (run: Run) =>
  xlsxBytes([...tablesOf(run).map((table) => tableSheet(table, run)), studySheet(run)]);
