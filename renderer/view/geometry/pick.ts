/** What lies under the pointer. All of it works on screen points, as a camera's projector gives them. */
import { along, vectorAt, type Vec3 } from '../../../solver/vector.ts';
import { weightsAt } from './inside-surface.ts';
import { distanceToSegment } from './pieces.ts';

export function projectAll(points: ArrayLike<number>, project: (point: Vec3) => Vec3): Float64Array {
  const screen = new Float64Array(points.length);
  for (let point = 0; 3 * point < points.length; point++) screen.set(project(vectorAt(points, point)), 3 * point);
  return screen;
}

export const pixelsBetween = (a: number[], b: number[]): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export function pixelsToSegment(at: number[], a: Vec3, b: Vec3): number {
  const [pointer, ...segment] = [at, a, b].map(([x, y]): Vec3 => [x, y, 0]);
  return distanceToSegment(pointer, segment);
}

export function pixelsToSegments(at: number[], screen: Float64Array, segments: Uint32Array): number {
  let least = Infinity;
  for (let k = 0; k < segments.length; k += 2) {
    least = Math.min(least, pixelsToSegment(at, vectorAt(screen, segments[k]), vectorAt(screen, segments[k + 1])));
  }
  return least;
}

export interface Hit {
  corners: number[];
  /** Toward the eye, in pixels. */
  height: number;
}

/** The triangle under a pixel that is nearest to the eye. */
export function hitTriangle([x, y]: number[], screen: Float64Array, triangles: Uint32Array): Hit | undefined {
  let hit: Hit | undefined;
  for (let k = 0; k < triangles.length; k += 3) {
    const isLeft = screen[3 * triangles[k]] < x;
    if (screen[3 * triangles[k + 1]] < x === isLeft && screen[3 * triangles[k + 2]] < x === isLeft) continue;
    const corners = [triangles[k], triangles[k + 1], triangles[k + 2]];
    const places = corners.map((corner) => vectorAt(screen, corner));
    const weights = weightsAt(places, x, y);
    if (!weights) continue;
    const [, , height] = places.reduce<Vec3>((sum, place, i) => along(sum, weights[i], place), [0, 0, 0]);
    if (!hit || height > hit.height) hit = { corners, height };
  }
  return hit;
}

/** The item with the least score, if that is under `limit`. */
export function least<Item>(items: Iterable<Item>, score: (item: Item) => number, limit = Infinity): Item | undefined {
  let best: Item | undefined;
  for (const item of items) {
    const value = score(item);
    if (value < limit) [best, limit] = [item, value];
  }
  return best;
}
