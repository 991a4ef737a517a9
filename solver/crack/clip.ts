/** Finds the stretches of a crack's edge that lie inside the body. */
import type { Faces } from '../mesh/boundary.ts';
import type { Solid } from '../mesh/solid.ts';
import { cross, distance, dot, lerp } from '../vector.ts';
import type { Curve, Edge, Frame } from './shape.ts';
import { SAMPLE_TURN } from './tolerances.ts';

/** The body, as one crack sees it. */
export interface Body {
  solid: Solid;
  boundary: Faces;
  /** An edge this near to the boundary is a mouth. */
  hair: number;
  isInside: (frame: Frame) => boolean;
}

/** An edge is tested against the body at this many points, or more; a front keeps at least FRONT_SAMPLES. */
const EDGE_SAMPLES = 256;
const FRONT_SAMPLES = 48;
/** A span is halved while a wall is within so many times its length: a curved wall stands off its corners. */
const PROBED_SPANS = 3;

/** Adds samples until they are at least `count`, evenly spread, and turn by little from one to the next. */
export function resample(edge: Edge, frames: Frame[], count: number): Frame[] {
  const length = frames.slice(1).reduce((sum, frame, k) => sum + distance(frames[k].point, frame.point), 0);
  const fill = (a: Frame, b: Frame, depth: number): Frame[] => {
    const fine = distance(a.point, b.point) <= length / count && dot(a.e1, b.e1) >= Math.cos(1.01 * SAMPLE_TURN);
    if (fine || depth === 0) return [b];
    const middle = edge.snap(lerp(a.point, b.point, 0.5));
    return [...fill(a, middle, depth - 1), ...fill(middle, b, depth - 1)];
  };
  return [frames[0], ...frames.slice(1).flatMap((frame, k) => fill(frames[k], frame, 12))];
}

/** The last point in the body on the way from one frame to another. */
function exitBetween(edge: Edge, solid: Solid, inside: Frame, outside: Frame): Frame {
  if (solid.contains(outside.point)) return outside;
  for (let halving = 0; halving < 45; halving++) {
    const middle = edge.snap(lerp(inside.point, outside.point, 0.5));
    if (solid.contains(middle.point)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** Points between two frames, ever closer together toward each of the `walls` that the edge may pass through. */
function probesBetween(edge: Edge, a: Frame, b: Frame, walls: number[], body: Body): Frame[] {
  const length = distance(a.point, b.point);
  if (length <= body.hair || walls.length === 0) return [];
  const middle = edge.snap(lerp(a.point, b.point, 0.5));
  const near = body.boundary.within(middle.point, PROBED_SPANS * length, walls);
  const tangent = cross(middle.e1, middle.e2);
  if (!near.some((wall) => body.boundary.liesAcross(wall, middle.point, PROBED_SPANS * length, tangent))) return [];
  return [...probesBetween(edge, a, middle, near, body), middle, ...probesBetween(edge, middle, b, near, body)];
}

/** A thin wall, a corner or a small hole may lie wholly between two frames. This adds a frame in each. */
function withHiddenStretches(edge: Edge, frames: Frame[], body: Body): Frame[] {
  const spans = frames.slice(1).map((frame, k) => distance(frames[k].point, frame.point));
  const longest = Math.max(...spans);
  function hiddenIn(from: number, to: number, walls: number[] | undefined): Frame[] {
    const middle = (from + to) >> 1;
    const near = body.boundary.within(frames[middle].point, (to - middle + PROBED_SPANS) * longest, walls);
    if (near.length === 0) return frames.slice(from + 1, to + 1);
    if (to - from > 1) return [...hiddenIn(from, middle, near), ...hiddenIn(middle, to, near)];
    const probes = [frames[from], ...probesBetween(edge, frames[from], frames[to], near, body), frames[to]];
    const inside = probes.length > 2 ? probes.map(body.isInside) : [];
    const changes = [...inside.keys()].filter((k) => k > 0 && inside[k] !== inside[k - 1]);
    return [...changes.slice(1).map((end, k) => probes[(changes[k] + end - 1) >> 1]), frames[to]];
  }
  return [frames[0], ...hiddenIn(0, frames.length - 1, undefined)];
}

/** The stretches of a curve that are inside the body. */
export function clip(edge: Edge, curve: Curve, body: Body): Curve[] {
  const { solid, isInside } = body;
  if (curve.frames.length === 1) return isInside(curve.frames[0]) ? [curve] : [];
  let frames = withHiddenStretches(edge, resample(edge, curve.frames, EDGE_SAMPLES), body);
  let inside = frames.map(isInside);
  const gap = inside.indexOf(false);
  if (curve.closed && gap < 0) return [{ frames: resample(edge, curve.frames, FRONT_SAMPLES), closed: true }];
  if (curve.closed) {
    const startAtGap = <T>(list: T[]) => [...list.slice(gap, -1), ...list.slice(0, gap + 1)];
    [frames, inside] = [startAtGap(frames), startAtGap(inside)];
  }
  const stretches: Curve[] = [];
  for (let first = inside.indexOf(true); first >= 0;) {
    let last = first;
    while (inside[last + 1]) last++;
    const start = exitBetween(edge, solid, frames[first], frames[first - 1] ?? frames[first]);
    const end = exitBetween(edge, solid, frames[last], frames[last + 1] ?? frames[last]);
    const length = distance(start.point, frames[(first + last) >> 1].point) + distance(end.point, frames[last].point);
    const apart = ({ point }: Frame) =>
      Math.min(distance(point, start.point), distance(point, end.point)) > length / 2000;
    const between = edge.lst.linear ? [] : frames.slice(first, last + 1).filter(apart);
    if (length > 0) stretches.push({ frames: resample(edge, [start, ...between, end], FRONT_SAMPLES), closed: false });
    first = inside.indexOf(true, last + 1);
  }
  return stretches;
}
