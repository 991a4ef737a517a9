// A *jet* is a function's value at the current point followed by its gradient: four numbers, or two SIMD vectors.
import { Reals } from './buffers';

export { JET } from '../records';

export function front(jet: Reals): v128 {
  return v128.load(changetype<usize>(jet), 0);
}

export function back(jet: Reals): v128 {
  return v128.load(changetype<usize>(jet), 16);
}

export function setHalves(jet: Reals, first: v128, second: v128): void {
  v128.store(changetype<usize>(jet), first, 0);
  v128.store(changetype<usize>(jet), second, 16);
}

export function setJet(jet: Reals, value: f64, x: f64, y: f64, z: f64): void {
  setHalves(jet, f64x2(value, x), f64x2(y, z));
}

/** sum + a b, in both lanes. */
export function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** out = a f + b g */
export function combine(out: Reals, a: f64, f: Reals, b: f64, g: Reals): void {
  const p = f64x2.splat(a);
  const q = f64x2.splat(b);
  setHalves(out, plus(f64x2.mul(p, front(f)), q, front(g)), plus(f64x2.mul(p, back(f)), q, back(g)));
}

/** out = f (g − shift), by the product rule. */
export function multiply(out: Reals, f: Reals, g: Reals, shift: f64): void {
  const p = f64x2.splat(g[0] - shift);
  const q = f64x2.splat(f[0]);
  const slope = f64x2.replace_lane(front(g), 0, 0);
  setHalves(out, plus(f64x2.mul(p, front(f)), q, slope), plus(f64x2.mul(p, back(f)), q, back(g)));
}
