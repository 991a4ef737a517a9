import type { SolveResult } from '../results.ts';

/** The keys of `--json`. The rest of a result serves the application and is no part of the public interface. */
export async function publicTables(result: SolveResult, withNodes = false) {
  const { dofs, seconds, warnings, mesh, factors, probes, history, cracked } = result;
  const nodes = withNodes && cracked ? (await import('../post/node-table.ts')).nodeRows(cracked) : undefined;
  return { dofs, seconds, warnings, mesh, factors, probes, history, nodes };
}
