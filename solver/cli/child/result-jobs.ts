import { createReadStream } from 'node:fs';
import { InputError } from '../../errors.ts';
import { fingerprintOf, readResult } from '../../io/result-file.ts';
import { writeAtomically } from '../../io/write/atomic.ts';
import type { ExportOptions, Format } from '../../io/write/index.ts';
import { parameterOf } from '../../io/write/parameters.ts';
import { answerDisplayQuery, type DisplayQuery } from '../../post/display.ts';
import { crackedMeshOf, type KindOfResult } from '../../run.ts';
import type { Model } from '../../study/model.ts';
import { resolveStudy } from '../../study/resolve.ts';
import type { Study } from '../../study/schema.ts';
import { VERSION } from '../../version.ts';
import type { JobContext } from './jobs.ts';
import { outcomeOf, type Outcome } from './outcome.ts';

const copy = (from: string, to: string) => writeAtomically(to, createReadStream(from));

/** Keeps the finished part of a cancelled run. */
export async function keepResult({ study, run }: { study: Study; run: KindOfResult }, { store }: JobContext) {
  return outcomeOf(await store.keep(await fingerprintOf(study), run), study, run);
}

/** Takes the file that was saved beside a study into the store, if it answers the study as it now is. */
async function adopt(path: string, fingerprint: string, { store }: JobContext): Promise<string | undefined> {
  const stored = await readResult(path);
  return stored.fingerprint === fingerprint ? store.add(fingerprint, (kept) => copy(path, kept)) : undefined;
}

/** The result of this very study, from the store or from `beside`. Fails where there is no such file. */
export async function recallResult(
  request: { study: Study; beside?: string },
  context: JobContext,
): Promise<Outcome | null> {
  const { study, beside } = request;
  const fingerprint = await fingerprintOf(study);
  const id = (await context.store.latest(fingerprint)) ?? (beside && (await adopt(beside, fingerprint, context)));
  if (!id) return null;
  const stored = await context.store.read(id);
  const outcome = outcomeOf(id, study, stored);
  if (stored.version !== VERSION) {
    const warning = `Fissura ${stored.version} computed this result. Run the study again to get that of ${VERSION}.`;
    outcome.result.warnings = [warning, ...outcome.result.warnings];
  }
  return outcome;
}

/** Copies a kept result to `path`, unless the study has changed since. */
export async function copyResult(
  { id, study, path }: { id: string; study: Study; path: string },
  { store }: JobContext,
) {
  if (id.startsWith(await fingerprintOf(study))) await copy(store.pathOf(id), path);
}

export async function queryDisplay({ id, query }: { id: string; query: DisplayQuery }, { store }: JobContext) {
  const cracked = crackedMeshOf(await store.read(id));
  if (!cracked) throw new InputError('This result has no cracked mesh to draw.');
  return answerDisplayQuery(cracked, query);
}

/** A swept study need not be valid at its own values of the varied parameters; it is at those of a finished run. */
function modelOf(study: Study, { kind, result }: KindOfResult): Model {
  const solved = kind === 'sweep' ? result.runs.find((run) => run.failure === undefined) : undefined;
  const values = Object.entries(solved?.values ?? {}).map(([column, value]) => [parameterOf(column), value]);
  return resolveStudy(study, Object.fromEntries(values));
}

export async function exportResult(
  { id, study, path, format, ...options }: { id: string; study: Study; path: string; format: Format } & ExportOptions,
  { store }: JobContext,
): Promise<void> {
  const { exportRun } = await import('../../io/write/index.ts');
  const stored = await store.read(id);
  await exportRun(path, { ...stored, study, model: modelOf(study, stored) }, format, options);
}
