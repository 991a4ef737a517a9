import { sweepModel, sweepStudy } from '../drivers/sweep.ts';
import { InputError } from '../errors.ts';
import { fingerprintOf } from '../io/result-file.ts';
import { readBody, readStudy } from '../io/study-file.ts';
import type { Run } from '../run.ts';
import type { Study } from '../study/schema.ts';
import { openJournal, type Journal } from '../sweep/journal.ts';
import { parseShard } from '../sweep/plan.ts';
import { VERSION } from '../version.ts';
import { printJson, printWarnings, withProgress } from './output.ts';
import { parseSettings } from './settings.ts';
import { prepareOut, writeOut, type StudyOptions } from './study-input.ts';

type Options = StudyOptions & { vary?: string[]; shard?: string; jobs?: string };

function parseJobs(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new InputError(`--jobs ${text}: the number of values to solve at once is expected, as in --jobs 4.`);
}

async function journalIn(folder: string, study: Study): Promise<Journal> {
  const journal = await openJournal(folder, `${VERSION} ${await fingerprintOf(study)}`);
  if (journal.wasStale) console.error('The last sweep there was of another study, mesh or version: starting afresh.');
  return journal;
}

export async function run(path: string, options: Options): Promise<void> {
  const { vary = [], out } = options;
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  const jobs = options.jobs === undefined ? undefined : parseJobs(options.jobs);
  const study = readStudy(path);
  const overrides = parseSettings(options.set);
  const model = sweepModel(study, vary, overrides);
  const mesh = await readBody(model);
  const asSet = { ...study, parameters: { ...study.parameters, ...overrides } };
  await prepareOut(options);
  const journal = out === undefined ? undefined : await journalIn(out, asSet);

  const result = await withProgress((onProgress) =>
    sweepStudy(study, vary, { overrides, mesh, shard, jobs, journal, onProgress }),
  );
  const swept: Run = { kind: 'sweep', study: asSet, model, result };
  const runs = result.runs.map(({ values, ...outcome }) => ({ ...values, failure: null, ...outcome }));
  if (options.json) await printJson({ ...result, runs });
  else (await import('./text.ts')).printRun(swept, ['runs']);
  printWarnings(result.warnings);
  await writeOut(swept, options);
}
