import { growModel } from '../drivers/grow.ts';
import type { Run } from '../run.ts';
import { printJson, printWarnings, withProgress } from './output.ts';
import { publicTables } from './public-tables.ts';
import { loadStudy, writeOut, type StudyOptions } from './study-input.ts';

export async function run(path: string, options: StudyOptions): Promise<void> {
  const { study, model, mesh } = await loadStudy(path, options);
  const crackedMesh = Boolean(options.out);
  const result = await withProgress((onProgress) => growModel(model, { mesh, onProgress, crackedMesh }));
  const grown: Run = { kind: 'grow', study, model, result };
  const { stop, cycles } = result;
  const steps = result.steps.map(({ step, cycles, advance, K }) => ({ step, cycles, advance, K }));
  if (options.json) await printJson({ stop, cycles, steps, ...(await publicTables(result)) });
  else (await import('./text.ts')).printRun(grown, ['steps']);
  printWarnings(result.warnings);
  await writeOut(grown, options);
  if (stop === 'failed') process.exitCode = 1;
}
