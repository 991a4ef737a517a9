/** Sizes, normals and distances of a mesh's cells and faces. */
import { cross, distance, distanceToSegment, dot, scale, subtract, unit, vectorAt, type Vec3 } from '../vector.ts';
import { cellOfFace, localFaceOf, typeOf, type Cells } from './mesh.ts';

export interface Box {
  min: Vec3;
  max: Vec3;
}

export function boundsOf(coordinates: ArrayLike<number>): Box {
  const min: Vec3 = [Infinity, Infinity, Infinity];
  const max: Vec3 = [-Infinity, -Infinity, -Infinity];
  for (let at = 0; at < coordinates.length; at++) {
    if (coordinates[at] < min[at % 3]) min[at % 3] = coordinates[at];
    if (coordinates[at] > max[at % 3]) max[at % 3] = coordinates[at];
  }
  return { min, max };
}

export const diagonalOf = (box: Box): number => distance(box.min, box.max);

export function distanceToBox({ min, max }: Box, x: number, y: number, z: number): number {
  const dx = Math.max(min[0] - x, 0, x - max[0]);
  const dy = Math.max(min[1] - y, 0, y - max[1]);
  const dz = Math.max(min[2] - z, 0, z - max[2]);
  return Math.sqrt(dx * dx + dy * dy + dz * dz);
}

export function cornersOf(mesh: Cells, cell: number): Int32Array {
  return mesh.cellNodes.subarray(mesh.cellStart[cell], mesh.cellStart[cell] + typeOf(mesh, cell).corners);
}

export function cellCentre(mesh: Cells, cell: number): Vec3 {
  const { corners } = typeOf(mesh, cell);
  const centre: Vec3 = [0, 0, 0];
  for (let at = mesh.cellStart[cell]; at < mesh.cellStart[cell] + corners; at++) {
    for (let k = 0; k < 3; k++) centre[k] += mesh.coordinates[3 * mesh.cellNodes[at] + k];
  }
  return scale(centre, 1 / corners);
}

/** The lengths of the cell's edges, between their corners. */
export function edgeLengths(mesh: Cells, cell: number): number[] {
  const at = (corner: number) => vectorAt(mesh.coordinates, mesh.cellNodes[mesh.cellStart[cell] + corner]);
  return typeOf(mesh, cell).edges.map((ends) => distance(at(ends[0]), at(ends[1])));
}

export const longestEdge = (mesh: Cells, cell: number): number => Math.max(...edgeLengths(mesh, cell));

export function faceCorners(mesh: Cells, face: number): Vec3[] {
  const cell = cellOfFace(face);
  const corners = typeOf(mesh, cell).faces[localFaceOf(face)];
  return corners.map((corner) => vectorAt(mesh.coordinates, mesh.cellNodes[mesh.cellStart[cell] + corner]));
}

/** The normal of a segment, triangle or quadrangle, to its right or toward the side that sees it counter-clockwise. */
export function areaVector(corners: Vec3[]): Vec3 {
  const a = corners[0];
  const b = corners[1];
  if (corners.length === 2) return [b[1] - a[1], a[0] - b[0], 0];
  return scale(cross(subtract(corners[2], a), subtract(corners.length > 3 ? corners[3] : a, b)), 0.5);
}

export const faceNormal = (mesh: Cells, face: number): Vec3 => unit(areaVector(faceCorners(mesh, face)));

/** The distance to a segment or to a convex polygon. */
export function distanceToFace(point: Vec3, corners: Vec3[]): number {
  if (corners.length === 2) return distanceToSegment(point, corners[0], corners[1]);
  const normal = unit(areaVector(corners));
  let least = Infinity;
  corners.forEach((a, k) => {
    const b = corners[(k + 1) % corners.length];
    const beyond = dot(cross(subtract(b, a), subtract(point, a)), normal) < 0;
    if (beyond) least = Math.min(least, distanceToSegment(point, a, b));
  });
  return least < Infinity ? least : Math.abs(dot(subtract(point, corners[0]), normal));
}
