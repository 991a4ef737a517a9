// Solves A x = b by conjugate gradients on the true matrix, with the Cholesky factor as the preconditioner. A factor
// in double precision is exact but for rounding, shifts and lifted pivots, so the first guess is mostly the answer; one
// in single precision takes about ten steps. All quantities are those of the scaled system, whose diagonal is about 1.
import { clamp } from '../vector.ts';
import type { Cholesky } from './cholesky.ts';
import { SingularMatrixError } from './errors.ts';
import type { Heap } from './heap.ts';
import type { Address } from './kernels.ts';

/** Right-hand sides that share each pass over the factor; fewer in a system whose vectors would exceed 1 GB. */
export const BATCH = 6;
/**
 * A factor is poor along a few soft modes only, the same for every load. So all right-hand sides share their search
 * directions, up to those of so many steps: the first, which hold most of those modes, and the last two.
 */
const STEPS_KEPT = 6;
/** For each right-hand side: four of its own, and two for each direction. */
const VECTORS = 4 + 2 * STEPS_KEPT;

const batchFor = (unknowns: number) => clamp(Math.floor(1e9 / (8 * VECTORS * unknowns)), 2, BATCH);

/** The most memory that a `Refiner` takes, given what the substitution of one load does. */
export function refinementBytes(unknowns: number, loads: number, substitutionBytes: number): number {
  const batch = batchFor(unknowns);
  return 8 * VECTORS * batch * unknowns + Math.min(batch, loads) * substitutionBytes;
}

// Levels of the backward error ‖b − A x‖ / (‖x‖ + ‖b‖), in the maximum norm.
/** Rounding leaves about this times the root of the factor's mean column length; one step more gains little on that. */
const ROUNDING_LEVEL = { single: 5e-15, double: 1e-15 };
/** Below this, one step that does not halve the residual ends the iteration; above it, `PATIENCE` such steps do. */
const STALL_LEVEL = 2e-12;
/** A factor in single precision must do as well as a sound one in double precision, which can take its place. */
const ACCEPTED_LEVEL = { single: STALL_LEVEL, double: 1e-10 };
const PATIENCE = 8;
const MOST_STEPS = 60;

/**
 * A singular matrix can give a huge x with a small backward error. It shows in ε xᵀx / xᵀb, the share of the
 * energy that rounding the matrix's entries may account for. This is about 1 for a mechanism, and 1e-3 for a
 * cantilever a thousand times as long as it is thick.
 */
const MOST_ROUNDING_SHARE = 0.05;
/**
 * Iterations stop at a larger backward error than a direct solution leaves. In an ill-conditioned system that counts,
 * so with a factor in single precision the same share, for the backward error in place of ε, must be below this.
 */
const MOST_ITERATION_SHARE = 1e-6;
const UNIT_ROUNDOFF = Number.EPSILON / 2;

export interface Solution {
  values: Float64Array;
  /** The backward error. */
  residual: number;
  roundingShare: number;
}

interface Direction {
  p: Address;
  Ap: Address;
  energy: number;
}

/** A right-hand side, the iterate, its residual, and that preconditioned. */
type Vectors = Record<'b' | 'x' | 'r' | 'z', Address>;

/** The solution in it is the best iterate so far. */
interface Iteration extends Solution, Vectors {
  norm: number;
  idleSteps: number;
}

const ratio = (top: number, bottom: number) => (top === 0 ? 0 : top / bottom);

/** Rounding can leave a direction without energy; no step is then taken along it. */
const overEnergy = (top: number, { energy }: Direction) => (energy > 0 ? top / energy : 0);

export interface ScaledSystem {
  heap: Heap;
  matrix: Address;
  scales: Address;
  unknowns: number;
}

export class Refiner {
  /** The passes over the factor so far. */
  passes = 0;
  private readonly system: ScaledSystem;
  private readonly factor: Cholesky;
  private readonly width: number;
  private directions: Direction[] = [];

  constructor(system: ScaledSystem, factor: Cholesky) {
    this.system = system;
    this.factor = factor;
    this.width = batchFor(system.unknowns);
  }

  solve(loads: Float64Array[]): Solution[] {
    const { heap, unknowns } = this.system;
    const wrong = loads.find(({ length }) => length !== unknowns);
    if (wrong) throw new RangeError(`A right-hand side has ${wrong.length} entries, not ${unknowns}.`);
    const scratch = heap.used;
    try {
      const room = loads
        .slice(0, this.width)
        .map(() => ({ b: this.vector(), x: this.vector(), r: this.vector(), z: this.vector() }));
      const solutions: Solution[] = [];
      for (let first = 0; first < loads.length; first += this.width) {
        const batch = loads.slice(first, first + this.width).map((load, k) => this.begin(load, room[k]));
        this.iterate(batch);
        for (const iteration of batch) solutions.push(this.finish(iteration));
      }
      return solutions;
    } finally {
      this.directions = [];
      heap.kernels.release(scratch);
    }
  }

  private begin(load: Float64Array, vectors: Vectors): Iteration {
    const { heap, scales, unknowns } = this.system;
    heap.reals(vectors.b, unknowns).set(load);
    heap.kernels.rescale(vectors.b, scales, unknowns);
    const values = new Float64Array(unknowns);
    return { ...vectors, values, residual: Infinity, roundingShare: 0, norm: Infinity, idleSteps: 0 };
  }

  private iterate(batch: Iteration[]): void {
    const unsettled = () => batch.filter((iteration) => !this.isSettled(iteration));
    this.precondition(batch, 'x', 'b');
    for (const iteration of batch) this.review(iteration);
    if (this.directions.length > 0) for (const iteration of unsettled()) this.descend(iteration, this.directions);
    for (let step = 0, open = unsettled(); step < MOST_STEPS && open.length > 0; step++, open = unsettled()) {
      this.precondition(open, 'z', 'r');
      const added = open.map(({ z }) => this.addDirection(z));
      for (const iteration of open) this.descend(iteration, added);
    }
  }

  private precondition(iterations: Iteration[], target: 'x' | 'z', source: 'b' | 'r'): void {
    const [targets, sources] = [target, source].map((name) => iterations.map((iteration) => iteration[name]));
    this.factor.solve(targets, sources, this.system.unknowns);
    this.passes++;
  }

  /** Makes a preconditioned residual conjugate to the directions so far, and adds it to them. */
  private addDirection(z: Address): Direction {
    const { heap, matrix, unknowns } = this.system;
    const { kernels } = heap;
    const { directions } = this;
    const direction =
      directions.length < STEPS_KEPT * this.width
        ? { p: this.vector(), Ap: this.vector(), energy: 0 }
        : directions.splice(-2 * this.width, 1)[0];
    const { p } = direction;
    heap.reals(p, unknowns).set(heap.reals(z, unknowns));
    for (const earlier of directions) {
      kernels.subtractMultiple(p, p, overEnergy(kernels.dot(p, earlier.Ap, unknowns), earlier), earlier.p, unknowns);
    }
    kernels.multiply(matrix, p, direction.Ap);
    direction.energy = kernels.dot(p, direction.Ap, unknowns);
    directions.push(direction);
    return direction;
  }

  /** Moves x to the least energy along each direction in turn. */
  private descend(iteration: Iteration, directions: Direction[]): void {
    const { heap, unknowns } = this.system;
    const { x, r } = iteration;
    for (const direction of directions) {
      const length = overEnergy(heap.kernels.dot(direction.p, r, unknowns), direction);
      heap.kernels.subtractMultiple(x, x, -length, direction.p, unknowns);
      heap.kernels.subtractMultiple(r, r, length, direction.Ap, unknowns);
    }
    this.review(iteration);
  }

  private vector(): Address {
    return this.system.heap.allocate(8 * this.system.unknowns);
  }

  /** Computes the true residual r, and keeps x if it is the best so far. */
  private review(iteration: Iteration): void {
    const { heap, matrix, unknowns } = this.system;
    const { kernels } = heap;
    const { b, x, r } = iteration;
    kernels.multiply(matrix, x, r);
    kernels.subtractMultiple(r, b, 1, r, unknowns);
    const norm = kernels.largest(r, unknowns);
    iteration.idleSteps = norm < iteration.norm / 2 ? 0 : iteration.idleSteps + 1;
    if (!(norm < iteration.norm)) return;
    iteration.norm = norm;
    iteration.residual = ratio(norm, kernels.largest(x, unknowns) + kernels.largest(b, unknowns));
    iteration.roundingShare = UNIT_ROUNDOFF * ratio(kernels.dot(x, x, unknowns), Math.abs(kernels.dot(x, b, unknowns)));
    iteration.values.set(heap.reals(x, unknowns));
  }

  private isSettled({ residual, idleSteps }: Iteration): boolean {
    const columnLength = ratio(this.factor.entries, this.system.unknowns);
    return (
      residual <= ROUNDING_LEVEL[this.factor.precision] * Math.sqrt(columnLength) ||
      idleSteps >= (residual <= STALL_LEVEL ? 1 : PATIENCE)
    );
  }

  /** Refuses a solution that cannot be trusted, and takes the scaling off any other. */
  private finish({ residual, roundingShare, values, x }: Iteration): Solution {
    const { heap, scales, unknowns } = this.system;
    const { precision } = this.factor;
    const isClose = precision === 'double' || (residual / UNIT_ROUNDOFF) * roundingShare <= MOST_ITERATION_SHARE;
    if (!(isClose && residual <= ACCEPTED_LEVEL[precision] && roundingShare <= MOST_ROUNDING_SHARE)) {
      throw new SingularMatrixError(
        'The equations have no reliable solution: a part of the body can move freely under the load, ' +
          'or is far too slender or soft beside the rest. Check the supports and the materials.',
      );
    }
    heap.reals(x, unknowns).set(values);
    heap.kernels.rescale(x, scales, unknowns);
    values.set(heap.reals(x, unknowns));
    return { values, residual, roundingShare };
  }
}
