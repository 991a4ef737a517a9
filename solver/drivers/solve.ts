/** From a model to its results. */
import { layOutCracks } from '../crack/layout.ts';
import { InputError } from '../errors.ts';
import { MemoryLimitError } from '../linalg/errors.ts';
import { gridMesh } from '../mesh/grid.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { withFlatMirrors } from '../mesh/mirrors.ts';
import { summariseMesh } from '../mesh/summary.ts';
import { Monitor } from '../monitor.ts';
import { evaluateFronts, type FrontResult } from '../post/fronts.ts';
import type { Solution } from '../post/solution.ts';
import { factorRows, frontOutlines, probeRows } from '../post/tables.ts';
import { warningsOf } from '../post/warnings.ts';
import type { Progress, RefinementStep, SolveResult } from '../results.ts';
import type { Model } from '../study/model.ts';
import { analyse } from './analyse.ts';

export interface SolveOptions {
  /** The mesh of an imported body. */
  mesh?: Mesh;
  onProgress?: (progress: Progress) => void;
  /** Whether to build the opened mesh with its fields, which a view or an export needs. */
  crackedMesh?: boolean;
  threads?: number;
}

export interface Outcome {
  solution: Solution;
  fronts: FrontResult[];
  history: RefinementStep[];
}

/** The mesh of a model whose mesh is not automatic. */
export function givenMesh(model: Model, imported?: Mesh): Mesh {
  if (model.mesh.type === 'grid') return gridMesh(model.mesh.element, model.mesh.lines);
  if (!imported) throw new Error('The body is imported: read its mesh, and pass it as the option "mesh".');
  return withFlatMirrors(imported, model.symmetry);
}

async function solveOnce(model: Model, { mesh: imported, threads }: SolveOptions, monitor: Monitor): Promise<Outcome> {
  const mesh = givenMesh(model, imported);
  const solution = await analyse({ model, layout: layOutCracks(model, mesh), monitor, threads }, mesh);
  return { solution, fronts: evaluateFronts(solution), history: [] };
}

export async function solveModel(model: Model, options: SolveOptions = {}): Promise<SolveResult> {
  const monitor = new Monitor(options.onProgress);
  monitor.begin('mesh');
  const solve = model.mesh.type === 'auto' ? (await import('./adapt/index.ts')).solveAdaptively : solveOnce;
  const { solution, fronts, history } = await solve(model, options, monitor).catch((error: unknown) => {
    throw error instanceof MemoryLimitError ? new InputError(error.message, 'mesh') : error;
  });

  monitor.begin('results');
  const warnings = [...(options.mesh?.warnings ?? []), ...monitor.warnings, ...warningsOf(solution, fronts)];
  const tables = {
    factors: factorRows(solution, fronts),
    probes: probeRows(solution),
    fronts: frontOutlines(solution, fronts),
  };
  const cracked = options.crackedMesh ? (await import('../post/cracked/index.ts')).crackedMeshOf(solution) : undefined;
  const mesh = summariseMesh(solution.space.parts.cut.mesh);
  monitor.finish();
  const dofs = model.dim * solution.space.blockCount;
  return {
    dofs,
    seconds: monitor.seconds,
    warnings,
    mesh,
    ...tables,
    history,
    ...(cracked && { cracked }),
  };
}
