// Solves A x = b by conjugate gradients on the true matrix, with the Cholesky factor as the preconditioner. A factor
// in double precision is exact but for rounding, shifts and lifted pivots, so the first guess is mostly the answer; one
// in single precision takes five to ten steps. All quantities are those of the scaled system, whose diagonal is about 1.
import type { Cholesky } from './cholesky.ts';
import { SingularMatrixError } from './errors.ts';
import type { Heap } from './heap.ts';
import type { Address } from './kernels.ts';

/** Right-hand sides that share each pass over the factor. */
export const BATCH = 6;
/** The vectors that each of them needs: six of its own, and two for the substitution. */
export const VECTORS = 8;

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
const UNIT_ROUNDOFF = Number.EPSILON / 2;

export interface Solution {
  values: Float64Array;
  /** The backward error. */
  residual: number;
  roundingShare: number;
}

/** One right-hand side's vectors, and its best iterate so far. */
interface Iteration extends Solution, Record<'b' | 'x' | 'r' | 'z' | 'p' | 'Ap', Address> {
  norm: number;
  idleSteps: number;
}

const ratio = (top: number, bottom: number) => (top === 0 ? 0 : top / bottom);

export interface ScaledSystem {
  heap: Heap;
  matrix: Address;
  scales: Address;
  unknowns: number;
}

export class Refiner {
  /** The passes over the factor so far. */
  steps = 0;
  private readonly system: ScaledSystem;
  private readonly factor: Cholesky;

  constructor(system: ScaledSystem, factor: Cholesky) {
    this.system = system;
    this.factor = factor;
  }

  /** Solves for up to `BATCH` right-hand sides. */
  solve(loads: Float64Array[]): Solution[] {
    const { heap } = this.system;
    const scratch = heap.used;
    try {
      const all = loads.map((load) => this.begin(load));
      this.precondition(all, 'x', 'b');
      for (const iteration of all) this.review(iteration);
      for (let step = 0; step < MOST_STEPS; step++) {
        const open = all.filter((iteration) => !this.isSettled(iteration));
        if (open.length === 0) break;
        this.precondition(open, 'z', 'r');
        for (const iteration of open) this.advance(iteration, step === 0);
      }
      for (const iteration of all) this.finish(iteration);
      return all;
    } finally {
      heap.kernels.release(scratch);
    }
  }

  private begin(load: Float64Array): Iteration {
    const { heap, scales, unknowns } = this.system;
    if (load.length !== unknowns)
      throw new RangeError(`A right-hand side has ${load.length} entries, not ${unknowns}.`);
    const b = heap.store(load);
    const [x, r, z, p, Ap] = Array.from({ length: 5 }, () => heap.allocate(8 * unknowns));
    heap.kernels.rescale(b, scales, unknowns);
    const values = new Float64Array(unknowns);
    return { b, x, r, z, p, Ap, values, residual: Infinity, roundingShare: 0, norm: Infinity, idleSteps: 0 };
  }

  private precondition(iterations: Iteration[], target: 'x' | 'z', source: 'b' | 'r'): void {
    const [targets, sources] = [target, source].map((name) => iterations.map((iteration) => iteration[name]));
    this.factor.solve(targets, sources, this.system.unknowns);
    this.steps++;
  }

  /** One step along the preconditioned residual z, made conjugate to the step before. */
  private advance(iteration: Iteration, isFirst: boolean): void {
    const { heap, matrix, unknowns } = this.system;
    const { kernels } = heap;
    const { x, r, z, p, Ap } = iteration;
    const dot = (u: Address, v: Address) => kernels.dot(u, v, unknowns);
    // Rounding can leave a direction without energy; no step is then taken along it.
    const overEnergy = (top: number, energy = dot(p, Ap)) => (energy > 0 ? top / energy : 0);
    kernels.subtractMultiple(p, z, isFirst ? 0 : overEnergy(dot(z, Ap)), isFirst ? z : p, unknowns);
    kernels.multiply(matrix, p, Ap);
    kernels.subtractMultiple(x, x, -overEnergy(dot(p, r)), p, unknowns);
    this.review(iteration);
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
  private finish({ residual, roundingShare, values, x }: Iteration): void {
    const { heap, scales, unknowns } = this.system;
    if (!(residual <= ACCEPTED_LEVEL[this.factor.precision] && roundingShare <= MOST_ROUNDING_SHARE)) {
      throw new SingularMatrixError(
        'The equations have no reliable solution: a part of the body can move freely under the load, ' +
          'or is far too slender or soft beside the rest. Check the supports and the materials.',
      );
    }
    heap.reals(x, unknowns).set(values);
    heap.kernels.rescale(x, scales, unknowns);
    values.set(heap.reals(x, unknowns));
  }
}
