/** Polygons and polylines in the xy plane. */
import { distance, distanceToSegment, type Vec3 } from '../../vector.ts';
import type { Scope } from './scope.ts';

/** Parts of a shape that are closer than this fraction of its size touch. */
export const TOUCHING = 1e-9;

type Segment = [Vec3, Vec3];

function segmentsOf(points: Vec3[], closed: boolean): Segment[] {
  return points.slice(0, closed ? undefined : -1).map((point, k) => [point, points[(k + 1) % points.length]]);
}

/** Positive when the point is on the segment's left. */
const sideOf = (p: Vec3, [a, b]: Segment): number => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);

function areApart(s: Segment, t: Segment, axis: number, gap: number): boolean {
  return (
    Math.min(s[0][axis], s[1][axis]) > Math.max(t[0][axis], t[1][axis]) + gap ||
    Math.min(t[0][axis], t[1][axis]) > Math.max(s[0][axis], s[1][axis]) + gap
  );
}

function meet(s: Segment, t: Segment, gap: number): boolean {
  if (areApart(s, t, 0, gap) || areApart(s, t, 1, gap)) return false;
  if (sideOf(s[0], t) * sideOf(s[1], t) < 0 && sideOf(t[0], s) * sideOf(t[1], s) < 0) return true;
  return s.some((end) => distanceToSegment(end, ...t) <= gap) || t.some((end) => distanceToSegment(end, ...s) <= gap);
}

/** Whether `next`, which starts where `previous` ends, runs back over it. */
function doublesBack(previous: Segment, next: Segment, gap: number): boolean {
  return distanceToSegment(next[1], ...previous) <= gap || distanceToSegment(previous[0], ...next) <= gap;
}

function findCrossing(segments: Segment[], closed: boolean, gap: number): [number, number] | undefined {
  for (let j = 1; j < segments.length; j++) {
    if (doublesBack(segments[j - 1], segments[j], gap)) return [j - 1, j];
    const closes = closed && j === segments.length - 1;
    if (closes && doublesBack(segments[j], segments[0], gap)) return [0, j];
    for (let i = closes ? 1 : 0; i < j - 1; i++) if (meet(segments[i], segments[j], gap)) return [i, j];
  }
  return undefined;
}

/** The distance within which parts of this outline touch. */
export function gapOf(points: Vec3[]): number {
  return TOUCHING * points.reduce((size, point) => Math.max(size, distance(point, points[0])), 0);
}

/** Whether the points make a polygon (`closed`) or polyline that neither crosses nor touches itself. */
export function checkOutline(scope: Scope, points: Vec3[], path: string, closed: boolean): boolean {
  const [shape, part, least] = closed ? ['polygon', 'edges', 3] : ['polyline', 'segments', 2];
  if (points.length < least) {
    scope.fault(path, `a ${shape} needs at least ${least} points.`);
    return false;
  }
  const gap = gapOf(points);
  if (Number.isNaN(gap)) return false;
  const segments = segmentsOf(points, closed);
  const empty = segments.findIndex(([a, b]) => distance(a, b) <= gap);
  if (empty >= 0) {
    const reason = `is the same point as the one before it, so a piece of the ${shape} has zero length. Move or remove it.`;
    scope.fault(`${path}[${(empty + 1) % points.length}]`, reason);
    return false;
  }
  const crossing = findCrossing(segments, closed, gap);
  if (crossing) {
    const which = `${part} ${crossing[0] + 1} and ${crossing[1] + 1}`;
    scope.fault(path, `the ${shape} crosses or touches itself, at ${which}. Check the order of its points.`);
  }
  return !crossing;
}

/** The distance from a point to a polygon's outline: positive inside, negative outside. */
export function depthInPolygon(point: Vec3, polygon: Vec3[]): number {
  let [nearest, inside] = [Infinity, false];
  for (const edge of segmentsOf(polygon, true)) {
    nearest = Math.min(nearest, distanceToSegment(point, ...edge));
    const rises = edge[1][1] > point[1];
    if (edge[0][1] > point[1] !== rises && sideOf(point, edge) > 0 === rises) inside = !inside;
  }
  return inside ? nearest : -nearest;
}
