/** What the commands that take a study have in common. */
import { InputError } from '../errors.ts';
import { readBody, readStudy } from '../io/study-file.ts';
import type { Run } from '../run.ts';
import { resolveStudy } from '../study/resolve.ts';
import { parseSettings } from './settings.ts';

export interface StudyOptions {
  json?: boolean;
  set?: string[];
  out?: string;
  semicolons?: boolean;
}

/** A folder that cannot take the results is found before the solve, not after it. */
export async function prepareOut({ out }: StudyOptions): Promise<void> {
  if (out === '') throw new InputError('--out needs the name of a folder.');
  if (out) await (await import('../io/write/folder.ts')).prepareFolder(out);
}

/** Reads and checks the study and its mesh. */
export async function loadStudy(path: string, options: StudyOptions) {
  const study = readStudy(path);
  const model = resolveStudy(study, parseSettings(options.set));
  const mesh = await readBody(model);
  await prepareOut(options);
  return { study, model, mesh };
}

/** Does what `--out` asks for, if anything. */
export async function writeOut(run: Run, { out, semicolons }: StudyOptions): Promise<void> {
  if (!out) return;
  const { exportAll } = await import('../io/write/index.ts');
  console.error(`Wrote ${(await exportAll(out, run, { semicolons })).join(', ')} in ${out}`);
}
