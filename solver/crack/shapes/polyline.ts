import {
  along,
  cross,
  distance,
  dot,
  norm,
  scale,
  subtract,
  unit,
  distanceToSegment,
  type Vec3,
} from '../../vector.ts';
import type { CrackShape, Edge, Level, Patch } from '../shape.ts';
import { LEAST_KINK } from '../tolerances.ts';
import { faceEachOther, plane, straightEdge } from './straight.ts';

/** The crack counts as straight behind a tip until it has turned by this angle. */
const SHARP_TURN = Math.PI / 180;

/** The points at which the polyline really turns, and its ends. */
function corners(points: Vec3[]): Vec3[] {
  const kept = [points[0]];
  for (let k = 1; k < points.length - 1; k++) {
    const [before, after] = [subtract(points[k], kept[kept.length - 1]), subtract(points[k + 1], points[k])];
    if (norm(cross(unit(before), unit(after))) > LEAST_KINK) kept.push(points[k]);
  }
  return [...kept, points[points.length - 1]];
}

/** The straight distance from the first point to the first sharp kink, or to the nearest part beyond it. */
function straightDepth(points: Vec3[]): number {
  const direction = (k: number) => unit(subtract(points[k + 1], points[k]));
  let end = 1;
  while (end < points.length - 1 && dot(direction(0), direction(end)) > Math.cos(SHARP_TURN)) end++;
  const beyond = points.slice(end + 1).map((point, k) => distanceToSegment(points[0], points[end + k], point));
  return Math.min(distance(points[0], points[end]), ...beyond);
}

/**
 * The angle about a tip as the sum of the angles that the segments subtend, each of which jumps on its own
 * segment, and of the angle about the far end, which jumps on the shadow. `near` is the end toward the tip.
 */
function windingAngle(patches: Required<Patch>[], near: 0 | 1, ahead: Vec3): Edge['angle'] {
  const last = patches[near === 1 ? 0 : patches.length - 1];
  const sum = (valueOf: (level: Level) => number) => {
    let angle = 0;
    for (const patch of patches) {
      const height = valueOf(patch.lsn);
      angle += Math.atan2(height, valueOf(patch.ends[near]));
      if (patch !== last) angle -= Math.atan2(height, -valueOf(patch.ends[1 - near]));
    }
    return angle;
  };
  const offset = sum((level) => level.at(ahead));
  return (valueOf) => sum(valueOf) - offset;
}

export function polyline(given: Vec3[]): CrackShape {
  const points = corners(given);
  const segments = points.slice(1).map((end, k) => {
    const tangent = unit(subtract(end, points[k]));
    return { start: points[k], end, tangent, normal: [-tangent[1], tangent[0], 0] as Vec3 };
  });
  const patches = segments.map(({ start, end, tangent, normal }, k): Required<Patch> => {
    const ends = [plane(start, scale(tangent, -1)), plane(end, tangent)];
    // At a kink each segment ends on the line of the next, so that the two meet exactly however they are snapped.
    const bounds = [-1, 1].map((step, side) => {
      const other = segments[k + step];
      return other ? plane(other.start, scale(other.normal, step * Math.sign(dot(other.normal, tangent)))) : ends[side];
    });
    return { lsn: plane(start, normal), bounds, ends };
  });

  const edges = ([0, 1] as const).map((end): Edge => {
    const k = end * (segments.length - 1);
    const fromTip = end === 0 ? points : points.toReversed();
    const frame = { point: fromTip[0], e1: scale(segments[k].tangent, end ? 1 : -1), e2: segments[k].normal };
    const edge = straightEdge(patches[k].lsn, frame, 2);
    patches[k].bounds[end] = patches[k].ends[end] = edge.lst;
    const ahead = along(frame.point, 1e-3 * distance(fromTip[0], fromTip[1]), frame.e1);
    return { ...edge, depth: straightDepth(fromTip), angle: windingAngle(patches, end, ahead) };
  });
  faceEachOther(edges[0], edges[1]);
  return { patches, edges, size: segments.reduce((sum, { start, end }) => sum + distance(start, end), 0) };
}
