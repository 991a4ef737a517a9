// An instance of these routines works on one cell at a time, so its buffers are made once and refilled.
import { Reals, list } from '../../linalg/assembly/memory';

export { Ints, List, Reals, allocate, create, list } from '../../linalg/assembly/memory';

export function reals(count: i32): Reals {
  return list<f64>(count);
}

/** Where the host puts the points and vectors that a routine takes, three numbers each. */
export const input = reals(64);

export function dot(a: Reals, b: Reals): f64 {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(out: Reals, a: Reals, b: Reals): void {
  out[0] = a[1] * b[2] - a[2] * b[1];
  out[1] = a[2] * b[0] - a[0] * b[2];
  out[2] = a[0] * b[1] - a[1] * b[0];
}

export function assign(out: Reals, x: f64, y: f64, z: f64): void {
  out[0] = x;
  out[1] = y;
  out[2] = z;
}

/** For a few numbers, where `memory.copy` would cost more than the copying. */
export function copy(out: Reals, source: Reals, count: i32): void {
  for (let k = 0; k < count; k++) out[k] = source[k];
}
