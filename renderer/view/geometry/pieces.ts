/** Drawn shapes are lists of pieces: segments (two points) and flat convex polygons (more). */
import { along, clamp, distance, dot, lerp, subtract, type Vec3 } from '../../../solver/vector.ts';
import type { Box } from './box.ts';

export type Piece = Vec3[];
export type Region = (point: Vec3) => boolean;
/** Negative inside. It must be linear in the point. */
export type HalfSpace = (point: Vec3) => number;

export const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);

export const segmentsOf = (path: Vec3[], closed = false): Piece[] =>
  range(closed ? path.length : path.length - 1).map((k) => [path[k], path[(k + 1) % path.length]]);

export function distanceToSegment(point: Vec3, [a, b]: Piece): number {
  const side = subtract(b, a);
  return distance(point, along(a, clamp(dot(subtract(point, a), side) / dot(side, side) || 0, 0, 1), side));
}

/** Points of the ellipse with the semi-axes `u` and `v`, turning from the first to the second. */
export function ellipsePoints(centre: Vec3, u: Vec3, v: Vec3, count: number): Vec3[] {
  const angles = range(count).map((k) => (2 * Math.PI * k) / count);
  return angles.map((angle) => along(along(centre, Math.cos(angle), u), Math.sin(angle), v));
}

export function sidesOfBox({ min, max }: Box): HalfSpace[] {
  return range(3).flatMap((k) => [(p: Vec3) => min[k] - p[k], (p: Vec3) => p[k] - max[k]]);
}

function cutPiece(piece: Piece, inside: boolean[], crossing: (inner: number, outer: number) => Vec3): Piece[] {
  if (!inside.includes(false)) return [piece];
  if (!inside.includes(true)) return [];
  if (piece.length === 2) return [inside[0] ? [piece[0], crossing(0, 1)] : [crossing(1, 0), piece[1]]];
  const kept: Piece = [];
  piece.forEach((point, i) => {
    const j = (i + 1) % piece.length;
    if (inside[i]) kept.push(point);
    if (inside[i] !== inside[j]) kept.push(inside[i] ? crossing(i, j) : crossing(j, i));
  });
  return [kept];
}

export function clip(pieces: Piece[], side: HalfSpace): Piece[] {
  return pieces.flatMap((piece) => {
    const heights = piece.map(side);
    const inside = heights.map((height) => height <= 0);
    return cutPiece(piece, inside, (i, j) => lerp(piece[i], piece[j], heights[i] / (heights[i] - heights[j])));
  });
}

function bisect(inner: Vec3, outer: Vec3, region: Region): Vec3 {
  for (let step = 0; step < 20; step++) {
    const middle = lerp(inner, outer, 0.5);
    if (region(middle)) inner = middle;
    else outer = middle;
  }
  return inner;
}

/**
 * The parts of the pieces in a region of any shape, which must be coarse beside them.
 * `rim` is where polygons were cut (as segments) and where segments were (as single points).
 */
export function trim(pieces: Piece[], region: Region): { kept: Piece[]; rim: Piece[] } {
  const rim: Piece[] = [];
  const kept = pieces.flatMap((piece) => {
    const crossings: Vec3[] = [];
    const parts = cutPiece(piece, piece.map(region), (i, j) => {
      crossings.push(bisect(piece[i], piece[j], region));
      return crossings.at(-1)!;
    });
    if (crossings.length > 0) rim.push(crossings.slice(0, 2));
    return parts;
  });
  return { kept, rim };
}

export function subdivide(segments: Piece[], longest: number): Piece[] {
  return segments.flatMap(([a, b]) => {
    const count = Math.max(1, Math.ceil(distance(a, b) / longest));
    return segmentsOf(range(count + 1).map((k) => lerp(a, b, k / count)));
  });
}

/** Gathers pieces into one list of points, and hands back their segments or triangles as indices into it. */
export class PieceList {
  private readonly coordinates: number[] = [];

  add(pieces: Piece[]): Uint32Array {
    const indices: number[] = [];
    for (const piece of pieces) {
      const first = this.coordinates.length / 3;
      for (const point of piece) this.coordinates.push(...point);
      if (piece.length === 2) indices.push(first, first + 1);
      for (let k = 2; k < piece.length; k++) indices.push(first, first + k - 1, first + k);
    }
    return Uint32Array.from(indices);
  }

  get points(): Float64Array {
    return Float64Array.from(this.coordinates);
  }
}
