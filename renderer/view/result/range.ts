/** The range of the legend. Stress has no bound at a front, so by default the values next to one do not count. */
import type { FrontOutline } from '../../../solver/results.ts';
import { vectorAt } from '../../../solver/vector.ts';
import { boxOf, holds, padded } from '../geometry/box.ts';
import { distanceToSegment, segmentsOf } from '../geometry/pieces.ts';

export type Range = [low: number, high: number];

/** The zone left out around a front, as a share of the crack's size. */
export const SINGULAR_ZONE = 0.05;
/** The share of the other points left out at each end, for sharp corners and point loads. */
const OUTLIERS = 0.005;

/** Each point that the lists of cells name, once. */
export function pointsOf(lists: Uint32Array[], count: number): Uint32Array {
  const named = new Uint8Array(count);
  for (const list of lists) for (const point of list) named[point] = 1;
  return new Uint32Array(count).map((_, point) => point).filter((point) => named[point]);
}

export function awayFromFronts(chosen: Uint32Array, points: Float64Array, fronts: FrontOutline[], reach: number) {
  const segments = fronts.flatMap((front) => segmentsOf(front.points, front.closed || front.points.length === 1));
  const boxes = segments.map((segment) => padded(boxOf(segment)!, reach));
  const away = chosen.filter((index) => {
    const point = vectorAt(points, index);
    return !segments.some((segment, k) => holds(boxes[k], point) && distanceToSegment(point, segment) < reach);
  });
  return away.length > 0 ? away : chosen;
}

export function fullRange(values: Float32Array, chosen: Uint32Array): Range {
  if (chosen.length === 0) return [0, 0];
  let [low, high] = [Infinity, -Infinity];
  for (const point of chosen) {
    if (values[point] < low) low = values[point];
    if (values[point] > high) high = values[point];
  }
  return [low, high];
}

export function calmRange(values: Float32Array, chosen: Uint32Array): Range {
  const sorted = new Float32Array(chosen.length).map((_, k) => values[chosen[k]]).sort();
  const skipped = Math.floor(OUTLIERS * sorted.length);
  return [sorted[skipped] ?? 0, sorted.at(-1 - skipped) ?? 0];
}

/** Widens a range that only rounding noise spans, beside `largest`, so that an even field has one colour. */
export function widened([low, high]: Range, largest: number): Range {
  if (largest === 0) return [0, 1];
  const least = 1e-4 * largest;
  const middle = (low + high) / 2;
  return high - low > least ? [low, high] : [middle - 6.5 * least, middle + 5.5 * least];
}
