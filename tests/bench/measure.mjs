// Runs whole processes, ours and the peers', and measures them alike.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/project.mjs';

export const scratch = mkdtempSync(join(tmpdir(), 'fissura-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const succeeds = (command, ...args) => spawnSync(command, args, { cwd: scratch }).status === 0;

const GNU_TIME = ['time', '--format=%M', '--output=peak'];
const hasGnuTime = succeeds(...GNU_TIME, process.execPath, '--version');

/** Wall time, peak resident memory (NaN without GNU time) and standard output. */
export function measure(command, env = {}) {
  const [program, ...args] = hasGnuTime ? [...GNU_TIME, ...command] : command;
  const start = performance.now();
  const run = spawnSync(program, args, {
    cwd: scratch,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed: ${run.error?.message ?? run.stderr.slice(-400)}`);
  const megabytes = hasGnuTime ? Number(readFileSync(join(scratch, 'peak'), 'utf8')) / 1024 : NaN;
  return { seconds, megabytes, output: run.stdout };
}

function runOnStudy(study, command) {
  const file = join(scratch, 'bench.fissura.json');
  writeFileSync(file, JSON.stringify(study));
  const run = measure([process.execPath, ...command(file)]);
  return { ...run, result: JSON.parse(run.output) };
}

/** `fissura solve`, as a user runs it. */
export const solve = (study) =>
  runOnStudy(study, (file) => [fromRoot('dist/solver/fissura.cjs'), 'solve', file, '--json']);

/** The same through the library, with the options and the further results of inspect.mjs. */
export const inspect = (study, options = {}) =>
  runOnStudy(study, (file) => [fromRoot('tests/bench/inspect.mjs'), file, JSON.stringify(options)]).result;

/** Runs the sides in turn, so that a busy spell hits all alike, and returns each one's quickest run. */
export function bestOf(rounds, ...sides) {
  const runs = Array.from({ length: rounds }, () => sides.map((side) => side()));
  return sides.map((_, k) => runs.map((round) => round[k]).sort((a, b) => a?.seconds - b?.seconds)[0]);
}
