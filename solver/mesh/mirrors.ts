/** The planes of a mesh's `symmetry` faces. */
import { InputError } from '../errors.ts';
import { add, along, dot, subtract, unit, vectorAt, type Vec3 } from '../vector.ts';
import { facesNamed } from './groups.ts';
import { areaVector, boundsOf, diagonalOf, faceCorners } from './measures.ts';
import { nodesOfFace, type Mesh } from './mesh.ts';

export interface Mirror {
  point: Vec3;
  normal: Vec3;
}

/** A file's rounding may leave a plane uneven by this share of the body. */
export const UNEVEN = 1e-5;

export const heightOver = ({ point, normal }: Mirror, x: Vec3): number => dot(subtract(x, point), normal);
export const ontoMirror = (mirror: Mirror, x: Vec3): Vec3 => along(x, -heightOver(mirror, x), mirror.normal);

export function mirrorOf(mesh: Mesh, name: string, bodySize: number): Mirror {
  const faces = [...facesNamed(mesh, [name], 'symmetry')].map((face) => faceCorners(mesh, face));
  const mirror = { point: faces[0][0], normal: unit(faces.map(areaVector).reduce(add)) };
  if (faces.flat().every((corner) => Math.abs(heightOver(mirror, corner)) < UNEVEN * bodySize)) return mirror;
  throw new InputError(`"${name}" is not plane, so it cannot be a mirror.`, 'symmetry');
}

/** The mesh with the nodes of its mirrors moved onto their planes, so that a crack can lie exactly in one. */
export function withFlatMirrors(mesh: Mesh, names: string[]): Mesh {
  if (names.length === 0) return mesh;
  const size = diagonalOf(boundsOf(mesh.coordinates));
  const mirrors = names.map((name) => ({
    ...mirrorOf(mesh, name, size),
    nodes: new Set([...facesNamed(mesh, [name], 'symmetry')].flatMap((face) => nodesOfFace(mesh, face))),
  }));
  const coordinates = mesh.coordinates.slice();
  // Where two mirrors meet, the second moves a node a trifle off the first.
  for (const mirror of [...mirrors, ...mirrors]) {
    for (const node of mirror.nodes) coordinates.set(ontoMirror(mirror, vectorAt(coordinates, node)), 3 * node);
  }
  return { ...mesh, coordinates };
}
