// The sparse direct solver for symmetric positive definite, or semi-definite, systems:
// scale → order → analyse → plan → factorise, then solve and refine for any number of right-hand sides.
import { channel } from 'node:diagnostics_channel';

import { Cholesky, type Precision } from './cholesky.ts';
import { MemoryLimitError, SingularMatrixError } from './errors.ts';
import { FrontTree } from './front-tree.ts';
import { HEAP_BYTES, type Heap, borrowHeap, returnHeap, workingMemoryError } from './heap.ts';
import type { Address } from './kernels.ts';
import { type Layout, layOut } from './layout.ts';
import { defaultMemoryLimit, guessBytes, guessWork, precisionFor, threadsFor } from './machine.ts';
import type { Matrix } from './matrix.ts';
import { MOST_VECTORS, Refiner, type ScaledSystem } from './refine.ts';
import { type Schedule, schedule } from './schedule.ts';
import { prepareWorkers, touchAhead } from './workers.ts';

export { MemoryLimitError, SingularMatrixError };

export interface FactorOptions {
  /** Three coordinates for each block row. They only help to find a good order. */
  positions?: Float64Array;
  /** For each block row, whether it may be linearly dependent on others. Right-hand sides must then be consistent. */
  soft?: Uint8Array;
  /** At most so many; by default, one for each core. */
  threads?: number;
  onProgress?: (fraction: number) => void;
  /** In bytes; by default, three quarters of the machine's or the container's memory. */
  memoryLimit?: number;
  /** In bytes. A factor that does not fit in it is kept outside the kernels' memory, which ends at 4 GB. */
  workingMemory?: number;
  /** Of the factor. By default `factorise` takes double, and `solveLinear` the faster. */
  precision?: Precision;
}

export interface FactorStats {
  unknowns: number;
  /** The numbers stored in the factor, zeros for padding included. */
  entries: number;
  flops: number;
  bytes: number;
  threads: number;
  precision: Precision;
  liftedPivots: number;
  seconds: Record<'ordering' | 'symbolic' | 'numeric' | 'solve', number>;
  /** The passes over the factor so far, each for a batch of right-hand sides. */
  iterations: number;
  /** The largest backward error of a solution so far, in the scaled system. */
  residual: number;
  /** The largest share of a solution's energy that rounding may account for: a cautious bound on its relative error. */
  roundingShare: number;
}

export class Factor {
  readonly stats: FactorStats;
  private state?: { heap: Heap; refiner: Refiner };

  constructor(heap: Heap, refiner: Refiner, stats: FactorStats) {
    this.state = { heap, refiner };
    this.stats = stats;
  }

  /** An unknown with a zero diagonal comes out as 0. Throws a SingularMatrixError rather than return a bad solution. */
  solve(rhs: Float64Array[]): Float64Array[] {
    if (!this.state) throw new Error('The factor has been disposed of.');
    const { stats } = this;
    const lap = stopwatch();
    const solutions = this.state.refiner.solve(rhs);
    for (const { residual, roundingShare } of solutions) {
      stats.residual = Math.max(stats.residual, residual);
      stats.roundingShare = Math.max(stats.roundingShare, roundingShare);
    }
    stats.iterations = this.state.refiner.steps;
    stats.seconds.solve += lap();
    return solutions.map(({ values }) => values);
  }

  /** Hands the memory on to the next factorisation. */
  dispose(): void {
    if (this.state) returnHeap(this.state.heap);
    this.state = undefined;
  }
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

function analyse({ heap, address: matrix, nodes, size }: Matrix, { soft, positions }: FactorOptions): Analysis {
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

interface Plan {
  threads: number;
  schedule: Schedule;
  layout: Layout;
  bytes: number;
}

function plan({ heap, unknowns }: ScaledSystem, tree: FrontTree, options: FactorOptions): Plan {
  const threads = heap.shared ? threadsFor(tree.root.subtreeWork, options.threads) : 1;
  const planned = schedule(tree, threads);
  const besideArena = heap.used + Math.max(threads * planned.stackBytes, 8 * MOST_VECTORS * unknowns);
  let layout = layOut(planned.steps, true);
  if (besideArena + layout.arenaBytes > (options.workingMemory ?? HEAP_BYTES)) layout = layOut(planned.steps, false);

  const working = besideArena + layout.arenaBytes;
  const bytes = working + (layout.resident ? 0 : tree.root.subtreePanelBytes);
  const limit = options.memoryLimit ?? defaultMemoryLimit();
  if (bytes > limit) throw new MemoryLimitError(bytes, limit);
  if (working > HEAP_BYTES) throw workingMemoryError(working);
  return { threads, schedule: planned, layout, bytes };
}

async function factoriseAs(analysis: Analysis, precision: Precision, options: FactorOptions): Promise<Factor> {
  const { system, fronts, flops, seconds } = analysis;
  const lap = stopwatch();
  const tree = new FrontTree(system.heap, fronts, precision);
  const { threads, schedule, layout, bytes } = plan(system, tree, options);
  const cholesky = new Cholesky(system.heap, fronts, layout, precision);
  const onWork = (work: number) => options.onProgress?.(Math.min(1, work / tree.root.subtreeWork || 1));
  await cholesky.eliminate(schedule, threads, onWork);
  return new Factor(system.heap, new Refiner(system, cholesky), {
    unknowns: system.unknowns,
    entries: cholesky.entries,
    flops,
    bytes,
    threads,
    precision,
    liftedPivots: cholesky.liftedPivots,
    seconds: { ...seconds, numeric: lap(), solve: 0 },
    iterations: 0,
    residual: 0,
    roundingShare: 0,
  });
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

/** Takes the matrix over. Throws a MemoryLimitError, before the large allocations, if the factor will not fit. */
export async function factorise(matrix: Matrix, options: FactorOptions = {}): Promise<Factor> {
  try {
    return await factoriseAs(analyse(matrix, options), options.precision ?? 'double', options);
  } catch (error) {
    returnHeap(matrix.heap);
    throw error;
  }
}

/** The benchmark listens here, to hand the very same matrix to another solver. */
const solved = channel('fissura:solved');

/** Takes the matrix over, and solves with the faster precision. Where single is too coarse, it goes on in double. */
export async function solveLinear(
  matrix: Matrix,
  rhs: Float64Array[],
  options: FactorOptions & { onSolve?: () => void } = {},
): Promise<{ solutions: Float64Array[]; stats: FactorStats }> {
  const { heap } = matrix;
  try {
    const analysis = analyse(matrix, options);
    const { root } = new FrontTree(heap, analysis.fronts, 'double');
    const first = options.precision ?? precisionFor(root.subtreeWork, root.subtreePanelBytes / 8, rhs.length);
    const analysed = heap.used;
    const attempt = async (precision: Precision) => {
      heap.kernels.release(analysed);
      const factor = await factoriseAs(analysis, precision, options);
      options.onSolve?.();
      const solutions = factor.solve(rhs);
      solved.publish({ matrix, stats: factor.stats });
      return { solutions, stats: factor.stats };
    };
    return await attempt(first).catch((error: unknown) => {
      if (first === 'double' || !(error instanceof SingularMatrixError)) throw error;
      return attempt('double');
    });
  } finally {
    returnHeap(heap);
  }
}
