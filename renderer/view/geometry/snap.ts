import type { Vec3 } from '../../../solver/vector.ts';
import { round, roundDown } from '../../study/numbers.ts';
import { perAxis } from './box.ts';
import { least } from './pick.ts';

/** In pixels: the pull of a guide, and the most that the steps of the grid may be. */
const PULL = 6;
const STEP = 4;

/** The roundest number that a few pixels cannot tell from `value`. */
export function snapLength(value: number, pixel: number): number {
  const step = roundDown(STEP * pixel);
  return round(step * Math.round(value / step), 12);
}

/** Lines a 2D point up with one of the `guides`, axis by axis, or failing that rounds it. */
export function snapPoint(point: Vec3, pixel: number, guides: Vec3[]): Vec3 {
  return perAxis((k) => {
    const guide = least(guides, (guide) => Math.abs(guide[k] - point[k]), PULL * pixel);
    return k === 2 ? 0 : (guide?.[k] ?? snapLength(point[k], pixel));
  });
}
