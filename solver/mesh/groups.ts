/** What the names in a study's `on`, `group` and `symmetry` stand for in a mesh. */
import { InputError } from '../errors.ts';
import { counting } from '../lists.ts';
import { describeUnknown, matchName } from '../study/names.ts';
import { cellCount, makeGroup, nodeCount, nodesOfFace, type Group, type Mesh } from './mesh.ts';
import { topologyOf } from './topology.ts';

export function findGroup(mesh: Mesh, name: string, path: string): Group {
  const names = [...mesh.groups.keys()];
  const own = matchName(name, names);
  if (own !== undefined) return mesh.groups.get(own)!;
  if (matchName(name, ['boundary'])) return makeGroup({ faces: topologyOf(mesh).boundary });
  if (matchName(name, ['all'])) return makeGroup({ cells: counting(cellCount(mesh)) });
  throw new InputError(describeUnknown('group', name, [...names, 'boundary']), path);
}

/** The group's own faces; for a group of nodes, the boundary faces that they cover. */
export function facesOfGroup(mesh: Mesh, group: Group): Int32Array {
  if (group.faces.length > 0 || group.nodes.length === 0) return group.faces;
  const named = new Uint8Array(nodeCount(mesh));
  for (const node of group.nodes) named[node] = 1;
  return topologyOf(mesh).boundary.filter((face) => nodesOfFace(mesh, face).every((node) => named[node]));
}

/** The faces behind a list of names, each once. */
export function facesNamed(mesh: Mesh, names: string[], path: string): Set<number> {
  const faces = new Set<number>();
  for (const name of names) {
    const found = facesOfGroup(mesh, findGroup(mesh, name, path));
    if (found.length === 0) throw new InputError(`the group "${name}" holds no faces. Name a face of the body.`, path);
    for (const face of found) faces.add(face);
  }
  return faces;
}
