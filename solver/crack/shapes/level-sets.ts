/** A crack given by two formulas, which need be neither distances nor perpendicular. */
import { diagonalOf, type Box } from '../../mesh/measures.ts';
import type { Field } from '../../study/model.ts';
import { along, centroid, clamp, distance, dot, norm, reject, scale, subtract, unit, type Vec3 } from '../../vector.ts';
import type { CrackShape, Edge, Frame, Level } from '../shape.ts';
import { lineInBox, plane } from './straight.ts';
import { scatter, traceEdge } from './trace.ts';

interface Formula extends Level {
  /** As `at`, but a value that is not finite is an error. */
  checked(point: Vec3): number;
  gradient(point: Vec3): Vec3;
}

function formulaOf(field: Field, box: Box, dim: number): Formula {
  const size = diagonalOf(box);
  const at = (p: Vec3) => field.unchecked({ x: p[0], y: p[1], z: p[2], r: 0, theta: 0 });
  const checked = ([x, y, z]: Vec3) => field.at({ x, y, z, r: 0, theta: 0 });
  const difference = (point: Vec3, step: number) =>
    point.map((value, k) => {
      if (k >= dim) return 0;
      const [high, low] = [value + step, value - step];
      return (at(point.with(k, high) as Vec3) - at(point.with(k, low) as Vec3)) / (high - low);
    }) as Vec3;

  const middle = centroid([box.min, box.max]);
  const slope = difference(middle, size);
  const atMiddle = at(middle);
  const stray = (point: Vec3) => Math.abs(at(point) - atMiddle - dot(slope, subtract(point, middle)));
  const allowed = 1e-11 * size * norm(slope);
  const linear = scatter(box, 400).every((point) => stray(point) <= allowed);
  return { at, checked, linear, gradient: linear ? () => slope : (point) => difference(point, 1e-7 * size) };
}

/** Newton's method, for as long as `step` still moves the point; undefined when it does not settle. */
function settle(start: Vec3, size: number, step: (point: Vec3) => Vec3): Vec3 | undefined {
  let point = start;
  for (let iteration = 0; iteration < 50; iteration++) {
    const next = step(point);
    const moved = distance(point, next);
    if (moved <= 1e-11 * size) return next;
    if (!(moved < 1e6 * size)) return undefined;
    point = next;
  }
  return undefined;
}

/** The distances to the surface and, within it, to the edge, each to first order, and their directions. */
function linearise(lsn: Formula, lst: Formula, point: Vec3) {
  const normal = lsn.gradient(point);
  const e2 = unit(normal);
  const height = lsn.at(point) / norm(normal);
  const slope = lst.gradient(point);
  const advance = reject(slope, e2);
  return { e1: unit(advance), e2, height, ahead: (lst.at(point) - dot(slope, e2) * height) / norm(advance) };
}

function edgeOf(lsn: Formula, lst: Formula, surface: Level, box: Box, dim: number, path: string): Edge {
  const size = diagonalOf(box);
  const project = (start: Vec3): Frame | undefined => {
    const point = settle(start, size, (x) => {
      const { e1, e2, height, ahead } = linearise(lsn, lst, x);
      return along(along(x, -height, e2), -ahead, e1);
    });
    if (!point) return undefined;
    const { e1, e2 } = linearise(lsn, lst, point);
    return { point, e1, e2 };
  };
  const linear = lsn.linear && lst.linear;
  const ahead = (x: Vec3) => linearise(lsn, lst, x).ahead;
  return {
    lsn: surface,
    lst: linear ? linearLevel(ahead, lst, linearise(lsn, lst, box.min).e1, box) : curvedLevel(ahead, lst, size),
    snap: (point) => project(point) ?? { ...linearise(lsn, lst, point), point },
    curves(box) {
      if (!linear) return traceEdge(project, box, dim, path);
      const frame = project(centroid([box.min, box.max]));
      return frame ? lineInBox(frame, box, dim) : [];
    },
  };
}

/** A level from a formula's distance. Where the formula has no slope, that is not defined; its sign still is. */
function curvedLevel(distanceAt: (point: Vec3) => number, formula: Formula, size: number): Level {
  return {
    linear: false,
    at(point) {
      const value = distanceAt(point);
      return Number.isFinite(value) ? clamp(value, -size, size) : Math.sign(formula.checked(point)) * size;
    },
  };
}

/** The same for a linear distance that rises along `normal`. A constant formula has no such direction. */
function linearLevel(distanceAt: (point: Vec3) => number, formula: Formula, normal: Vec3, box: Box): Level {
  const middle = centroid([box.min, box.max]);
  const height = distanceAt(middle);
  if (Number.isFinite(height + norm(normal))) return plane(along(middle, -height, normal), normal);
  return { ...curvedLevel(distanceAt, formula, Number.MAX_SAFE_INTEGER), linear: true };
}

export function levelSets(fields: { lsn: Field; lst?: Field; path: string }, box: Box, dim: number): CrackShape {
  const size = diagonalOf(box);
  const lsn = formulaOf(fields.lsn, box, dim);
  const height = (x: Vec3) => lsn.at(x) / norm(lsn.gradient(x));
  const surface = lsn.linear
    ? linearLevel(height, lsn, unit(lsn.gradient(box.min)), box)
    : curvedLevel(height, lsn, size);
  const edges = fields.lst ? [edgeOf(lsn, formulaOf(fields.lst, box, dim), surface, box, dim, fields.path)] : [];
  const surfaceAt = (start: Vec3) => {
    const step = (x: Vec3) => {
      const slope = lsn.gradient(x);
      return subtract(x, scale(slope, lsn.at(x) / dot(slope, slope)));
    };
    const point = settle(start, size, step) ?? start;
    return { point, normal: unit(lsn.gradient(point)) };
  };
  const patches = [{ lsn: surface, bounds: edges.map((edge) => edge.lst) }];
  return { patches, edges, surfaceAt: lsn.linear ? undefined : surfaceAt };
}
