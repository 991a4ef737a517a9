/** Gathers the outcomes of a sweep into its result. */
import { kindOfWarning } from '../drivers/warning-kind.ts';
import { unitOf } from '../post/column-units.ts';
import type { SweepResult } from '../results.ts';
import { isSolved, peaksOf, type Finished } from './outcome.ts';
import { describeValues, type Values } from './plan.ts';

/** The columns of the tables that have no unit; `unitOf` knows the others. */
const PLAIN_COLUMNS = ['loadCase', 'crack', 'front', 'point', 'error', 'utilisation', 'failure', 'step', 'cycles'];
const MOST_FAILURES_TOLD = 5;

/** A parameter's name holds no space, so this clashes with nothing. */
function columnOf(name: string): string {
  const isTaken = PLAIN_COLUMNS.includes(name) || unitOf(name, { length: 'm', stress: 'Pa' }) !== '';
  return isTaken ? `parameter ${name}` : name;
}

export const asColumns = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [columnOf(name), value]));

function failureWarnings(finished: Finished[]): string[] {
  const failures = finished.flatMap(({ values, outcome }) =>
    isSolved(outcome) ? [] : [`${describeValues(values)} failed. ${outcome.failure}`],
  );
  const untold = failures.length - MOST_FAILURES_TOLD;
  return untold > 0
    ? [...failures.slice(0, MOST_FAILURES_TOLD), `${untold} more failed; see the table of runs.`]
    : failures;
}

function solveWarnings(finished: Finished[]): string[] {
  const byKind = new Map<string, { warning: string; at: Set<Values> }>();
  for (const { values, outcome } of finished) {
    for (const warning of isSolved(outcome) ? outcome.warnings : []) {
      const kind = kindOfWarning(warning);
      if (!byKind.get(kind)?.at.add(values)) byKind.set(kind, { warning, at: new Set([values]) });
    }
  }
  return [...byKind.values()].map(({ warning, at }) => {
    const [first] = at;
    return `At ${describeValues(first)}${at.size > 1 ? ` and ${at.size - 1} more` : ''}: ${warning}`;
  });
}

export function gatherSweep(names: string[], finished: Finished[]): SweepResult {
  const factors: SweepResult['factors'] = [];
  const seconds: Record<string, number> = {};
  const runs = finished.map(({ values, outcome }) => {
    const run = { values: asColumns(values), ...peaksOf(outcome) };
    if (!isSolved(outcome)) return { ...run, failure: outcome.failure };
    for (const row of outcome.factors) factors.push({ ...run.values, ...row });
    for (const [stage, time] of Object.entries(outcome.seconds)) seconds[stage] = (seconds[stage] ?? 0) + time;
    return run;
  });
  const warnings = [...failureWarnings(finished), ...solveWarnings(finished)];
  return { parameters: names.map(columnOf), factors, runs, critical: [], seconds, warnings };
}
