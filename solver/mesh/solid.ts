import type { Body, Hole } from '../study/model.ts';
import { distanceToSegment, type Vec3 } from '../vector.ts';
import { locate } from './locate.ts';
import { boundsOf, diagonalOf, distanceToBox, type Box } from './measures.ts';
import type { Cells } from './mesh.ts';

/** The space that the body fills: by its exact outline where it has one, so that no mesh changes the answer. */
export interface Solid {
  box: Box;
  /** The diagonal of the box. */
  size: number;
  /** True on the boundary too. */
  contains(point: Vec3): boolean;
}

/** The vector from a hole's axis to a point. */
export function fromAxis({ center, axis }: Hole, point: Vec3): Vec3 {
  return point.map((value, k) => (k === axis ? 0 : value - center[k])) as Vec3;
}

function inPolygon(corners: Vec3[], point: Vec3, tolerance: number): boolean {
  let inside = false;
  for (const [k, a] of corners.entries()) {
    const b = corners[(k + 1) % corners.length];
    if (distanceToSegment(point, a, b) <= tolerance) return true;
    const straddles = a[1] > point[1] !== b[1] > point[1];
    if (straddles && point[0] < a[0] + ((b[0] - a[0]) * (point[1] - a[1])) / (b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export function solidOf(body: Body, mesh: Cells): Solid {
  const box = boundsOf(mesh.coordinates);
  const size = diagonalOf(box);
  if (body.type === 'import') return { box, size, contains: (point) => locate(mesh, point).length > 0 };
  const rounding = 1e-13 * (size + Math.hypot(...box.min));
  const inOutline = (point: Vec3) =>
    body.type === 'plate'
      ? distanceToBox(body, point[0], point[1], point[2]) <= rounding
      : inPolygon(body.points, point, rounding);
  const inHole = (point: Vec3) =>
    body.holes.some((hole) => Math.hypot(...fromAxis(hole, point)) < hole.radius - rounding);
  return { box, size, contains: (point) => inOutline(point) && !inHole(point) };
}
