// The map from the reference cell to the loaded cell, at the current point.
import { MOST_CELL_NODES, MOST_CORNERS } from '../records';
import { Ints, Reals, assign, create, reals } from './buffers';
import { JET, setJet } from './jets';
import { evaluateShapes } from './shape-functions';

/** A cell counts as affine when its nodes stray by less than this share of its size. */
const SHAPE_TOLERANCE = 1e-9;

@unmanaged
export class CellType {
  dim: i32;
  count: i32;
  corners: i32;
  reference: Reals;
  shapes: Ints;
  cornerShapes: Ints;
}

export function createType(dim: i32, count: i32, corners: i32, reference: Reals, all: Ints, linear: Ints): CellType {
  const created = create<CellType>();
  created.dim = dim;
  created.count = count;
  created.corners = corners;
  created.reference = reference;
  created.shapes = all;
  created.cornerShapes = linear;
  return created;
}

/** The host fills in the coordinates of the nodes, and then calls `loadCell`. */
export const nodes = reals(3 * MOST_CELL_NODES);
export let cell = create<CellType>();
let affine = false;
let jacobianKnown = false;

/** The current point, in the reference cell and in space. */
export const xi = reals(3);
export const x = reals(3);
/** det(∂x/∂ξ), and ∂ξᵢ/∂xⱼ at 3i + j. */
export let det = 0.0;
const inverse = reals(9);
/** The jets of the shape functions, in space. */
export const shapes = reals(JET * MOST_CELL_NODES);
const linearShapes = reals(JET * MOST_CORNERS);

/** Returns whether the cell is affine. */
export function loadCell(type: CellType): bool {
  // The nodes at the ends of the reference axes
  const u = 3;
  const v = type.reference[6] == 0 ? 6 : 9;
  const w = type.dim == 2 ? 0 : v + 3;
  let size = 0.0;
  let stray = 0.0;
  for (let k = 0; k < 3; k++) {
    const origin = nodes[k];
    const p = nodes[u + k] - origin;
    const q = nodes[v + k] - origin;
    const r = nodes[w + k] - origin;
    for (let at = 3; at < 3 * type.count; at += 3) {
      const step = type.reference[at] * p + type.reference[at + 1] * q + type.reference[at + 2] * r;
      const off = abs(nodes[at + k] - origin - step);
      if (abs(step) > size) size = abs(step);
      if (off > stray) stray = off;
    }
  }
  cell = type;
  affine = stray <= SHAPE_TOLERANCE * size;
  jacobianKnown = false;
  return affine;
}

// prettier-ignore
function invertJacobian(): void {
  let a = 0.0, b = 0.0, c = 0.0, d = 0.0, e = 0.0, f = 0.0, g = 0.0, h = 0.0, i = cell.dim == 2 ? 1.0 : 0.0;
  for (let node = 1; node < cell.count; node++) {
    const u = nodes[3 * node] - nodes[0], v = nodes[3 * node + 1] - nodes[1], w = nodes[3 * node + 2] - nodes[2];
    const p = shapes[JET * node + 1], q = shapes[JET * node + 2], r = shapes[JET * node + 3];
    a += u * p; b += u * q; c += u * r;
    d += v * p; e += v * q; f += v * r;
    g += w * p; h += w * q; i += w * r;
  }
  det = a * (e * i - f * h) + b * (f * g - d * i) + c * (d * h - e * g);
  const m = inverse;
  m[0] = (e * i - f * h) / det; m[1] = (c * h - b * i) / det; m[2] = (b * f - c * e) / det;
  m[3] = (f * g - d * i) / det; m[4] = (a * i - c * g) / det; m[5] = (c * d - a * f) / det;
  m[6] = (d * h - e * g) / det; m[7] = (b * g - a * h) / det; m[8] = (a * e - b * d) / det;
  jacobianKnown = affine;
}

/** Turns `count` jets in the reference cell into jets in space, in place. */
export function toSpace(jets: Reals, count: i32): void {
  const m = inverse;
  for (let jet = jets; count > 0; count--, jet = jet.from(JET)) {
    const p = jet[1];
    const q = jet[2];
    const r = jet[3];
    setJet(jet, jet[0], p * m[0] + q * m[3] + r * m[6], p * m[1] + q * m[4] + r * m[7], p * m[2] + q * m[5] + r * m[8]);
  }
}

export function moveTo(p: f64, q: f64, r: f64): void {
  assign(xi, p, q, r);
  evaluateShapes(cell.shapes, xi, shapes);
  let u = 0.0;
  let v = 0.0;
  let w = 0.0;
  for (let a = 0, count = cell.count; a < count; a++) {
    const value = shapes[JET * a];
    u += value * nodes[3 * a];
    v += value * nodes[3 * a + 1];
    w += value * nodes[3 * a + 2];
  }
  assign(x, u, v, w);
  if (!jacobianKnown) invertJacobian();
  toSpace(shapes, cell.count);
}

export function moveToCentre(): void {
  assign(xi, 0, 0, 0);
  for (let at = 0; at < 3 * cell.corners; at++) xi[at % 3] += cell.reference[at];
  moveTo(xi[0] / cell.corners, xi[1] / cell.corners, xi[2] / cell.corners);
}

/** Moves to the reference point that maps to (u, v, w), by Newton's method; false when none is found. */
export function moveToPoint(u: f64, v: f64, w: f64): bool {
  moveToCentre();
  for (let iteration = 0; iteration < 30; iteration++) {
    let change = 0.0;
    for (let k = 0; k < cell.dim; k++) {
      const step = inverse[3 * k] * (u - x[0]) + inverse[3 * k + 1] * (v - x[1]) + inverse[3 * k + 2] * (w - x[2]);
      xi[k] += step;
      change += abs(step);
    }
    moveTo(xi[0], xi[1], xi[2]);
    if (affine || change < 1e-7) return true;
  }
  return false;
}

/** The jets of the corners' linear functions, which hold until the point moves. */
export function cornerShapes(): Reals {
  if (cell.count == cell.corners) return shapes;
  evaluateShapes(cell.cornerShapes, xi, linearShapes);
  toSpace(linearShapes, cell.corners);
  return linearShapes;
}
