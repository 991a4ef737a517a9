import { Reals } from './memory';

/** Multiplies each entry by its scale. */
export function rescale(x: Reals, scales: Reals, count: i32): void {
  for (let i = 0; i < count; i++) x[i] *= scales[i];
}

/** target = x − factor y */
export function subtractMultiple(target: Reals, x: Reals, factor: f64, y: Reals, count: i32): void {
  for (let i = 0; i < count; i++) target[i] = x[i] - factor * y[i];
}

export function dot(x: Reals, y: Reals, count: i32): f64 {
  // Two sums, so that an addition need not wait for the one before.
  let even = count & 1 ? x[count - 1] * y[count - 1] : 0.0;
  let odd = 0.0;
  for (let i = 1; i < count; i += 2) {
    even += x[i - 1] * y[i - 1];
    odd += x[i] * y[i];
  }
  return even + odd;
}

/** The largest magnitude; NaN if the vector holds one. */
export function largest(x: Reals, count: i32): f64 {
  // Without their signs, numbers are in the order of their bits, with NaN last.
  let most: u64 = 0;
  for (let i = 0; i < count; i++) most = max(most, reinterpret<u64>(abs(x[i])));
  return reinterpret<f64>(most);
}
