/** The tables of a run, with their columns and units: one description for CSV, XLSX, the report and the terminal. */
import { nodeRows } from '../../post/node-table.ts';
import { crackedMeshOf, type Run } from '../../run.ts';

export type Row = Record<string, unknown>;
export type TableName = 'factors' | 'probes' | 'nodes' | 'steps' | 'runs' | 'critical';

export interface Table {
  name: TableName;
  columns: string[];
  /** May be read more than once. */
  rows: Iterable<Row>;
}

const words = (text: string) => text.split(' ');
const FACTORS = words('loadCase crack front point X Y Z s Rinf Rsup K1 K2 K3 G T error');
const MARGINS = words('Keq utilisation kinkAngle');
const PROBES = words('loadCase probe X Y Z DX DY DZ SIXX SIYY SIZZ SIXY SIXZ SIYZ');
const NODES = words('loadCase name X Y Z DX DY DZ');
const STEPS = words('step cycles advance K');

function table(name: TableName, columns: string[], rows: Iterable<object>): Table {
  return { name, columns: [...new Set(columns)], rows: rows as Iterable<Row> };
}

/** The columns follow from the study, not from the rows, so that the shards of a sweep agree. */
function factorTable(run: Run): Table {
  const leading = run.kind === 'sweep' ? run.result.parameters : run.kind === 'grow' ? ['step', 'cycles'] : [];
  const margins = run.model.materials.some((material) => material.toughness !== undefined) ? MARGINS : [];
  return table('factors', [...leading, ...FACTORS, ...margins], run.result.factors);
}

export function tablesOf(run: Run): Table[] {
  const tables = [factorTable(run)];
  if (run.kind === 'sweep') {
    const { parameters, runs, critical } = run.result;
    const rows = runs.map(({ values, ...outcome }) => ({ ...values, ...outcome }));
    tables.push(table('runs', [...parameters, 'K', 'utilisation', 'failure'], rows));
    return [...tables, table('critical', parameters, critical)];
  }
  if (run.kind === 'grow') tables.push(table('steps', STEPS, run.result.steps));
  tables.push(table('probes', PROBES, run.result.probes));
  const cracked = crackedMeshOf(run);
  if (cracked) tables.push(table('nodes', NODES, { [Symbol.iterator]: () => nodeRows(cracked)[Symbol.iterator]() }));
  return tables;
}
