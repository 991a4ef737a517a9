// A displacement at the current point, from the amplitudes of the loaded part's functions.
import { Reals, reals } from './buffers';
import { cell, shapes } from './cell-map';
import { JET, back, front, plus, setHalves } from './jets';
import { FUNCTION, tipCount, tipFunctions } from './tip-functions';

/** The jets of its three components. */
export const field = reals(3 * JET);

/** The number of functions: shape function a along axis i is number dim·a + i, and the tip functions follow. */
export function functionCount(): i32 {
  return cell.dim * cell.count + tipCount;
}

export function evaluateField(amplitudes: Reals): void {
  const dim = cell.dim;
  const count = cell.count;
  for (let i = 0; i < 3; i++) {
    let first = f64x2.splat(0);
    let second = first;
    for (let a = 0; i < dim && a < count; a++) {
      const amplitude = f64x2.splat(amplitudes[dim * a + i]);
      first = plus(first, amplitude, front(shapes.from(JET * a)));
      second = plus(second, amplitude, back(shapes.from(JET * a)));
    }
    for (let f = 0; i < dim && f < tipCount; f++) {
      const amplitude = f64x2.splat(amplitudes[dim * count + f]);
      const jet = tipFunctions.from(FUNCTION * f + JET * i);
      first = plus(first, amplitude, front(jet));
      second = plus(second, amplitude, back(jet));
    }
    setHalves(field.from(JET * i), first, second);
  }
}

/** Adds each function's component along (x, y, z) to its entry of `sums`. */
export function addComponents(sums: Reals, x: f64, y: f64, z: f64): void {
  const dim = cell.dim;
  for (let a = 0; a < cell.count; a++, sums = sums.from(dim)) {
    const value = shapes[JET * a];
    sums[0] += value * x;
    sums[1] += value * y;
    if (dim == 3) sums[2] += value * z;
  }
  for (let f = 0; f < tipCount; f++) {
    const jets = tipFunctions.from(FUNCTION * f);
    sums[f] += jets[0] * x + jets[JET] * y + jets[2 * JET] * z;
  }
}

/** Adds each function's divergence, times `factor`, to its entry of `sums`. */
export function addDivergences(sums: Reals, factor: f64): void {
  const dim = cell.dim;
  for (let a = 0; a < cell.count; a++, sums = sums.from(dim)) {
    for (let i = 0; i < dim; i++) sums[i] += factor * shapes[JET * a + 1 + i];
  }
  for (let f = 0; f < tipCount; f++) {
    const jets = tipFunctions.from(FUNCTION * f);
    sums[f] += factor * (jets[1] + jets[JET + 2] + jets[2 * JET + 3]);
  }
}
