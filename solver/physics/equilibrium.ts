/** Assembles and solves the load cases, with one factorisation for all those that share their supports. */
import { InputError } from '../errors.ts';
import { SingularMatrixError, solveLinear } from '../linalg/solver.ts';
import { withLists } from '../lists.ts';
import { nodeCount } from '../mesh/mesh.ts';
import type { Monitor } from '../monitor.ts';
import { Basis } from '../space/basis.ts';
import { partsOf } from '../space/parts.ts';
import { blocksOf, type Space } from '../space/space.ts';
import type { LoadCase, Model } from '../study/model.ts';
import type { Vec3 } from '../vector.ts';
import { addChecked, Constraints } from './constraints.ts';
import { Floating } from './floating.ts';
import { addThermalForces, externalForces } from './forces.ts';
import type { Hold } from './holds.ts';
import { loadingOf, type Loading } from './loads.ts';
import type { Materials } from './materials.ts';
import { RigidMotions } from './rigid.ts';
import { Stiffness } from './stiffness.ts';
import { groupLoadCases, restraintOf } from './supports.ts';
import { System } from './system.ts';

export interface Equilibrium {
  loadCase: LoadCase;
  loading: Loading;
  holds: Hold[];
  /** Where a load or a reaction acts at a point, and the stress is unbounded. */
  concentrated: Vec3[];
  displacement: Float64Array;
  /** Of any component at a node of the mesh. */
  largestDisplacement: number;
  /** The displacements under the problem's `testLoads`, with the same unknowns held at zero. */
  responses: Float64Array[];
}

export interface Problem {
  model: Model;
  space: Space;
  materials: Materials;
  testLoads: Float64Array[];
  threads?: number;
  monitor: Monitor;
}

/** Loads balance when their resultant is below the first share of their size; up to the second they get a warning. */
const IMBALANCE = [1e-4, 2e-3];

export function assemble(
  { model, space, materials, monitor }: Problem,
  constraints: Constraints,
  forces: Float64Array[],
): System {
  const { parts } = space;
  const basis = new Basis(space);
  const enriched = [...space.zones.keys()].flatMap((cell) => partsOf(parts, cell)).map((part) => blocksOf(space, part));
  const system = new System(withLists(parts.copies, enriched), space.blockCount, basis.dim, constraints, forces);
  const stiffness = new Stiffness(basis, model.analysis);
  for (let part = 0; part < parts.cells.length; part++) {
    if (part % 2048 === 0) monitor.advance(part / parts.cells.length);
    system.add(basis.load(part).blocks, stiffness.of(materials.ofPart(parts, part)));
  }
  return system;
}

function checkBalance(floating: Floating, forces: Float64Array, { name, path }: LoadCase, monitor: Monitor): void {
  const { share, motion } = floating.imbalance(forces);
  if (share > IMBALANCE[1]) {
    const advice = 'Add a support that holds it, or loads that balance.';
    throw new InputError(`the loads of "${name}" do not balance, and no support holds ${motion}. ${advice}`, path);
  }
  if (share > IMBALANCE[0]) {
    const percent = (100 * share).toPrecision(2);
    monitor.warn(
      `The loads of "${name}" are ${percent}% out of balance in ${motion}. That rest was spread over the body.`,
    );
  }
}

async function solveSystem({ space, threads, monitor }: Problem, { matrix, forces }: System): Promise<Float64Array[]> {
  monitor.begin('factorise');
  const { positions, soft } = space;
  const onProgress = (share: number) => (monitor.begin('factorise'), monitor.advance(share));
  const onSolve = () => monitor.begin('solve');
  try {
    const { solutions, stats } = await solveLinear(matrix, forces, { positions, soft, threads, onProgress, onSolve });
    if (stats.roundingShare > 1e-3) {
      monitor.warn(
        'The model is so slender or so loosely held that rounding may spoil the third digit of the results.',
      );
    }
    return solutions;
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    const cause = 'A part of the body may hang on a single node or edge, or be extremely slender.';
    throw new InputError(`the model has no reliable solution. ${cause} Check the mesh and the supports.`);
  }
}

function largestOf(values: Float64Array, count: number): number {
  let largest = 0;
  for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs(values[k]));
  return largest;
}

async function solveGroup(problem: Problem, rigid: RigidMotions, group: LoadCase[]): Promise<Equilibrium[]> {
  const { model, space, materials, testLoads, monitor } = problem;
  const basis = new Basis(space);
  monitor.begin('loads');
  const { holds, spread, pointwise } = await restraintOf(basis, model, group);
  const constraints = new Constraints();
  addChecked(constraints, [...spread, ...pointwise], basis.dim);
  const floating = new Floating(rigid, [...spread, ...pointwise]);
  for (const pin of floating.pins()) constraints.add(pin);

  // Point supports that only stop rigid motions carry nothing, as long as the loads balance without them.
  const unpinned = pointwise.length > 0 ? new Floating(rigid, spread) : floating;
  const determinate = unpinned.count - floating.count === pointwise.length;
  const cases = group.map((loadCase) => {
    const loading = loadingOf(basis, model, loadCase);
    const forces = externalForces(basis, model.analysis, loading);
    checkBalance(floating, forces, loadCase, monitor);
    const idle = determinate && unpinned.imbalance(forces).share < IMBALANCE[0];
    const concentrated = [
      ...loading.points.map(({ at }) => at),
      ...(idle ? [] : pointwise.flatMap(({ points }) => points)),
    ];
    addThermalForces(basis, model.analysis, materials, loading, forces);
    if (loadCase.loads.length > 0 && forces.every((force) => force === 0)) {
      monitor.warn(
        `The loads of "${loadCase.name}" are zero wherever they were evaluated. Check their values and formulas.`,
      );
    }
    return { loadCase, loading, forces, concentrated };
  });
  const forces = [...cases.map((entry) => entry.forces), ...testLoads.map((load) => load.slice())];
  for (const force of forces) floating.balance(force);

  monitor.begin('assemble');
  const solutions = await solveSystem(problem, assemble(problem, constraints, forces));
  solutions.forEach((solution, k) => floating.centre(constraints.expand(solution, k)));
  const responses = solutions.slice(group.length);
  return cases.map(({ loadCase, loading, concentrated }, k) => {
    const largestDisplacement = largestOf(solutions[k], basis.dim * nodeCount(basis.cut.mesh));
    return { loadCase, loading, holds, concentrated, displacement: solutions[k], largestDisplacement, responses };
  });
}

/** In the order of the model's load cases. */
export async function solveLoadCases(problem: Problem): Promise<Equilibrium[]> {
  const { model, space } = problem;
  const rigid = new RigidMotions(space, model.analysis);
  const solved: Equilibrium[] = [];
  for (const group of groupLoadCases(model.loadCases)) solved.push(...(await solveGroup(problem, rigid, group)));
  return model.loadCases.map((loadCase) => solved.find((entry) => entry.loadCase === loadCase)!);
}
