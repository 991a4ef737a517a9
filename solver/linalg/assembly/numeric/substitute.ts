// Solves L Lᵀ x = b for several right-hand sides in one pass over the factor, in the order of elimination. The factor's
// entries are of type T; the arithmetic is in f64 either way.
import { Reals } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { column, entry, isSingle, tile } from '../tiles';
import { panelStrip } from './assemble';

// The right-hand sides lie `stride` entries apart. So do their work vectors, each with room for the largest front.
let vectors: Reals = changetype<Reals>(0);
let works: Reals = changetype<Reals>(0);
let count = 0;
let stride = 0;

export function beginSubstitution(ranked: Reals, work: Reals, rightHandSides: i32, distance: i32): void {
  vectors = ranked;
  works = work;
  count = rightHandSides;
  stride = distance;
}

/** Copies a vector from the matrix's order to that of elimination, or `back`. */
export function permute(fronts: Fronts, target: Reals, source: Reals, back: bool): void {
  const size = fronts.matrix.size;
  for (let rank = 0; rank < fronts.matrix.nodes; rank++) {
    const node = fronts.order[rank];
    for (let i = 0; i < size; i++)
      target[select(node, rank, back) * size + i] = source[select(rank, node, back) * size + i];
  }
}

/** Copies the front's rows from x to `work`, with zeros for the padding. */
function gather(fronts: Fronts, front: i32, x: Reals, work: Reals): void {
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

function scatterPivots(fronts: Fronts, front: i32, x: Reals, work: Reals): void {
  const pivots = x.from(fronts.pivotStart[front] * fronts.matrix.size);
  for (let row = 0, end = fronts.pivotRows(front); row < end; row++) pivots[row] = work[row];
}

function scatterBorder(fronts: Fronts, front: i32, x: Reals, work: Reals): void {
  const size = fronts.matrix.size;
  let row = 4 * fronts.pivotStrips(front);
  for (let k = fronts.borderStart[front], end = fronts.borderStart[front + 1]; k < end; k++) {
    for (let i = 0, first = fronts.border[k] * size; i < size; i++) x[first + i] = work[row++];
  }
}

/** Two entries of the factor, times `factors`. */
function pairTimes<T>(at: usize, factors: v128): v128 {
  return f64x2.mul(isSingle<T>() ? f64x2.promote_low_f32x4(v128.load64_zero(at)) : v128.load(at), factors);
}

/** y ← y − S x, for the first `tiles` tiles of a strip S. */
// prettier-ignore
function subtractStrip<T>(y: usize, strip: usize, x: usize, tiles: i32): void {
  const step = column<T>(), half = step / 2;
  let top = v128.load(y, 0), low = v128.load(y, 16);
  for (let s = strip; tiles > 0; tiles--, s += tile<T>(), x += 32) {
    const x0 = v128.load64_splat(x, 0), x1 = v128.load64_splat(x, 8);
    const x2 = v128.load64_splat(x, 16), x3 = v128.load64_splat(x, 24);
    const top01 = f64x2.add(pairTimes<T>(s, x0), pairTimes<T>(s + step, x1));
    const top23 = f64x2.add(pairTimes<T>(s + 2 * step, x2), pairTimes<T>(s + 3 * step, x3));
    const low01 = f64x2.add(pairTimes<T>(s + half, x0), pairTimes<T>(s + step + half, x1));
    const low23 = f64x2.add(pairTimes<T>(s + 2 * step + half, x2), pairTimes<T>(s + 3 * step + half, x3));
    top = f64x2.sub(top, f64x2.add(top01, top23));
    low = f64x2.sub(low, f64x2.add(low01, low23));
  }
  v128.store(y, top, 0);
  v128.store(y, low, 16);
}

/** x ← x − Sᵀ y, for the first `tiles` tiles of a strip S. */
// prettier-ignore
function subtractTransposedStrip<T>(x: usize, strip: usize, y: usize, tiles: i32): void {
  const step = column<T>(), half = step / 2;
  const top = v128.load(y, 0), low = v128.load(y, 16);
  for (let s = strip, pairs = 2 * tiles; pairs > 0; pairs--, s += 2 * step, x += 16) {
    const a = f64x2.add(pairTimes<T>(s, top), pairTimes<T>(s + half, low));
    const b = f64x2.add(pairTimes<T>(s + step, top), pairTimes<T>(s + step + half, low));
    v128.store(x, f64x2.sub(v128.load(x), f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3))));
  }
}

/** y ← L⁻¹ y, for a tile L from `factorTile`. */
function divide<T extends number>(y: Reals, l: usize): void {
  for (let i = 0; i < 4; i++) {
    let rest = y[i];
    for (let j = 0; j < i; j++) rest -= <f64>load<T>(entry<T>(l, i, j)) * y[j];
    y[i] = rest * <f64>load<T>(entry<T>(l, i, i));
  }
}

/** y ← L⁻ᵀ y */
function divideByTranspose<T extends number>(y: Reals, l: usize): void {
  for (let j = 3; j >= 0; j--) {
    let rest = y[j];
    for (let i = j + 1; i < 4; i++) rest -= <f64>load<T>(entry<T>(l, i, j)) * y[i];
    y[j] = rest * <f64>load<T>(entry<T>(l, j, j));
  }
}

function forwardFront<T extends number>(fronts: Fronts, front: i32, panel: usize): void {
  const strips = fronts.pivotStrips(front);
  for (let at = 0; at < count * stride; at += stride) gather(fronts, front, vectors.from(at), works.from(at));
  for (let i = 0, end = fronts.strips(front); i < end; i++) {
    const strip = panelStrip<T>(panel, strips, i);
    for (let at = 0; at < count * stride; at += stride) {
      const own = works.from(at + 4 * i);
      subtractStrip<T>(changetype<usize>(own), strip, changetype<usize>(works.from(at)), min(i, strips));
      if (i < strips) divide<T>(own, strip + <usize>i * tile<T>());
    }
  }
  for (let at = 0; at < count * stride; at += stride) {
    scatterPivots(fronts, front, vectors.from(at), works.from(at));
    scatterBorder(fronts, front, vectors.from(at), works.from(at));
  }
}

function backwardStrip<T extends number>(panel: usize, strips: i32, i: i32): void {
  const strip = panelStrip<T>(panel, strips, i);
  for (let at = 0; at < count * stride; at += stride) {
    const own = works.from(at + 4 * i);
    if (i < strips) divideByTranspose<T>(own, strip + <usize>i * tile<T>());
    subtractTransposedStrip<T>(changetype<usize>(works.from(at)), strip, changetype<usize>(own), min(i, strips));
  }
}

function backwardFront<T extends number>(fronts: Fronts, front: i32, panel: usize): void {
  const strips = fronts.pivotStrips(front);
  for (let at = 0; at < count * stride; at += stride) gather(fronts, front, vectors.from(at), works.from(at));
  // The border is taken downward, as it lies in memory; only the pivots have to go upward.
  for (let i = strips, end = fronts.strips(front); i < end; i++) backwardStrip<T>(panel, strips, i);
  for (let i = strips - 1; i >= 0; i--) backwardStrip<T>(panel, strips, i);
  for (let at = 0; at < count * stride; at += stride) scatterPivots(fronts, front, vectors.from(at), works.from(at));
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
