/** How much room there is around each front, which sets its rings, its enrichment and the automatic mesh. */
import { touchingError } from '../crack/check-cut.ts';
import type { Front, Station } from '../crack/front.ts';
import { isHalved, reachOfBody, surfaceEnds, type Layout } from '../crack/layout.ts';
import { distanceToCrack } from '../crack/shape.ts';
import { MOUTH, SQUARE } from '../crack/tolerances.ts';
import { InputError } from '../errors.ts';
import { boundaryOf, Faces } from '../mesh/boundary.ts';
import { facesOfGroup, findGroup } from '../mesh/groups.ts';
import { faceCorners, faceNormal } from '../mesh/measures.ts';
import { cellCount, cellOfFace, faceId, type Mesh } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import type { Model } from '../study/model.ts';
import { describePoint, distance, dot, subtract, type Vec3 } from '../vector.ts';
import { sameLaw } from './elasticity.ts';
import type { Materials } from './materials.ts';

/** The lists hold one value for each sample of the front. */
export interface Surroundings {
  front: Front;
  /** The distance to the boundary or to another crack. The surfaces in `open` count only where they lie ahead of it all. */
  ligament: number[];
  /** The same, also to whatever else the tip's own fields cannot describe: kinks, other fronts, materials, loads. */
  clearance: number[];
  /** The boundary faces that a ring may reach: those that the front runs into, and a mirror that the crack lies in. */
  open: Set<number>;
  /** The body is one half of a crack that lies in a plane of symmetry. */
  halved: boolean;
  /** The ends of the front near which K changes fast in a thin layer, as under a free surface. */
  steepEnds: Vec3[];
}

/** Whether a face lies in the plane of the crack at the front's first sample. */
function inCrackPlane(mesh: Mesh, face: number, front: Front): boolean {
  const { point, e2 } = front.samples[0];
  const corners = faceCorners(mesh, face);
  return corners.every(
    (corner) => Math.abs(dot(subtract(corner, point), e2)) <= 1e-4 * distance(corners[0], corners[1]),
  );
}

/** The smooth surfaces that a front's end lies on, from the faces `near` it: up to three, at a corner of the body. */
function surfacesAt(boundary: Faces, near: number[], end: Vec3, tolerance: number): Set<number> {
  const surfaces = new Set<number>();
  for (let count = 0; count < 3; count++) {
    const rest = near.filter((k) => !surfaces.has(boundary.faces[k]));
    const { distance: gap, place } = boundary.nearest(end, rest);
    if (place < 0 || (count > 0 && gap >= tolerance)) break;
    for (const face of boundary.surfaceAround(place)) surfaces.add(face);
  }
  return surfaces;
}

export function openFaces(mesh: Mesh, front: Front, halved: boolean): Set<number> {
  const open = new Set(halved ? topologyOf(mesh).boundary.filter((face) => inCrackPlane(mesh, face, front)) : []);
  if (mesh.dim === 2 || front.closed) return open;
  const boundary = boundaryOf(mesh);
  const near = boundary.around(front.box, (face) => !open.has(face));
  // Each end is taken by itself: both may lie on one surface.
  for (const { point } of [front.at(0), front.at(front.length)]) {
    for (const face of surfacesAt(boundary, near, point, 1e-6 * front.length)) open.add(face);
  }
  return open;
}

function materialBoundaries(mesh: Mesh, materials: Materials): number[] {
  const { opposite } = topologyOf(mesh);
  const faces: number[] = [];
  for (let face = 0; !materials.uniform && face < faceId(cellCount(mesh), 0); face++) {
    const [cell, other] = [cellOfFace(face), cellOfFace(opposite[face])];
    if (opposite[face] > face && !sameLaw(materials.ofCell(cell), materials.ofCell(other))) faces.push(face);
  }
  return faces;
}

/** K runs smoothly into an end only if that is square to its surface, and either slides on it or has no lateral contraction. */
function steepEndsOf(model: Model, mesh: Mesh, layout: Layout, front: Front): Vec3[] {
  const boundary = boundaryOf(mesh);
  const isSteep = ({ point, e3 }: Station) => {
    const touching = boundary.within(point, 1e-3 * front.length).map((k) => boundary.faces[k]);
    const square = touching.filter((face) => Math.abs(dot(faceNormal(mesh, face), e3)) > SQUARE);
    const supports = model.supports
      .filter((support) => support.type === 'on')
      .filter(({ on, path }) =>
        on.some((name) =>
          facesOfGroup(mesh, findGroup(mesh, name, `${path}.on`)).some((face) => square.includes(face)),
        ),
      );
    const grips = supports.some(({ components }) => components.some((held, k) => held && Math.abs(e3[k]) < SQUARE));
    const contracts = !front.straight || model.materials.some(({ nu }) => nu !== 0);
    return square.length === 0 || (supports.length > 0 ? grips : contracts);
  };
  return surfaceEnds(layout, front)
    .filter(isSteep)
    .map(({ point }) => point);
}

/** The points at which a force acts or a support may react. */
function loadedPoints(model: Model): Vec3[] {
  const supports = [...model.supports, ...model.loadCases.flatMap((loadCase) => loadCase.supports)];
  const held = supports.flatMap<{ at: Vec3 }>((support) =>
    support.type === 'on' ? [] : support.type === 'at' ? [support] : support.terms,
  );
  const forces = model.loadCases.flatMap(({ loads }) =>
    loads.flatMap((load) => (load.type === 'point-force' ? [load] : [])),
  );
  return [...held, ...forces].map(({ at }) => at);
}

function distanceToOtherCracks(model: Model, { shapes, solid }: Layout, front: Front, point: Vec3): number {
  return shapes.reduce((least, shape, crack) => {
    const gap = crack === front.crack ? Infinity : distanceToCrack(shape, point);
    const touches = gap < MOUTH * Math.min(shapes[front.crack].size ?? solid.size / 100, solid.size);
    if (touches) throw touchingError(model, front.crack, crack, describePoint(point, model.dim));
    return Math.min(least, gap);
  }, Infinity);
}

/** Lowers values until they change by no more than half the arc length between their samples. */
function evenOut(front: Front, values: number[]): number[] {
  return front.samples.map(({ point }) =>
    front.samples.reduce((least, other, k) => Math.min(least, values[k] + distance(point, other.point) / 2), Infinity),
  );
}

export function surroundingsOf(model: Model, mesh: Mesh, layout: Layout, materials: Materials): Surroundings[] {
  const boundary = boundaryOf(mesh);
  const interfaces = new Faces(mesh, Int32Array.from(materialBoundaries(mesh, materials)));
  const loaded = loadedPoints(model);
  return layout.fronts.map((front) => {
    const points = front.samples.map(({ point }) => point);
    const halved = isHalved(layout, front);
    const open = openFaces(mesh, front, halved);
    const walls = boundary.around(front.box, (face) => !open.has(face));
    const changes = interfaces.around(front.box, (face) => mesh.dim === 3 || !inCrackPlane(mesh, face, front));
    const reach = front.reach();

    const gaps = points.map((point) =>
      Math.min(
        layout.solid.size,
        boundary.nearest(point, walls).distance,
        distanceToOtherCracks(model, layout, front, point),
      ),
    );
    const ahead = reachOfBody(layout, front, 'ahead', Math.max(...gaps));
    const ligament = gaps.map((gap) => Math.min(gap, ahead));
    const clearance = points.map((point, k) => {
      const fronts = layout.fronts.map((other) => (other === front ? Infinity : other.nearest(point).distance));
      const room = Math.min(ligament[k], reach[k], front.edge.depth ?? Infinity, ...fronts);
      const change = interfaces.nearest(point, changes).distance;
      if (change < 1e-3 * room) throw materialError(model, front, point);
      // A support on the front itself can only be there to stop a rigid motion.
      const loads = loaded
        .map((at) => distance(at, point))
        .filter((gap, n) => gap < room && front.nearest(loaded[n]).distance > room / 100);
      return Math.min(room, change, ...loads);
    });
    return {
      front,
      ligament,
      clearance: evenOut(front, clearance),
      open,
      halved,
      steepEnds: steepEndsOf(model, mesh, layout, front),
    };
  });
}

function materialError(model: Model, front: Front, point: Vec3): InputError {
  const { name, path } = model.cracks[front.crack];
  const limit =
    model.dim === 3 ? 'That is supported in 2D only.' : 'K is defined there only for a crack that runs along it.';
  return new InputError(
    `the front of "${name}" lies on a boundary between materials near ${describePoint(point, model.dim)}. ${limit}`,
    path,
  );
}
