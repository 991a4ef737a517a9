// Partial Cholesky factorisation of a front, by *bands* of consecutive strips. A band needs only the panel of the
// bands above it, so threads can follow one another down a front.
import { NONE } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { tile, divideByTranspose, factorTile, isSingle, subtractProduct, triangleBytes } from '../tiles';
import { assemblePanel, assembleUpdate, panelStrip } from './assemble';
import { Counter } from './counter';

/** Tile columns that are finished together, and the strips in a narrow band. */
const BLOCK = 16;
/** Tiles in one pass of a product: a strip then stays in the L1 cache, and a band in L2. */
const DEPTH = 128;

/** Wide bands read the panel less often, and narrow ones share out more evenly. */
export function bandWidth(strips: i32): i32 {
  return strips > 24 * BLOCK ? 2 * BLOCK : BLOCK;
}

/** A product takes two vectors per column. An odd strip of f32 is given as both. */
function stripsAtOnce<T extends number>(): i32 {
  return isSingle<T>() ? 2 : 1;
}

/** Subtracts from tile column `j` of the panel's strips `from` to `to` the products of tile columns `left` to `right`. */
function reduceColumn<T extends number>(
  panel: usize,
  strips: i32,
  from: i32,
  to: i32,
  j: i32,
  left: i32,
  right: i32,
): void {
  const offset = <usize>left * tile<T>();
  const pivotStrip = panelStrip<T>(panel, strips, j);
  for (let i = max(from, j); i < to; i += stripsAtOnce<T>()) {
    const top = panelStrip<T>(panel, strips, i);
    const low = isSingle<T>() ? panelStrip<T>(panel, strips, min(i + 1, to - 1)) : top + 16;
    const at = <usize>j * tile<T>();
    subtractProduct<T>(top + at, low + at, top + offset, low + offset, pivotStrip + offset, 4 * (right - left), false);
  }
}

/** Finishes tile column `j`, once all products are subtracted. */
function divideColumn<T extends number>(panel: usize, strips: i32, from: i32, to: i32, j: i32): void {
  const offset = <usize>j * tile<T>();
  const diagonal = panelStrip<T>(panel, strips, j) + offset;
  if (j >= from) factorTile<T>(diagonal);
  for (let i = max(from, j + 1); i < to; i++) divideByTranspose<T>(panelStrip<T>(panel, strips, i) + offset, diagonal);
}

function factorPanel<T extends number>(panel: usize, strips: i32, from: i32, to: i32, finished: Counter | null): void {
  const columns = min(strips, to);
  for (let first = 0; first < columns; first += BLOCK) {
    const end = min(first + BLOCK, columns);
    if (finished) finished.waitFor(min(end, from));
    for (let left = 0; left < first; left += DEPTH) {
      for (let j = first; j < end; j++) reduceColumn<T>(panel, strips, from, to, j, left, min(left + DEPTH, first));
    }
    for (let j = first; j < end; j++) {
      if (j > first) reduceColumn<T>(panel, strips, from, to, j, first, j);
      divideColumn<T>(panel, strips, from, to, j);
    }
  }
}

/** Sets the update's strips `from` to `to` to −B Bᵀ, where B is the panel's rectangle, `width` tiles wide. */
function formUpdate<T extends number>(update: usize, rectangle: usize, width: i32, from: i32, to: i32): void {
  const stripBytes = <usize>width * tile<T>();
  const passes = (width + DEPTH - 1) / DEPTH;
  for (let pass = 0; pass < passes; pass++) {
    const left = (width * pass) / passes;
    const depth = 4 * ((width * (pass + 1)) / passes - left);
    const columns = rectangle + <usize>left * tile<T>();
    for (let j = 0; j < to; j++) {
      const at = update + <usize>j * tile<T>();
      const b = columns + <usize>j * stripBytes;
      for (let i = max(from, j); i < to; i += stripsAtOnce<T>()) {
        const next = min(i + 1, to - 1);
        const c = at + triangleBytes<T>(i);
        const a = columns + <usize>i * stripBytes;
        const lowC = isSingle<T>() ? at + triangleBytes<T>(next) : c + 16;
        subtractProduct<T>(c, lowC, a, columns + <usize>next * stripBytes, b, depth, pass == 0);
      }
    }
  }
}

/**
 * Computes the strips `from` to `to` of a front: their part of the panel and of the update. When threads share the
 * front, `finished` counts the strips whose panel is complete.
 */
export function eliminateBand<T extends number>(
  fronts: Fronts,
  front: i32,
  panel: usize,
  from: i32,
  to: i32,
  finished: Counter | null,
): void {
  const strips = fronts.pivotStrips(front);
  factorPanel<T>(panel, strips, from, to, finished);
  if (finished) {
    finished.waitFor(from);
    finished.add(to - from);
  }
  if (to > strips) {
    formUpdate<T>(fronts.update[front], panel + triangleBytes<T>(strips), strips, max(from - strips, 0), to - strips);
    assembleUpdate<T>(fronts, front, from, to);
  }
}

/**
 * Eliminates the subtree of the fronts `first` to `root` on one thread. The root's update must have its address.
 * The others are stacked between `low` and `high`, from one end at even depths and from the other at odd depths:
 * children are then always on top of the stack that their parent is not on, and nothing has to be moved.
 */
export function eliminateSubtree<T extends number>(
  fronts: Fronts,
  first: i32,
  root: i32,
  panel: usize,
  low: usize,
  high: usize,
): void {
  for (let front = first; front <= root; front++) {
    const atLowEnd = (fronts.depth[front] & 1) == 0;
    const bytes = <usize>fronts.updateBytes(front);
    if (front < root) fronts.update[front] = atLowEnd ? (low += bytes) - bytes : (high -= bytes);

    const strips = fronts.strips(front);
    assemblePanel<T>(fronts, front, panel, 0, strips);
    for (let from = 0, width = bandWidth(strips); from < strips; from += width) {
      eliminateBand<T>(fronts, front, panel, from, min(from + width, strips), null);
    }
    panel += <usize>fronts.panelBytes(front);

    for (let child = fronts.firstChild[front]; child != NONE; child = fronts.nextSibling[child]) {
      if (atLowEnd) high += <usize>fronts.updateBytes(child);
      else low -= <usize>fronts.updateBytes(child);
    }
  }
}
