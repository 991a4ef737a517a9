// The sparse direct solver for symmetric positive definite, or semi-definite, systems:
// scale → order → analyse → plan → factorise, then solve and refine for any number of right-hand sides.
import { channel } from 'node:diagnostics_channel';
import type { BlockMatrix } from './block-matrix.ts';
import { Cholesky, type Precision } from './cholesky.ts';
import { MemoryLimitError, SingularMatrixError } from './errors.ts';
import { FrontTree } from './front-tree.ts';
import { HEAP_BYTES, type Heap, borrowHeap, returnHeap, workingMemoryError } from './heap.ts';
import type { Address } from './kernels.ts';
import { type Layout, layOut } from './layout.ts';
import { defaultMemoryLimit, guessWork, precisionFor, threadsFor } from './machine.ts';
import { BATCH, Refiner, VECTORS, type ScaledSystem } from './refine.ts';
import { type Schedule, schedule } from './schedule.ts';
import { prepareWorkers } from './workers.ts';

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
  /** Of the factor; by default double. A number stands for whichever is faster for so many right-hand sides. */
  precision?: Precision | number;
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
    const solutions: Float64Array[] = [];
    for (let first = 0; first < rhs.length; first += BATCH) {
      for (const { values, residual, roundingShare } of this.state.refiner.solve(rhs.slice(first, first + BATCH))) {
        solutions.push(values);
        stats.residual = Math.max(stats.residual, residual);
        stats.roundingShare = Math.max(stats.roundingShare, roundingShare);
      }
    }
    stats.iterations = this.state.refiner.steps;
    stats.seconds.solve += lap();
    return solutions;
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

function storeScaled(heap: Heap, { size, rowStart, columns, values }: BlockMatrix, soft?: Uint8Array): ScaledSystem {
  const nodes = rowStart.length - 1;
  const blocks = rowStart[nodes];
  const matrix = heap.kernels.createMatrix(
    nodes,
    size,
    heap.store(rowStart),
    heap.store(columns.subarray(0, blocks)),
    heap.store(values.subarray(0, blocks * size * size)),
    heap.store(soft ?? new Uint8Array(nodes)),
  );
  const scales = heap.allocate(8 * nodes * size);
  if (!heap.kernels.equilibrate(matrix, scales)) {
    throw new SingularMatrixError('The stiffness matrix holds a negative diagonal or a number that is not finite.');
  }
  return { heap, matrix, scales, unknowns: nodes * size };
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
  const besideArena = heap.used + Math.max(threads * planned.stackBytes, 8 * BATCH * VECTORS * unknowns);
  let layout = layOut(planned.steps, true);
  if (besideArena + layout.arenaBytes > (options.workingMemory ?? HEAP_BYTES)) layout = layOut(planned.steps, false);

  const working = besideArena + layout.arenaBytes;
  const bytes = working + (layout.resident ? 0 : tree.root.subtreePanelBytes);
  const limit = options.memoryLimit ?? defaultMemoryLimit();
  if (bytes > limit) throw new MemoryLimitError(bytes, limit);
  if (working > HEAP_BYTES) throw workingMemoryError(working);
  return { threads, schedule: planned, layout, bytes };
}

function choosePrecision(heap: Heap, fronts: Address, wanted: Precision | number = 'double') {
  let precision = wanted;
  if (typeof precision === 'number') {
    const { root } = new FrontTree(heap, fronts, 'double');
    precision = precisionFor(root.subtreeWork, root.subtreePanelBytes / 8, precision);
  }
  return { precision, tree: new FrontTree(heap, fronts, precision) };
}

async function factoriseIn(heap: Heap, matrix: BlockMatrix, options: FactorOptions): Promise<Factor> {
  const { kernels } = heap;
  const lap = stopwatch();
  if (heap.shared) prepareWorkers(threadsFor(guessWork(matrix.rowStart.length, matrix.size), options.threads) - 1);
  const system = storeScaled(heap, matrix, options.soft);
  const graph = kernels.graphOf(system.matrix);
  const order = kernels.orderNodes(graph, options.positions ? heap.store(options.positions) : 0, matrix.size);
  const ordering = lap();

  const elimination = kernels.eliminationTree(graph, order);
  const fronts = kernels.analyse(system.matrix, graph, elimination);
  const { precision, tree } = choosePrecision(heap, fronts, options.precision);
  const { threads, schedule, layout, bytes } = plan(system, tree, options);
  const symbolic = lap();

  const cholesky = new Cholesky(heap, fronts, layout, precision);
  await cholesky.eliminate(schedule, threads, (work) =>
    options.onProgress?.(Math.min(1, work / tree.root.subtreeWork || 1)),
  );
  return new Factor(heap, new Refiner(system, cholesky), {
    unknowns: system.unknowns,
    entries: cholesky.entries,
    flops: kernels.flopsOf(elimination, matrix.size),
    bytes,
    threads,
    precision,
    liftedPivots: cholesky.liftedPivots,
    seconds: { ordering, symbolic, numeric: lap(), solve: 0 },
    iterations: 0,
    residual: 0,
    roundingShare: 0,
  });
}

/** The benchmark listens here, to hand the very same matrix to another solver. */
const factorised = channel('fissura:factorised');

/** Factorises a copy of the matrix. Throws a MemoryLimitError, before the large allocations, if it will not fit. */
export async function factorise(matrix: BlockMatrix, options: FactorOptions = {}): Promise<Factor> {
  const heap = borrowHeap();
  try {
    const factor = await factoriseIn(heap, matrix, options);
    factorised.publish({ matrix, stats: factor.stats });
    return factor;
  } catch (error) {
    returnHeap(heap);
    throw error;
  }
}

/** Solves with the faster precision. Where single precision turns out too coarse, it starts again in double. */
export async function solveLinear(
  matrix: BlockMatrix,
  rhs: Float64Array[],
  options: FactorOptions & { onSolve?: () => void } = {},
): Promise<{ solutions: Float64Array[]; stats: FactorStats }> {
  const factor = await factorise(matrix, { precision: rhs.length, ...options });
  try {
    options.onSolve?.();

    return { solutions: factor.solve(rhs), stats: factor.stats };
  } catch (error) {
    if (!(error instanceof SingularMatrixError) || factor.stats.precision === 'double') throw error;
  } finally {
    factor.dispose();
  }
  return solveLinear(matrix, rhs, { ...options, precision: 'double' });
}
