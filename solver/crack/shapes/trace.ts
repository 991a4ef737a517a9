/** Finds the edges of a crack that is known only through a projection onto them. */
import { InputError } from '../../errors.ts';
import { diagonalOf, distanceToBox, type Box } from '../../mesh/measures.ts';
import { along, cross, describePoint, distance, dot, distanceToSegment, type Vec3 } from '../../vector.ts';
import type { Curve, Frame } from '../shape.ts';
import { SAMPLE_TURN } from '../tolerances.ts';

type Projection = (point: Vec3) => Frame | undefined;

const SEEDS = 600;
const MOST_SAMPLES = 20_000;

/** Points spread evenly through a box without lining up: an additive recurrence on the root of x⁴ = x + 1. */
export function scatter({ min, max }: Box, count: number): Vec3[] {
  const powers = [1, 2, 3].map((power) => 1.2207440846057596 ** power);
  const at = (n: number, k: number) => min[k] + (max[k] - min[k]) * ((0.5 + (n + 1) / powers[k]) % 1);
  return Array.from({ length: count }, (_, n) => [at(n, 0), at(n, 1), at(n, 2)]);
}

/** Follows the edge along `sense` times e3 until it closes or has left the box. */
function march(project: Projection, start: Frame, sense: number, box: Box, path: string): Curve {
  const size = diagonalOf(box);
  const frames = [start];
  let step = size / 200;
  while (frames.length < MOST_SAMPLES && step > 1e-9 * size) {
    const last = frames[frames.length - 1];
    if (distanceToBox(box, ...last.point) > 1e-9 * size) return { frames, closed: false };
    const target = along(last.point, sense * step, cross(last.e1, last.e2));
    const next = project(target);
    const agreement = next ? Math.min(dot(last.e1, next.e1), dot(last.e2, next.e2)) : -1;
    if (!next || agreement < Math.cos(SAMPLE_TURN) || distance(next.point, target) > step / 10) {
      step /= 2;
    } else if (frames.length > 8 && distance(next.point, start.point) < step) {
      return { frames: [...frames, start], closed: true };
    } else {
      frames.push(next);
      if (agreement > Math.cos(SAMPLE_TURN / 2)) step = Math.min(1.5 * step, size / 200);
    }
  }
  const place = describePoint(frames[frames.length - 1].point, 3);
  throw new InputError(`the front has a corner near ${place}, where K is not defined. Make lsn and lst smooth.`, path);
}

export function traceEdge(project: Projection, box: Box, dim: number, path: string): Curve[] {
  const size = diagonalOf(box);
  const curves: Curve[] = [];
  const passesThrough = ({ frames }: Curve, point: Vec3) =>
    frames.some(({ point: here }, k) => {
      if (k === 0) return distance(here, point) < 1e-8 * size;
      return distanceToSegment(point, frames[k - 1].point, here) < distance(frames[k - 1].point, here) / 4;
    });
  for (const seed of scatter(box, SEEDS)) {
    const start = project(seed);
    if (!start || distanceToBox(box, ...start.point) > 1e-9 * size) continue;
    if (curves.some((curve) => passesThrough(curve, start.point))) continue;
    const forward = dim === 2 ? { frames: [start], closed: false } : march(project, start, 1, box, path);
    const backward = dim === 2 || forward.closed ? [] : march(project, start, -1, box, path).frames.slice(1);
    curves.push({ frames: [...backward.reverse(), ...forward.frames], closed: forward.closed });
  }
  return curves;
}
