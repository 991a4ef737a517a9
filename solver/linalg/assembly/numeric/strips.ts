// A strip of the factor, or its diagonal tile, applied to a vector. ../tiles.ts defines the terms.
import { List } from '../memory';
import { column, entry, isSingle, tile } from '../tiles';

/** y ← y − S x, for the first `tiles` tiles of a strip S. */
export function subtractStrip<T>(y: usize, strip: usize, x: usize, tiles: i32): void {
  const step = column<T>();
  let top = v128.load(y);
  let low = isSingle<T>() ? top : v128.load(y, 16);
  for (let s = strip; tiles > 0; tiles--, s += tile<T>(), x += step) {
    const x0 = v128.load_splat<T>(x);
    const x1 = v128.load_splat<T>(x, sizeof<T>());
    const x2 = v128.load_splat<T>(x, 2 * sizeof<T>());
    const x3 = v128.load_splat<T>(x, 3 * sizeof<T>());
    top = v128.sub<T>(top, v128.add<T>(twoProducts<T>(s, step, x0, x1), twoProducts<T>(s + 2 * step, step, x2, x3)));
    if (isSingle<T>()) continue;
    const t = s + 16;
    low = v128.sub<T>(low, v128.add<T>(twoProducts<T>(t, step, x0, x1), twoProducts<T>(t + 2 * step, step, x2, x3)));
  }
  v128.store(y, top);
  if (!isSingle<T>()) v128.store(y, low, 16);
}

/** The vector at `at` times a, plus the one `apart` bytes on times b. */
function twoProducts<T>(at: usize, apart: usize, a: v128, b: v128): v128 {
  return v128.add<T>(v128.mul<T>(v128.load(at), a), v128.mul<T>(v128.load(at + apart), b));
}

/** The sums of neighbouring lanes of a, and then of b. */
function pairSums<T>(a: v128, b: v128): v128 {
  if (isSingle<T>()) return f32x4.add(f32x4.shuffle(a, b, 0, 2, 4, 6), f32x4.shuffle(a, b, 1, 3, 5, 7));
  return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
}

/** x ← x − Sᵀ y, for the first `tiles` tiles of a strip S. A vector of x takes 64 bytes of S. */
export function subtractTransposedStrip<T>(x: usize, strip: usize, y: usize, tiles: i32): void {
  const top = v128.load(y);
  const low = isSingle<T>() ? top : v128.load(y, 16);
  for (let s = strip, end = strip + <usize>tiles * tile<T>(); s != end; s += 64, x += 16) {
    const left = isSingle<T>()
      ? pairSums<T>(f32x4.mul(v128.load(s), top), f32x4.mul(v128.load(s, 16), top))
      : twoProducts<T>(s, 16, top, low);
    const right = isSingle<T>()
      ? pairSums<T>(f32x4.mul(v128.load(s, 32), top), f32x4.mul(v128.load(s, 48), top))
      : twoProducts<T>(s + 32, 16, top, low);
    v128.store(x, v128.sub<T>(v128.load(x), pairSums<T>(left, right)));
  }
}

/** y ← L⁻¹ y, for a tile L from `factorTile`. */
export function divide<T extends number>(y: List<T>, l: usize): void {
  for (let i = 0; i < 4; i++) {
    let rest = y[i];
    for (let j = 0; j < i; j++) rest -= load<T>(entry<T>(l, i, j)) * y[j];
    y[i] = rest * load<T>(entry<T>(l, i, i));
  }
}

/** y ← L⁻ᵀ y */
export function divideByTranspose<T extends number>(y: List<T>, l: usize): void {
  for (let j = 3; j >= 0; j--) {
    let rest = y[j];
    for (let i = j + 1; i < 4; i++) rest -= load<T>(entry<T>(l, i, j)) * y[i];
    y[j] = rest * load<T>(entry<T>(l, j, j));
  }
}
