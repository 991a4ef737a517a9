// The sparse direct solver for symmetric positive definite, or semi-definite, systems:
// scale → order → analyse → plan → factorise, then substitute and refine for any number of right-hand sides.
import { channel } from 'node:diagnostics_channel';
import { Cholesky, type Precision } from './cholesky.ts';
import { MemoryLimitError, SingularMatrixError } from './errors.ts';
import { FrontTree } from './front-tree.ts';
import { HEAP_BYTES, borrowHeap, returnHeap, workingMemoryError } from './heap.ts';
import type { Address } from './kernels.ts';
import { layOut } from './layout.ts';
import { defaultMemoryLimit, guessBytes, guessWork, precisionFor, threadsFor } from './machine.ts';
import type { Matrix } from './matrix.ts';
import { refinementBytes, Refiner, type ScaledSystem } from './refine.ts';
import { schedule } from './schedule.ts';
import { prepareWorkers, touchAhead } from './workers.ts';

export { MemoryLimitError, SingularMatrixError };

export interface LinearOptions {
  /** Three coordinates for each block row. They only help to find a good order. */
  positions?: Float64Array;
  /** For each block row, whether it may be linearly dependent on others. Right-hand sides must then be consistent. */
  soft?: Uint8Array;
  /** At most so many; by default, one for each core. */
  threads?: number;
  /** Hears the progress of a factorisation, and `onSolve` its end. There may be two. */
  onProgress?: (fraction: number) => void;
  onSolve?: () => void;
  /** In bytes; by default, three quarters of the machine's or the container's memory. */
  memoryLimit?: number;
  /** In bytes. A factor that does not fit in it is kept outside the kernels' memory, which ends at 4 GB. */
  workingMemory?: number;
  /** Of the first factor to be tried; by default, the faster. Where single is too coarse, double follows. */
  precision?: Precision;
}

export interface LinearStats {
  /** The numbers stored in the factor, zeros for padding included. */
  entries: number;
  flops: number;
  bytes: number;
  threads: number;
  precision: Precision;
  seconds: Record<'ordering' | 'symbolic' | 'numeric' | 'solve', number>;
  /** The passes over the factor, each for a batch of right-hand sides. */
  passes: number;
  /** The largest share of a solution's energy that rounding may account for: a cautious bound on its relative error. */
  roundingShare: number;
}

/** Returns a function that gives the seconds since it was last called. */
function stopwatch(): () => number {
  let last = performance.now();
  return () => -(last - (last = performance.now())) / 1000;
}

/** What does not depend on the precision. */
interface Analysis {
  system: ScaledSystem;
  fronts: Address;
  flops: number;
  seconds: Record<'ordering' | 'symbolic', number>;
}

function analyse({ heap, address: matrix, nodes, size }: Matrix, { soft, positions }: LinearOptions): Analysis {
  const { kernels } = heap;
  const lap = stopwatch();
  const scales = heap.allocate(8 * nodes * size);
  if (!kernels.equilibrate(matrix, scales, heap.store(soft ?? new Uint8Array(nodes)))) {
    throw new SingularMatrixError('The stiffness matrix holds a negative diagonal or a number that is not finite.');
  }
  const graph = kernels.graphOf(matrix);
  const order = kernels.orderNodes(graph, positions ? heap.store(positions) : 0, size);
  const ordering = lap();
  const elimination = kernels.eliminationTree(graph, order);
  const fronts = kernels.analyse(matrix, graph, elimination);
  const system = { heap, matrix, scales, unknowns: nodes * size };
  return { system, fronts, flops: kernels.flopsOf(elimination, size), seconds: { ordering, symbolic: lap() } };
}

function plan({ system, fronts }: Analysis, tree: FrontTree, loads: number, options: LinearOptions) {
  const { heap, unknowns } = system;
  const threads = heap.shared ? threadsFor(tree.root.subtreeWork, options.threads) : 1;
  const planned = schedule(tree, threads);
  const refining = refinementBytes(unknowns, loads, heap.kernels.substitutionBytes(fronts, threads));
  const besideArena = heap.used + Math.max(threads * planned.stackBytes, refining);
  let layout = layOut(planned.steps, true);
  if (besideArena + layout.arenaBytes > (options.workingMemory ?? HEAP_BYTES)) layout = layOut(planned.steps, false);

  const working = besideArena + layout.arenaBytes;
  const bytes = working + (layout.resident ? 0 : tree.root.subtreePanelBytes);
  const limit = options.memoryLimit ?? defaultMemoryLimit();
  if (bytes > limit) throw new MemoryLimitError(bytes, limit);
  if (working > HEAP_BYTES) throw workingMemoryError(working);
  return { threads, schedule: planned, layout, bytes };
}

async function solveIn(precision: Precision, analysis: Analysis, rhs: Float64Array[], options: LinearOptions) {
  const { system, fronts, flops, seconds } = analysis;
  const lap = stopwatch();
  const tree = new FrontTree(system.heap, fronts, precision);
  const planned = plan(analysis, tree, rhs.length, options);
  const factor = new Cholesky(system.heap, fronts, planned, precision);
  try {
    await factor.eliminate((work) => options.onProgress?.(Math.min(1, work / tree.root.subtreeWork || 1)));
    const numeric = lap();

    options.onSolve?.();
    const refiner = new Refiner(system, factor);
    const solutions = refiner.solve(rhs);
    const stats: LinearStats = {
      entries: factor.entries,
      flops,
      bytes: planned.bytes,
      threads: planned.threads,
      precision,
      seconds: { ...seconds, numeric, solve: lap() },
      passes: refiner.passes,
      roundingShare: solutions.reduce((most, { roundingShare }) => Math.max(most, roundingShare), 0),
    };
    return { solutions: solutions.map(({ values }) => values), stats };
  } finally {
    factor.dismiss();
  }
}

/** Starts the threads that a system of this size will want, and has them make its memory ready meanwhile. */
export function expectSystem(nodes: number, size: number, threads?: number): void {
  const workers = threadsFor(guessWork(nodes, size), threads) - 1;
  if (workers === 0) return;
  const heap = borrowHeap();
  if (heap.shared) {
    const bytes = guessBytes(nodes, size);
    heap.allocate(bytes);
    prepareWorkers(workers);
    touchAhead(heap, bytes);
  }
  returnHeap(heap);
}

/** The benchmark listens here, to hand the very same matrix to another solver. */
const solved = channel('fissura:solved');

/**
 * Takes the matrix over, and solves for each right-hand side. An unknown with a zero diagonal comes out as 0.
 * Throws a SingularMatrixError rather than return a bad solution, and a MemoryLimitError before the large allocations.
 */
export async function solveLinear(
  matrix: Matrix,
  rhs: Float64Array[],
  options: LinearOptions = {},
): Promise<{ solutions: Float64Array[]; stats: LinearStats }> {
  const { heap } = matrix;
  try {
    const analysis = analyse(matrix, options);
    const { root } = new FrontTree(heap, analysis.fronts, 'double');
    const first = options.precision ?? precisionFor(root.subtreeWork, root.subtreePanelBytes / 8, rhs.length);
    const analysed = heap.used;
    const result = await solveIn(first, analysis, rhs, options).catch((error: unknown) => {
      if (first === 'double' || !(error instanceof SingularMatrixError)) throw error;
      heap.kernels.release(analysed);
      return solveIn('double', analysis, rhs, options);
    });
    solved.publish({ matrix, stats: result.stats });
    return result;
  } finally {
    returnHeap(heap);
  }
}
