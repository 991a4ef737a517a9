/** The geometry of one straight triangle or tetrahedron. */
import { cross, dot, scale, subtract, type Vec3 } from '../vector.ts';

/** The edges from a simplex's first corner; a triangle gets the unit normal of its plane as a third. */
function edgesOf(corners: Vec3[]): Vec3[] {
  const [a, b, c = [0, 0, 1]] = corners.slice(1).map((corner) => subtract(corner, corners[0]));
  return [a, b, c];
}

/** The area of a triangle or the volume of a tetrahedron; negative when its corners turn the wrong way. */
export function signedMeasure(corners: Vec3[]): number {
  const [a, b, c] = edgesOf(corners);
  return dot(cross(a, b), c) / (corners.length === 3 ? 2 : 6);
}

/** The gradients of a simplex's barycentric coordinates. */
function barycentricGradients(corners: Vec3[]): Vec3[] {
  const [a, b, c] = edgesOf(corners);
  const volume = dot(cross(a, b), c);
  const others = [cross(b, c), cross(c, a), cross(a, b)].slice(0, corners.length - 1).map((n) => scale(n, 1 / volume));
  return [others.reduce(subtract, [0, 0, 0]), ...others];
}

/** The barycentric coordinates of a point. */
export function barycentric(corners: Vec3[], point: Vec3): number[] {
  const offset = subtract(point, corners[0]);
  return barycentricGradients(corners).map((gradient, k) => Number(k === 0) + dot(gradient, offset));
}
