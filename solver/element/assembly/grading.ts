// Splits simplices toward a front, so that a collapsed Gauss rule can integrate its singular functions on each.
// A simplex's *remoteness* is its distance from the front over its width, both taken in the plane across the front.
import { Reals, copy, list, reals } from './buffers';
import { cell } from './cell-map';
import { FrontCoordinates, frontCount, fronts } from './chart';

/** From this remoteness on, a simplex needs no splitting and no order of its corners. */
const CLEAR = 0.5;
const MOST_DEPTH = 64;

/** Takes a simplex with the corners nearest to the front first; the first `singular` are as good as on it. */
type Consumer = (corners: Reals, singular: i32, remoteness: f64) => void;

// The points last measured, as seen in the plane across the front: x1 of each, then x2 of each.
const MOST_POINTS = 8;
const seen = reals(2 * MOST_POINTS);
const radii = reals(MOST_POINTS);
let count = 0;
let width = 0.0;
let gap = 0.0;
let widestFrom = 0;
let widestTo = 1;

function lengthOf(i: i32, j: i32): f64 {
  const p = seen[j] - seen[i];
  const q = seen[MOST_POINTS + j] - seen[MOST_POINTS + i];
  return sqrt(p * p + q * q);
}

/** The distance from the front to the segment between two points. */
function gapOf(i: i32, j: i32): f64 {
  const x = seen[i];
  const y = seen[MOST_POINTS + i];
  const p = seen[j] - x;
  const q = seen[MOST_POINTS + j] - y;
  const t = min(1, max(0, -(x * p + y * q) / (p * p + q * q)));
  return sqrt((x + t * p) * (x + t * p) + (y + t * q) * (y + t * q));
}

function measure(about: FrontCoordinates, points: Reals, pointCount: i32): void {
  count = pointCount;
  for (let k = 0; k < count; k++) {
    const x1 = (seen[k] = about.x1.at(points.from(3 * k)));
    const x2 = (seen[MOST_POINTS + k] = about.x2.at(points.from(3 * k)));
    radii[k] = sqrt(x1 * x1 + x2 * x2);
  }
  width = 0;
  gap = radii[0];
  for (let i = 0; i < count; i++) {
    for (let j = i + 1; j < count; j++) {
      const length = lengthOf(i, j);
      if (length > 0) gap = min(gap, gapOf(i, j));
      if (length <= width) continue;
      width = length;
      widestFrom = i;
      widestTo = j;
    }
  }
}

/** The first of the points at which `sign` times the values is least. */
function extreme(values: Reals, sign: f64): i32 {
  let best = 0;
  for (let k = 1; k < count; k++) if (sign * values[k] < sign * values[best]) best = k;
  return best;
}

function straddles(axis: i32, margin: f64): bool {
  const values = seen.from(MOST_POINTS * axis);
  return values[extreme(values, 1)] < -margin && values[extreme(values, -1)] > margin;
}

/** The remoteness of the points' convex hull; 0 when they surround the front. */
function remotenessOf(about: FrontCoordinates, points: Reals, pointCount: i32): f64 {
  measure(about, points, pointCount);
  return straddles(0, 0) && straddles(1, 0) ? 0 : gap / width;
}

/** The remoteness of the whole reference cell from the nearest front. */
export function remotenessOfCell(): f64 {
  let least: f64 = Infinity;
  for (let k = 0; k < frontCount; k++) least = min(least, remotenessOf(fronts[k], cell.reference, cell.corners));
  return least;
}

/** Whether the simplex is in a plane across the front: in 2D, or at the base of a column. */
let isPlane = false;
const stack = reals(12 * (MOST_DEPTH + 1));
const order = list<i32>(4);

function sortByRadius(): void {
  for (let k = 0; k < count; k++) {
    let at = k;
    for (; at > 0 && radii[order[at - 1]] > radii[k]; at--) order[at] = order[at - 1];
    order[at] = k;
  }
}

/** Grades the two parts of the simplex at `depth` that the point at share t of its edge from i to j leaves. */
function split(about: FrontCoordinates, depth: i32, i: i32, j: i32, t: f64, halvings: i32, consume: Consumer): void {
  const corners = stack.from(12 * depth);
  const part = corners.from(12);
  for (let half = 0; half < 2; half++) {
    copy(part, corners, 12);
    for (let k = 0; k < 3; k++) {
      part[3 * (half ? j : i) + k] = corners[3 * i + k] + t * (corners[3 * j + k] - corners[3 * i + k]);
    }
    grade(about, depth + 1, halvings, consume);
  }
}

function grade(about: FrontCoordinates, depth: i32, halvings: i32, consume: Consumer): void {
  const corners = stack.from(12 * depth);

  measure(about, corners, count);
  // A simplex around the front has an edge closer than this.
  if (gap > CLEAR * width || depth == MOST_DEPTH) return consume(corners, 0, gap / width);
  // A corner within this distance counts as on the front.
  const close = (isPlane ? 1e-4 : 0.05) * width;
  sortByRadius();
  const nearest = radii[order[0]];

  // A front that passes between corners is brought to a corner by cutting along x1 = 0 and x2 = 0.
  if (nearest > close && ((straddles(0, close) && straddles(1, close)) || gap < min(nearest / 2, width / 5))) {
    for (let axis = 1; axis >= 0; axis--) {
      if (!straddles(axis, close)) continue;
      const values = seen.from(MOST_POINTS * axis);
      const low = extreme(values, 1);
      const high = extreme(values, -1);
      return split(about, depth, low, high, values[low] / (values[low] - values[high]), halvings, consume);
    }
  }
  if (isPlane && halvings > 0 && nearest > close && gap < width / 3) {
    return split(about, depth, widestFrom, widestTo, 0.5, halvings - 1, consume);
  }
  if (halvings > 0 && nearest <= close && count > 2) {
    // Seen from the front, the far edge must not pass close by either.
    const i = order[count - 2];
    const j = order[count - 1];
    if (gapOf(i, j) < lengthOf(i, j) / 1.5 && radii[i] > width / (isPlane ? 1000 : 20)) {
      return split(about, depth, i, j, 0.5, halvings - 1, consume);
    }
  }
  const sorted = corners.from(12);
  let singular = 0;
  for (let k = 0; k < count; k++) {
    copy(sorted.from(3 * k), corners.from(3 * order[k]), 3);
    if (radii[k] <= close) singular++;
  }
  consume(sorted, min(singular, cell.dim - 1), gap / width);
}

/** Grades toward the nearest of the fronts that matter in the current piece. */
export function gradeSimplex(corners: Reals, cornerCount: i32, inPlane: bool, consume: Consumer): void {
  isPlane = inPlane;
  // The host may use `input` again while the simplex is being integrated.
  copy(stack, corners, 3 * cornerCount);
  if (frontCount == 0) return consume(stack, 0, Infinity);
  let nearest = 0;
  for (let k = 0, least: f64 = Infinity; frontCount > 1 && k < frontCount; k++) {
    const remoteness = remotenessOf(fronts[k], stack, cornerCount);
    if (remoteness < least) nearest = k;
    least = min(least, remoteness);
  }
  // Thousands of tetrahedra may lie along a front, and their errors average out; those of a row of bricks add up.
  const halvings = isPlane ? 14 : cell.corners == 4 ? 0 : 2;
  count = cornerCount;
  grade(fronts[nearest], 0, halvings, consume);
}
