import { availableParallelism, totalmem } from 'node:os';
import type { Precision } from './cholesky.ts';

/** The share of the memory that one factorisation may take; the model and the system need the rest. */
const MEMORY_SHARE = 0.75;

/** In bytes. A container's limit counts, where there is one. */
export function defaultMemoryLimit(): number {
  return MEMORY_SHARE * Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** A worker takes some 40 ms to start, in which time one thread does this many operations. */
const WORK_PER_THREAD = 8e8;
const MOST_THREADS = 16;

/** A guess of a factorisation's work before its order is known: that of a plane mesh, or of a thin solid one. */
export const guessWork = (nodes: number, blockSize: number): number => (blockSize < 3 ? 100 : 4000) * nodes ** 1.5;

/** A low guess of the memory that it takes, within what a heap may hold and still be kept. */
export const guessBytes = (nodes: number, blockSize: number): number => Math.min(900 * blockSize ** 2 * nodes, 2e8);

export function threadsFor(work: number, wanted?: number): number {
  const paying = Math.min(Math.floor(work / WORK_PER_THREAD), MOST_THREADS);
  return paying < 2 ? 1 : Math.max(1, Math.min(paying, Math.floor(wanted ?? availableParallelism())));
}

/** Below this many operations, a factorisation is too short for its precision to matter. */
const LEAST_SINGLE_WORK = 1e9;

/**
 * Single precision halves a factorisation's time and memory, but the solution then takes about ten passes over the
 * factor. That pays if each entry of the factor costs many operations, the more so with many right-hand sides.
 */
export function precisionFor(work: number, entries: number, rightHandSides: number): Precision {
  return work > LEAST_SINGLE_WORK && work > entries * (200 + 100 * rightHandSides) ? 'single' : 'double';
}
