/** What can be exported from the results at hand. */
import type { Outcome, ResultExport } from '../../electron/protocol.ts';
import { host } from '../host/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useRunStore } from '../stores/run.ts';
import { takeSnapshot } from '../stores/snapshot.ts';
import { useDisplayStore } from '../view/result/store.ts';
import { confirmExport } from './notify.ts';

type Table = NonNullable<ResultExport['table']>;

export const OTHER_TABLES: { table: Table; label: string; isIn(outcome: Outcome): boolean }[] = [
  { table: 'probes', label: 'Probes (CSV)…', isIn: ({ result }) => 'probes' in result && result.probes.length > 0 },
  { table: 'nodes', label: 'Nodes (CSV)…', isIn: ({ hasMesh }) => hasMesh },
  { table: 'steps', label: 'Growth Steps (CSV)…', isIn: ({ kind }) => kind === 'grow' },
  { table: 'runs', label: 'Sweep Values (CSV)…', isIn: ({ kind }) => kind === 'sweep' },
];

/** A report gets the view's picture only while that shows these results; otherwise it draws its own. */
export async function exportResult(format: ResultExport['format'], table?: Table): Promise<void> {
  const resultId = useRunStore().outcome!.id;
  const picture = format === 'html' && useDisplayStore().isShown ? await takeSnapshot() : undefined;
  confirmExport(await host.exportResult({ resultId, format, table, picture }));
}

export async function exportPicture(name = useDocumentStore().file!.name): Promise<void> {
  const png = await takeSnapshot();
  if (!png) throw new Error('The view cannot be drawn on this computer, so there is no picture to export.');
  confirmExport(await host.exportImage({ name, png }));
}
