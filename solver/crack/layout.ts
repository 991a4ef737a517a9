/** Where a study's cracks and their fronts lie in the body, before any cell is cut. */
import { boundaryOf } from '../mesh/boundary.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { heightOver, mirrorOf, type Mirror } from '../mesh/mirrors.ts';
import { solidOf, type Solid } from '../mesh/solid.ts';
import type { Crack, Model } from '../study/model.ts';
import { along, dot, type Vec3 } from '../vector.ts';
import { clip, resample } from './clip.ts';
import { Front, type Station } from './front.ts';
import { intoMirror } from './into-mirror.ts';
import type { CrackShape, Edge, Frame } from './shape.ts';
import { shapeOf } from './shapes/index.ts';
import { MOUTH, SQUARE } from './tolerances.ts';

export interface Layout {
  solid: Solid;
  /** The model's, with those that all but lie in a mirror moved into it. */
  cracks: Crack[];
  shapes: CrackShape[];
  fronts: Front[];
  /** The planes of the `symmetry` faces. */
  mirrors: Mirror[];
}

/** Whether the crack lies, at this frame, in a plane of symmetry: the body then holds one of its lips only. */
function liesInMirror({ mirrors, solid }: Pick<Layout, 'mirrors' | 'solid'>, { point, e2 }: Frame): boolean {
  return mirrors.some(
    (mirror) => Math.abs(dot(mirror.normal, e2)) > 1 - 1e-9 && Math.abs(heightOver(mirror, point)) < 1e-7 * solid.size,
  );
}

/** The same along a whole front. */
export const isHalved = (layout: Layout, front: Front): boolean =>
  front.samples.every((frame) => liesInMirror(layout, frame));

/** Whether a crack has an edge, but none of it inside the body. */
export function isFrontless({ shapes, fronts }: Layout, crack: number): boolean {
  return shapes[crack].edges.length > 0 && fronts.every((front) => front.crack !== crack);
}

/** The ends of a 3D front that lie on a surface of the body, other than a mirror square to the front. */
export function surfaceEnds({ mirrors }: Layout, front: Front): Station[] {
  if (front.closed || front.length === 0) return [];
  const onMirror = ({ point, e3 }: Station) =>
    mirrors.some(
      (mirror) =>
        Math.abs(dot(mirror.normal, e3)) > SQUARE && Math.abs(heightOver(mirror, point)) < 1e-6 * front.length,
    );
  return [front.at(0), front.at(front.length)].filter((end) => !onMirror(end));
}

/**
 * How far the body reaches on one side of an open 3D front, where it reaches farthest; `most` if that is nearly so far.
 * The distance to the walls misses this where the front runs into the very surfaces that bound the crack or its ligament.
 */
export function reachOfBody({ solid }: Layout, front: Front, side: 'ahead' | 'behind', most: number): number {
  const reaches = (depth: number) =>
    front.samples.some(({ point, e1 }) => solid.contains(along(point, side === 'ahead' ? depth : -depth, e1)));
  let [low, high] = [0, 0.9 * most];
  if (front.closed || front.length === 0 || reaches(high)) return most;
  for (let halving = 0; halving < 24; halving++) {
    if (reaches((low + high) / 2)) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  return high;
}

/**
 * Carries an edge that has no front on into the open space before it. The crack then parts the boundary cleanly,
 * although the study's numbers are rounded and the mesh follows a curved wall only roughly.
 */
function clearMouth(edge: Edge, solid: Solid, size: number): void {
  const frames = edge.curves(solid.box).flatMap((curve) => resample(edge, curve.frames, 8));
  const open = (length: number) => frames.every(({ point, e1 }) => !solid.contains(along(point, length, e1)));
  let clear = 0;
  for (let length = 4 * MOUTH * size; length < size / 2 && open(length); length *= 1.25) clear = length;
  edge.extend?.(clear / 2);
}

/** The length by which a crack's tolerances are measured. */
const sizeOf = (shape: CrackShape, solid: Solid) => Math.min(shape.size ?? solid.size / 100, solid.size);

/** Whether a point of a crack's edge belongs to a front. */
export function isInBody(setting: Pick<Layout, 'mirrors' | 'solid'>, shape: CrackShape, frame: Frame): boolean {
  const { solid } = setting;
  const { point, e1, e2 } = frame;
  const hair = MOUTH * sizeOf(shape, solid);
  const isBuried = (direction: Vec3) => [-1, 1].every((sign) => solid.contains(along(point, sign * hair, direction)));
  // Where a 3D front runs into a surface at an angle, its last hair counts as outside; `clip` restores it.
  return solid.contains(point) && isBuried(e1) && (liesInMirror(setting, frame) || isBuried(e2));
}

function frontsOf(crack: number, shape: CrackShape, mesh: Mesh, setting: Pick<Layout, 'mirrors' | 'solid'>): Front[] {
  const { solid } = setting;
  const size = sizeOf(shape, solid);
  const isInside = (frame: Frame) => isInBody(setting, shape, frame);
  const body = { solid, boundary: boundaryOf(mesh), hair: MOUTH * size, isInside };
  return shape.edges.flatMap((edge) => {
    const stretches = edge.curves(solid.box).flatMap((curve) => clip(edge, curve, body));
    if (stretches.length === 0 && edge.extend) clearMouth(edge, solid, size);
    return stretches.map((stretch) => new Front(crack, edge, stretch));
  });
}

export function layOutCracks(model: Model, mesh: Mesh): Layout {
  const solid = solidOf(model.body, mesh);
  const mirrors = model.symmetry.map((name) => mirrorOf(mesh, name, solid.size));
  const shapeFor = (crack: Crack) => shapeOf(crack, solid.box, model.dim);
  const cracks = model.cracks.map((crack) =>
    mirrors.reduce((laid, mirror) => intoMirror(laid, mirror, solid, shapeFor(laid).size), crack),
  );
  const shapes = cracks.map(shapeFor);
  const fronts = shapes.flatMap((shape, crack) => frontsOf(crack, shape, mesh, { solid, mirrors }));
  return { solid, cracks, shapes, fronts, mirrors };
}
