import { solveModel } from '../drivers/solve.ts';
import type { Run } from '../run.ts';
import { printJson, printWarnings, withProgress } from './output.ts';
import { publicTables } from './public-tables.ts';
import { loadStudy, writeOut, type StudyOptions } from './study-input.ts';

type Options = StudyOptions & { nodes?: boolean };

export async function run(path: string, options: Options): Promise<void> {
  const { study, model, mesh } = await loadStudy(path, options);
  const crackedMesh = Boolean(options.nodes || options.out);
  const result = await withProgress((onProgress) => solveModel(model, { mesh, onProgress, crackedMesh }));
  const solved: Run = { kind: 'solve', study, model, result };
  if (options.json) await printJson(await publicTables(result, options.nodes));
  else
    (await import('./text.ts')).printRun(
      solved,
      options.nodes ? ['factors', 'probes', 'nodes'] : ['factors', 'probes'],
    );
  printWarnings(result.warnings);
  await writeOut(solved, options);
}
