/** One solve of a model on one mesh. */
import { checkCut } from '../crack/check-cut.ts';
import { cutMesh, type CutMesh } from '../crack/cut.ts';
import type { Layout } from '../crack/layout.ts';
import { frontCellSizes } from '../crack/neighbourhood.ts';
import { InputError } from '../errors.ts';
import { describeCount, LIMITS } from '../limits.ts';
import { expectSystem } from '../linalg/solver.ts';
import { nodeCount, typeOf, type Mesh } from '../mesh/mesh.ts';
import type { Monitor } from '../monitor.ts';
import { solveLoadCases } from '../physics/equilibrium.ts';
import { Materials, tipLawsOf } from '../physics/materials.ts';
import { openFaces, surroundingsOf, type Surroundings } from '../physics/surroundings.ts';
import type { Solution, Tip } from '../post/solution.ts';
import { separateParts } from '../space/parts.ts';
import { enrich, type Space } from '../space/space.ts';
import type { Model } from '../study/model.ts';
import { planTips } from './tip-plans.ts';

export interface Setting {
  model: Model;
  layout: Layout;
  monitor: Monitor;
  threads?: number;
  /** Known beforehand when they must stay the same from one mesh to the next. */
  surroundings?: Surroundings[];
  /** Further right-hand sides, whose solutions come back as each load case's `responses`. */
  testLoads?: (space: Space, tips: Tip[]) => Float64Array[];
}

function checkMesh({ model, layout }: Setting, mesh: Mesh): void {
  const unknowns = mesh.dim * nodeCount(mesh);
  if (mesh.dim !== model.dim)
    throw new InputError(`the mesh is ${mesh.dim}D, but the analysis is "${model.analysis}".`, 'analysis');
  if (unknowns > LIMITS.unknowns) {
    throw new InputError(
      `the mesh is too large: ${describeCount(unknowns)} unknowns, and the limit is ${describeCount(LIMITS.unknowns)}.`,
      'mesh',
    );
  }
  if (model.analysis === 'axisymmetric' && layout.solid.box.min[0] < -1e-9 * layout.solid.size) {
    throw new InputError('x is the radius of an axisymmetric body, but the mesh reaches below x = 0.', 'body');
  }
}

function medianCellSize(cut: CutMesh, { front }: Surroundings): number {
  const widths = frontCellSizes(cut, front).map(({ across }) => across);
  return widths.sort((a, b) => a - b)[widths.length >> 1];
}

export async function analyse(setting: Setting, mesh: Mesh): Promise<Solution> {
  const { model, layout, monitor, threads } = setting;
  checkMesh(setting, mesh);
  expectSystem(nodeCount(mesh), mesh.dim, threads);

  monitor.begin('cut');
  const cut = cutMesh(mesh, layout);
  const materials = new Materials(model, mesh, layout);
  const surroundings =
    setting.surroundings?.map((known) => ({ ...known, open: openFaces(mesh, known.front, known.halved) })) ??
    surroundingsOf(model, mesh, layout, materials);
  checkCut(model, cut);

  monitor.begin('enrich');
  const parts = separateParts(cut);
  const tips = surroundings.map((around) => ({
    ...around,
    laws: tipLawsOf(materials, parts, around.front),
    cellSize: medianCellSize(cut, around),
    degree: typeOf(mesh, cut.traces.get(around.front)!.segments[0].cell).degree,
  }));
  const space = enrich(parts, await planTips(model, tips));

  const testLoads = setting.testLoads?.(space, tips) ?? [];
  const cases = await solveLoadCases({ model, space, materials, testLoads, threads, monitor });
  return { model, space, materials, tips, cases, monitor };
}
