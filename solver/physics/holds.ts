/** The supports that act over faces, cells or groups of nodes, taken apart into one direction each. */
import { InputError } from '../errors.ts';
import { SMOOTH } from '../mesh/boundary.ts';
import { CellMap } from '../mesh/cell-map.ts';
import { facesNamed, facesOfGroup, findGroup } from '../mesh/groups.ts';
import { areaVector, faceCorners, faceNormal } from '../mesh/measures.ts';
import { cellOfFace, localFaceOf, nodesOf, nodesOfFace, type Mesh } from '../mesh/mesh.ts';
import { fromAxis } from '../mesh/solid.ts';
import { topologyOf } from '../mesh/topology.ts';
import type { Layout } from '../crack/layout.ts';
import { constantField } from '../study/constant-field.ts';
import type { Field, Model, Support } from '../study/model.ts';
import { add, centroid, dot, scale, subtract, unit, vectorAt, type Vec3 } from '../vector.ts';

export interface Hold {
  path: string;
  /** One for each load case that shares the supports. */
  values: Field[];
  faces: Set<number>;
  cells: Set<number>;
  /** Nodes that are on none of the faces. */
  nodes: number[];
  /** The direction that is held; undefined for the outward normal, which `normalAt` then gives. */
  direction?: Vec3;
  normalAt(face: number, node: number): Vec3;
}

export const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The outward normal of a face at one of its nodes, which on a curved face is not that of its corners. */
function normalOnFace(map: CellMap, face: number, node: number): Vec3 {
  const { type } = map.load(cellOfFace(face));
  const corners = type.faces[localFaceOf(face)].map((corner) => type.reference[corner]);

  const xi = type.reference[nodesOf(map.mesh, map.cell).indexOf(node)];
  // The apex of a pyramid has no Jacobian of its own.
  map.moveTo(type.family === 'pyramid' ? centroid(corners) : xi);
  return unit(map.toSpace(areaVector(corners)));
}

/** One normal per node on a smooth surface, or it would be held in several directions; one per side at an edge. */
function smoothNormals(model: Model, mesh: Mesh, faces: Set<number>): Hold['normalAt'] {
  const map = new CellMap(mesh);
  const around = new Map<number, Vec3[]>();
  for (const face of faces) {
    for (const node of nodesOfFace(mesh, face))
      around.set(node, [...(around.get(node) ?? []), normalOnFace(map, face, node)]);
  }
  const walls = (model.body.type === 'import' ? [] : model.body.holes).map((hole) => ({
    hole,
    faces: new Set(mesh.groups.get(hole.name)?.faces),
  }));
  const planes: Vec3[] = [...AXES, ...AXES.map((axis) => scale(axis, -1))];
  return (face, node) => {
    const wall = walls.find((candidate) => candidate.faces.has(face));
    if (wall) return scale(unit(fromAxis(wall.hole, vectorAt(mesh.coordinates, node))), -1);
    const own = normalOnFace(map, face, node);
    const normal = unit(
      around
        .get(node)!
        .filter((other) => dot(other, own) > SMOOTH)
        .reduce(add),
    );
    // Rounded coordinates make a plane face slightly uneven, which must not hold it along its plane.
    const plane = planes.find((known) => Math.hypot(...subtract(known, normal)) < 1e-4);
    if (!plane && planes.length < 40) planes.push(normal);
    return plane ?? normal;
  };
}

function placeOf(mesh: Mesh, { on, path }: Support & { type: 'on' }): Pick<Hold, 'faces' | 'cells' | 'nodes'> {
  const groups = on.map((name) => findGroup(mesh, name, `${path}.on`));
  const empty = on.find((_, k) => Object.values(groups[k]).every((list) => list.length === 0));
  if (empty !== undefined) throw new InputError(`the group "${empty}" is empty.`, `${path}.on`);
  const faces = new Set(groups.flatMap((group) => [...facesOfGroup(mesh, group)]));
  const cells = new Set(groups.flatMap((group) => [...group.cells]));
  const nodes = new Set(groups.flatMap((group) => [...group.nodes]));
  for (const face of nodes.size > 0 ? faces : []) for (const node of nodesOfFace(mesh, face)) nodes.delete(node);
  for (const cell of nodes.size > 0 ? cells : []) for (const node of nodesOf(mesh, cell)) nodes.delete(node);

  return { faces, cells, nodes: [...nodes] };
}

/** `alike` is the same support in each load case: only its values differ. */
export function holdsOfSupport(model: Model, mesh: Mesh, alike: (Support & { type: 'on' })[]): Hold[] {
  const [{ path, components, normal }] = alike;
  const place = placeOf(mesh, alike[0]);
  const holds = AXES.flatMap((direction, axis): Hold[] => {
    if (!components[axis]) return [];
    return [
      {
        path,
        ...place,
        values: alike.map((support) => support.components[axis]!),
        direction,
        normalAt: () => direction,
      },
    ];
  });
  if (!normal) return holds;
  if (place.faces.size === 0) throw new InputError('DNOR needs a face, and the group holds none.', `${path}.on`);
  const values = alike.map((support) => support.normal!);
  const normalAt = smoothNormals(model, mesh, place.faces);
  return [...holds, { path, values, faces: place.faces, cells: new Set(), nodes: [], normalAt }];
}

/** Mirror planes, and the axis of a body of revolution, do not move across themselves. */
export function holdsOfSymmetry(model: Model, mesh: Mesh, layout: Layout, cases: number): Hold[] {
  const fixed = (path: string, faces: Set<number>, direction: Vec3): Hold => {
    const values = new Array<Field>(cases).fill(constantField(0, path));
    return { path, values, faces, cells: new Set(), nodes: [], direction, normalAt: () => direction };
  };
  const holds = model.symmetry.map((name, k) =>
    fixed('symmetry', facesNamed(mesh, [name], 'symmetry'), layout.mirrors[k].normal),
  );
  if (model.analysis !== 'axisymmetric') return holds;
  const onAxis = (face: number) =>
    faceNormal(mesh, face)[0] < 0 && faceCorners(mesh, face).every(([x]) => Math.abs(x) < 1e-9 * layout.solid.size);
  return [...holds, fixed('analysis', new Set(topologyOf(mesh).boundary.filter(onAxis)), AXES[0])];
}
