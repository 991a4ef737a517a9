// Solves L Lᵀ x = b for several right-hand sides in one pass over the factor, in the order of elimination, and in the
// factor's own precision T.
import { List, Reals } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { column, entry, isSingle, tile } from '../tiles';
import { panelStrip } from './assemble';

// The right-hand sides lie `stride` entries apart. So do their work vectors, each with room for the largest front.
let vectorsAt: usize = 0;
let worksAt: usize = 0;
let count = 0;
let stride = 0;

export function beginSubstitution(ranked: usize, work: usize, rightHandSides: i32, distance: i32): void {
  vectorsAt = ranked;
  worksAt = work;
  count = rightHandSides;
  stride = distance;
}

function vectorOf<T>(k: i32): List<T> {
  return changetype<List<T>>(vectorsAt).from(k * stride);
}

function workOf<T>(k: i32): List<T> {
  return changetype<List<T>>(worksAt).from(k * stride);
}

function permuteAs<T extends number>(fronts: Fronts, ranked: List<T>, given: Reals, factor: f64, back: bool): void {
  const size = fronts.matrix.size;
  for (let rank = 0; rank < fronts.matrix.nodes; rank++) {
    const own = given.from(fronts.order[rank] * size);
    for (let i = 0; i < size; i++) {
      if (back) own[i] = factor * <f64>ranked[rank * size + i];
      else ranked[rank * size + i] = <T>(factor * own[i]);
    }
  }
}

/** Makes `given`, times a factor, right-hand side k; or copies that `back`. */
export function permute(fronts: Fronts, k: i32, given: Reals, factor: f64, back: bool): void {
  if (fronts.isSingle) permuteAs<f32>(fronts, vectorOf<f32>(k), given, factor, back);
  else permuteAs<f64>(fronts, vectorOf<f64>(k), given, factor, back);
}

/** Copies the front's rows from x to `work`, with zeros for the padding. */
function gather<T extends number>(fronts: Fronts, front: i32, x: List<T>, work: List<T>): void {
  const size = fronts.matrix.size;
  const pivots = x.from(fronts.pivotStart[front] * size);
  let row = 0;
  for (const end = fronts.pivotRows(front); row < end; row++) work[row] = pivots[row];
  while (row & 3) work[row++] = 0;
  for (let k = fronts.borderStart[front], end = fronts.borderStart[front + 1]; k < end; k++) {
    for (let i = 0, first = fronts.border[k] * size; i < size; i++) work[row++] = x[first + i];
  }
  while (row & 3) work[row++] = 0;
}

function scatterPivots<T extends number>(fronts: Fronts, front: i32, x: List<T>, work: List<T>): void {
  const pivots = x.from(fronts.pivotStart[front] * fronts.matrix.size);
  for (let row = 0, end = fronts.pivotRows(front); row < end; row++) pivots[row] = work[row];
}

function scatterBorder<T extends number>(fronts: Fronts, front: i32, x: List<T>, work: List<T>): void {
  const size = fronts.matrix.size;
  let row = 4 * fronts.pivotStrips(front);
  for (let k = fronts.borderStart[front], end = fronts.borderStart[front + 1]; k < end; k++) {
    for (let i = 0, first = fronts.border[k] * size; i < size; i++) x[first + i] = work[row++];
  }
}

/** y ← y − S x, for the first `tiles` tiles of a strip S. */
function subtractStrip<T>(y: usize, strip: usize, x: usize, tiles: i32): void {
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
function subtractTransposedStrip<T>(x: usize, strip: usize, y: usize, tiles: i32): void {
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
function divide<T extends number>(y: List<T>, l: usize): void {
  for (let i = 0; i < 4; i++) {
    let rest = y[i];
    for (let j = 0; j < i; j++) rest -= load<T>(entry<T>(l, i, j)) * y[j];
    y[i] = rest * load<T>(entry<T>(l, i, i));
  }
}

/** y ← L⁻ᵀ y */
function divideByTranspose<T extends number>(y: List<T>, l: usize): void {
  for (let j = 3; j >= 0; j--) {
    let rest = y[j];
    for (let i = j + 1; i < 4; i++) rest -= load<T>(entry<T>(l, i, j)) * y[i];
    y[j] = rest * load<T>(entry<T>(l, j, j));
  }
}

function forwardFront<T extends number>(fronts: Fronts, front: i32, panel: usize): void {
  const strips = fronts.pivotStrips(front);
  for (let k = 0; k < count; k++) gather<T>(fronts, front, vectorOf<T>(k), workOf<T>(k));
  for (let i = 0, end = fronts.strips(front); i < end; i++) {
    const strip = panelStrip<T>(panel, strips, i);
    for (let k = 0; k < count; k++) {
      const own = workOf<T>(k).from(4 * i);
      subtractStrip<T>(changetype<usize>(own), strip, changetype<usize>(workOf<T>(k)), min(i, strips));
      if (i < strips) divide<T>(own, strip + <usize>i * tile<T>());
    }
  }
  for (let k = 0; k < count; k++) {
    scatterPivots<T>(fronts, front, vectorOf<T>(k), workOf<T>(k));
    scatterBorder<T>(fronts, front, vectorOf<T>(k), workOf<T>(k));
  }
}

function backwardStrip<T extends number>(panel: usize, strips: i32, i: i32): void {
  const strip = panelStrip<T>(panel, strips, i);
  for (let k = 0; k < count; k++) {
    const own = workOf<T>(k).from(4 * i);
    if (i < strips) divideByTranspose<T>(own, strip + <usize>i * tile<T>());
    subtractTransposedStrip<T>(changetype<usize>(workOf<T>(k)), strip, changetype<usize>(own), min(i, strips));
  }
}

function backwardFront<T extends number>(fronts: Fronts, front: i32, panel: usize): void {
  const strips = fronts.pivotStrips(front);
  for (let k = 0; k < count; k++) gather<T>(fronts, front, vectorOf<T>(k), workOf<T>(k));
  // The border is taken downward, as it lies in memory; only the pivots have to go upward.
  for (let i = strips, end = fronts.strips(front); i < end; i++) backwardStrip<T>(panel, strips, i);
  for (let i = strips - 1; i >= 0; i--) backwardStrip<T>(panel, strips, i);
  for (let k = 0; k < count; k++) scatterPivots<T>(fronts, front, vectorOf<T>(k), workOf<T>(k));
}

/** x ← L⁻¹ x over the fronts `first` to `last`, whose panels lie end to end from `panels`. */
export function forward(fronts: Fronts, first: i32, last: i32, panels: usize): void {
  for (let front = first; front <= last; front++) {
    if (fronts.isSingle) forwardFront<f32>(fronts, front, panels);
    else forwardFront<f64>(fronts, front, panels);
    panels += <usize>fronts.panelBytes(front);
  }
}

/** x ← L⁻ᵀ x over the fronts `last` down to `first`, whose panels end at `end`. */
export function backward(fronts: Fronts, first: i32, last: i32, end: usize): void {
  for (let front = last; front >= first; front--) {
    end -= <usize>fronts.panelBytes(front);
    if (fronts.isSingle) backwardFront<f32>(fronts, front, end);
    else backwardFront<f64>(fronts, front, end);
  }
}
