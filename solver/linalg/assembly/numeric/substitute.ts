// Solves L Lᵀ x = b for several right-hand sides in one pass over the factor, in the order of elimination, and in the
// factor's own precision T. A front writes only to its own pivots and its own border, which its parent then adds up. So
// threads can take separate subtrees, and every sum has the same order however the tree is shared out.
import { List, NONE, Reals, allocate, create } from '../memory';
import { Fronts } from '../symbolic/fronts';
import { tile } from '../tiles';
import { panelStrip } from './assemble';
import { divide, divideByTranspose, subtractStrip, subtractTransposedStrip } from './strips';

@unmanaged
export class Substitution {
  fronts: Fronts;
  /** The number of right-hand sides. Each has its vector, the borders of all fronts, and a front for each thread. */
  count: i32;
  vectors: usize;
  borders: usize;
  works: usize;
  unknowns: i32;
  borderRows: i32;
  workRows: i32;

  @inline
  vector<T>(k: i32): List<T> {
    return changetype<List<T>>(this.vectors).from(k * this.unknowns);
  }

  @inline
  border<T>(k: i32, front: i32): List<T> {
    return changetype<List<T>>(this.borders).from(
      k * this.borderRows + this.fronts.borderStart[front] * this.fronts.matrix.size,
    );
  }

  @inline
  work<T>(k: i32, thread: i32): List<T> {
    return changetype<List<T>>(this.works).from((thread * this.count + k) * this.workRows);
  }
}

/** Those of the largest front, in whole cache lines. */
function workRows(fronts: Fronts): i32 {
  let strips = 0;
  for (let front = 0; front < fronts.count; front++) strips = max(strips, fronts.strips(front));
  return (4 * strips + 15) & ~15;
}

function allBorderRows(fronts: Fronts): i32 {
  return fronts.borderStart[fronts.count] * fronts.matrix.size;
}

/** What `createSubstitution` takes for each right-hand side. */
export function substitutionBytes(fronts: Fronts, threads: i32): f64 {
  const rows = fronts.matrix.nodes * fronts.matrix.size + allBorderRows(fronts) + threads * workRows(fronts);
  return <f64>rows * (fronts.isSingle ? 4 : 8);
}

export function createSubstitution(fronts: Fronts, count: i32, threads: i32): Substitution {
  const pass = create<Substitution>();
  const rowBytes = <usize>count * (fronts.isSingle ? 4 : 8);
  pass.fronts = fronts;
  pass.count = count;
  pass.unknowns = fronts.matrix.nodes * fronts.matrix.size;
  pass.borderRows = allBorderRows(fronts);
  pass.workRows = workRows(fronts);
  pass.vectors = allocate(rowBytes * pass.unknowns);
  pass.borders = allocate(rowBytes * pass.borderRows);
  pass.works = allocate(rowBytes * threads * pass.workRows);
  return pass;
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
export function permute(pass: Substitution, k: i32, given: Reals, factor: f64, back: bool): void {
  if (pass.fronts.isSingle) permuteAs<f32>(pass.fronts, pass.vector<f32>(k), given, factor, back);
  else permuteAs<f64>(pass.fronts, pass.vector<f64>(k), given, factor, back);
}

function pivotsOf<T>(pass: Substitution, k: i32, front: i32): List<T> {
  return pass.vector<T>(k).from(pass.fronts.pivotStart[front] * pass.fronts.matrix.size);
}

/** Copies the front's pivots to `work`, and clears its other rows. */
function takePivots<T extends number>(pass: Substitution, k: i32, front: i32, work: List<T>): void {
  const pivots = pivotsOf<T>(pass, k, front);
  let row = 0;
  for (const end = pass.fronts.pivotRows(front); row < end; row++) work[row] = pivots[row];
  for (const end = 4 * pass.fronts.strips(front); row < end; row++) work[row] = 0;
}

function copyRows<T extends number>(target: List<T>, source: List<T>, rows: i32): void {
  for (let row = 0; row < rows; row++) target[row] = source[row];
}

function addChildren<T extends number>(pass: Substitution, k: i32, front: i32, work: List<T>): void {
  const fronts = pass.fronts;
  for (let child = fronts.firstChild[front]; child != NONE; child = fronts.nextSibling[child]) {
    const border = pass.border<T>(k, child);
    const places = fronts.placeInParent.from(fronts.borderStart[child] * fronts.matrix.size);
    for (let row = 0, end = fronts.borderRows(child); row < end; row++) work[places[row]] += border[row];
  }
}

/** Copies the solution on the front's border, which the fronts above it have found. */
function takeBorder<T extends number>(fronts: Fronts, front: i32, x: List<T>, work: List<T>): void {
  const size = fronts.matrix.size;
  let row = 4 * fronts.pivotStrips(front);
  for (let k = fronts.borderStart[front], end = fronts.borderStart[front + 1]; k < end; k++) {
    for (let i = 0, first = fronts.border[k] * size; i < size; i++) work[row++] = x[first + i];
  }
}

function forwardStrip<T extends number>(pass: Substitution, thread: i32, panel: usize, strips: i32, i: i32): void {
  const strip = panelStrip<T>(panel, strips, i);
  for (let k = 0; k < pass.count; k++) {
    const work = pass.work<T>(k, thread);
    subtractStrip<T>(changetype<usize>(work.from(4 * i)), strip, changetype<usize>(work), min(i, strips));
    if (i < strips) divide<T>(work.from(4 * i), strip + <usize>i * tile<T>());
  }
}

function forwardFront<T extends number>(pass: Substitution, thread: i32, front: i32, panel: usize): void {
  const fronts = pass.fronts;
  const strips = fronts.pivotStrips(front);
  for (let k = 0; k < pass.count; k++) {
    takePivots<T>(pass, k, front, pass.work<T>(k, thread));
    addChildren<T>(pass, k, front, pass.work<T>(k, thread));
  }
  for (let i = 0, end = fronts.strips(front); i < end; i++) forwardStrip<T>(pass, thread, panel, strips, i);
  for (let k = 0; k < pass.count; k++) {
    const work = pass.work<T>(k, thread);
    copyRows<T>(pivotsOf<T>(pass, k, front), work, fronts.pivotRows(front));
    copyRows<T>(pass.border<T>(k, front), work.from(4 * strips), fronts.borderRows(front));
  }
}

function backwardStrip<T extends number>(pass: Substitution, thread: i32, panel: usize, strips: i32, i: i32): void {
  const strip = panelStrip<T>(panel, strips, i);
  for (let k = 0; k < pass.count; k++) {
    const work = pass.work<T>(k, thread);
    if (i < strips) divideByTranspose<T>(work.from(4 * i), strip + <usize>i * tile<T>());
    subtractTransposedStrip<T>(changetype<usize>(work), strip, changetype<usize>(work.from(4 * i)), min(i, strips));
  }
}

function backwardFront<T extends number>(pass: Substitution, thread: i32, front: i32, panel: usize): void {
  const fronts = pass.fronts;
  const strips = fronts.pivotStrips(front);
  for (let k = 0; k < pass.count; k++) {
    takePivots<T>(pass, k, front, pass.work<T>(k, thread));
    takeBorder<T>(fronts, front, pass.vector<T>(k), pass.work<T>(k, thread));
  }
  // The border is taken downward, as it lies in memory; only the pivots have to go upward.
  for (let i = strips, end = fronts.strips(front); i < end; i++) backwardStrip<T>(pass, thread, panel, strips, i);
  for (let i = strips - 1; i >= 0; i--) backwardStrip<T>(pass, thread, panel, strips, i);
  for (let k = 0; k < pass.count; k++) {
    copyRows<T>(pivotsOf<T>(pass, k, front), pass.work<T>(k, thread), fronts.pivotRows(front));
  }
}

/** x ← L⁻¹ x over the fronts `first` to `last`, whose panels lie end to end from `panels`. */
export function forward<T extends number>(pass: Substitution, thread: i32, first: i32, last: i32, panels: usize): void {
  for (let front = first; front <= last; front++) {
    forwardFront<T>(pass, thread, front, panels);
    panels += <usize>pass.fronts.panelBytes(front);
  }
}

/** x ← L⁻ᵀ x over the same fronts, from the last down. */
export function backward<T extends number>(
  pass: Substitution,
  thread: i32,
  first: i32,
  last: i32,
  panels: usize,
): void {
  for (let front = first; front <= last; front++) panels += <usize>pass.fronts.panelBytes(front);
  for (let front = last; front >= first; front--) {
    panels -= <usize>pass.fronts.panelBytes(front);
    backwardFront<T>(pass, thread, front, panels);
  }
}
