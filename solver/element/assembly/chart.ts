// The coordinates in which a cell's pieces are straight simplices (see ../../space/chart.ts), and within the current
// piece the coordinates about each front that matters there.
import { Reals, assign, copy, create, cross, dot, input, list, reals } from './buffers';
import { cell, det, moveTo, moveToPoint, toSpace, x, xi } from './cell-map';

let inSpace = false;

/** Chooses between space itself and the reference cell. */
export function chartInSpace(chosen: bool): void {
  inSpace = chosen;
}

export function moveToPlace(p: f64, q: f64, r: f64): void {
  if (inSpace) moveToPoint(p, q, r);
  else moveTo(p, q, r);
}

/** The current point. */
export function place(): Reals {
  return inSpace ? x : xi;
}

/** The volume in space per volume in the chart. */
export function stretch(): f64 {
  return inSpace ? 1 : det;
}

export function jetToSpace(jet: Reals): void {
  if (!inSpace) toSpace(jet, 1);
}

/** The edges of a simplex from its first corner. In the plane, the unit normal is the third. */
export const edges = reals(9);

export function findEdges(corners: Reals, count: i32): void {
  assign(edges.from(6), 0, 0, 1);
  for (let at = 3; at < 3 * count; at++) edges[at - 3] = corners[at] - corners[at % 3];
}

/** A function that is linear in the chart. */
@unmanaged
export class Linear {
  start: f64;
  origin: Reals;
  slope: Reals;

  at(p: Reals): f64 {
    const g = this.slope;
    const o = this.origin;
    return this.start + g[0] * (p[0] - o[0]) + g[1] * (p[1] - o[1]) + g[2] * (p[2] - o[2]);
  }
}

/** x1 = lst and x2 = ±lsn, as the cut saw them, so that r = 0 exactly where the quadrature expects it. */
@unmanaged
export class FrontCoordinates {
  x1: Linear;
  x2: Linear;
  /** θ at the centre of the piece, which tells on which side of the crack a point is. */
  angle: f64;
}

/** Those of the tip zones come first, in their order. */
export let fronts = list<FrontCoordinates>(0);
export let frontCount = 0;
let capacity = 0;

function createLinear(): Linear {
  const linear = create<Linear>();
  linear.origin = reals(3);
  linear.slope = reals(3);
  return linear;
}

export function setFrontCount(count: i32): void {
  frontCount = count;
  if (count <= capacity) return;
  capacity = 2 * count;
  fronts = list<FrontCoordinates>(capacity);
  for (let k = 0; k < capacity; k++) {
    fronts[k] = create<FrontCoordinates>();
    fronts[k].x1 = createLinear();
    fronts[k].x2 = createLinear();
  }
}

/** The normals of a simplex's faces at its first corner. */
const normals = reals(9);

function interpolate(linear: Linear, values: Reals, volume: f64): void {
  linear.start = values[0];
  copy(linear.origin, input, 3);
  for (let j = 0; j < 3; j++) {
    let sum = 0.0;
    for (let k = 0; k < cell.dim; k++) sum += (values[k + 1] - values[0]) * normals[3 * k + j];
    linear.slope[j] = sum / volume;
  }
}

/** `input` holds the corners of the piece's uncut simplex; then, from 12 on and from 16 on, x1 and x2 at them. */
export function setFront(index: i32, angle: f64): void {
  findEdges(input, cell.dim + 1);
  for (let k = 0; k < 3; k++) cross(normals.from(3 * k), edges.from((3 * k + 3) % 9), edges.from((3 * k + 6) % 9));
  const volume = dot(normals, edges);
  interpolate(fronts[index].x1, input.from(12), volume);
  interpolate(fronts[index].x2, input.from(16), volume);
  fronts[index].angle = angle;
}

/** x1 of the current point. */
export function aheadOf(index: i32): f64 {
  return fronts[index].x1.at(place());
}

/** The polar angle of (x1, x2) that is nearest to `reference`. */
export function angleNear(x1: f64, x2: f64, reference: f64): f64 {
  const angle = Math.atan2(x2, x1);
  return angle + 2 * Math.PI * floor((reference - angle) / (2 * Math.PI) + 0.5);
}
