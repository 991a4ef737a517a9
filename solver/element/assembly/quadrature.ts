// Integration over the loaded cell, a piece or a column of it, or a facet: moves to each point in turn, and calls the host's `visit`.
// A rule is its number of points, and then five numbers for each: its weight, and its reference or barycentric
// coordinates.
import { Reals, assign, cross, dot, input, reals } from './buffers';
import { cell, det, moveTo } from './cell-map';
import { edges, findEdges, frontCount, jetToSpace, moveToPlace, stretch } from './chart';
import { gradeSimplex } from './grading';
import { simplexRule, visit } from './host';
import { JET, setJet } from './jets';
import { evaluateTips } from './tip-functions';

export const POINT = 5;

/** The measure that the current point stands for. */
export let weight = 0.0;
/** On a facet, the outward normal at the current point; and in the chart. */
export const normal = reals(3);
const outward = reals(3);

const scratch = reals(JET);

export function integrateWhole(rule: Reals): void {
  for (let q = 0, point = rule.from(1); q < <i32>rule[0]; q++, point = point.from(POINT)) {
    moveTo(point[1], point[2], point[3]);
    evaluateTips();
    weight = point[0] * det;
    visit();
  }
}

function moveInSimplex(corners: Reals, count: i32, shares: Reals): void {
  let p = 0.0;
  let q = 0.0;
  let r = 0.0;
  for (let k = 0; k < count; k++) {
    p += shares[k] * corners[3 * k];
    q += shares[k] * corners[3 * k + 1];
    r += shares[k] * corners[3 * k + 2];
  }
  moveToPlace(p, q, r);
  evaluateTips();
}

/** Gauss points per direction for singular functions, by how remote the front is. */
function pointsNear(remoteness: f64, dim: i32): i32 {
  if (dim == 2) return remoteness < 1 ? 5 : remoteness < 3 ? 4 : 3;
  return remoteness < 0.25 ? 4 : 3;
}

let leastPoints = 1;
let extraPoints = 0;

function integrateGradedPiece(corners: Reals, singular: i32, remoteness: f64): void {
  const dim = cell.dim;
  const n = max(leastPoints, frontCount > 0 ? pointsNear(remoteness, dim) : 1) + extraPoints;
  const rule = changetype<Reals>(simplexRule(dim, n, max(singular, i32(remoteness < 0.25))));
  findEdges(corners, dim + 1);
  cross(scratch, edges, edges.from(3));
  const measure = abs(dot(scratch, edges.from(6))) / (dim == 2 ? 2 : 6);
  for (let q = 0, point = rule.from(1); measure > 0 && q < <i32>rule[0]; q++, point = point.from(POINT)) {
    moveInSimplex(corners, dim + 1, point.from(1));
    weight = point[0] * measure * stretch();
    visit();
  }
}

/** Over the simplex in `input`, with at least `least` points per direction, and then `extra` more. */
export function integratePiece(least: i32, extra: i32): void {
  leastPoints = least;
  extraPoints = extra;
  gradeSimplex(input, cell.dim + 1, cell.dim == 2, integrateGradedPiece);
}

/** Returns the length of a segment or the area of a triangle, and leaves a normal in `scratch`. */
function areaOf(corners: Reals): f64 {
  findEdges(corners, cell.dim);
  cross(scratch, edges, edges.from(cell.dim == 2 ? 6 : 3));
  return sqrt(dot(scratch, scratch)) / (cell.dim - 1);
}

/** `input` holds a facet's corners, and then the last corner of its piece. Returns false if it has no area. */
export function beginFacet(): bool {
  const length = areaOf(input) * (cell.dim - 1);
  const apex = input.from(3 * cell.dim);
  assign(outward, input[0] - apex[0], input[1] - apex[1], input[2] - apex[2]);
  const scale = Math.sign(dot(scratch, outward)) / length;
  assign(outward, scale * scratch[0], scale * scratch[1], scale * scratch[2]);
  return length > 0;
}

/** Finds the normal and the weight of the current point of the facet, which stands for `measure` in the chart. */
export function weighOnFacet(measure: f64): void {
  setJet(scratch, 0, outward[0], outward[1], outward[2]);
  jetToSpace(scratch);
  const length = sqrt(dot(scratch.from(1), scratch.from(1)));
  assign(normal, scratch[1] / length, scratch[2] / length, scratch[3] / length);
  weight = measure * length * stretch();
}

function integrateGradedFacet(corners: Reals, singular: i32, remoteness: f64): void {
  const rule = changetype<Reals>(simplexRule(cell.dim - 1, remoteness < 1 ? 5 : leastPoints, singular));
  const measure = areaOf(corners);
  for (let q = 0, point = rule.from(1); q < <i32>rule[0]; q++, point = point.from(POINT)) {
    moveInSimplex(corners, cell.dim, point.from(1));
    weighOnFacet(point[0] * measure);
    visit();
  }
}

/** Over the part of the facet that is in `input`, with `points` per direction away from the fronts. */
export function integrateFacet(points: i32): void {
  leastPoints = points;
  gradeSimplex(input, cell.dim, cell.dim == 2, integrateGradedFacet);
}

const layer = reals(9);
let axis = 0;
let pointsAlong = 1;

function integrateGradedColumn(corners: Reals, singular: i32, remoteness: f64): void {
  const n = max(leastPoints, frontCount > 0 ? pointsNear(remoteness, 2) : 1);
  const across = changetype<Reals>(simplexRule(2, n, i32(singular > 0 || remoteness < 0.25)));
  const along = changetype<Reals>(simplexRule(1, pointsAlong, 0));
  const area = areaOf(corners);
  for (let k = 0, level = along.from(1); area > 0 && k < pointsAlong; k++, level = level.from(POINT)) {
    for (let at = 0; at < 9; at++) layer[at] = at % 3 == axis ? level[1] : corners[at];
    for (let q = 0, point = across.from(1); q < <i32>across[0]; q++, point = point.from(POINT)) {
      moveInSimplex(layer, 3, point.from(1));
      weight = level[0] * point[0] * area * det;
      visit();
    }
  }
}

/** Over the prism that the triangle in `input` sweeps through an affine cell, along one of its reference axes. */
export function integrateColumn(least: i32, reference: i32, points: i32): void {
  leastPoints = least;
  axis = reference;
  pointsAlong = points;
  gradeSimplex(input, 3, true, integrateGradedColumn);
}
