/** Turns the groups of a draft, with cells of every dimension, into the cells, faces and nodes of the body. */
import { describeCount } from '../../../limits.ts';
import { listAt } from '../../../lists.ts';
import { faceId, typeOf, type Cells, type Group } from '../../../mesh/mesh.ts';
import { topologyOf } from '../../../mesh/topology.ts';
import { quote } from '../../../study/names.ts';
import type { Draft, DraftGroup } from '../draft.ts';
import { integerList, type NumberList } from '../lists.ts';
import type { Body } from './cells.ts';

function sortedOnce(list: NumberList<Int32Array>): Int32Array {
  return list.values.sort().filter((value, k, values) => value >= 0 && (k === 0 || value !== values[k - 1]));
}

/** The face with exactly these corners, or -1. Of the two names of an inner face, the lower. */
function findFace(mesh: Cells, corners: number[]): number {
  if (corners.includes(-1)) return -1;
  const { nodeCells } = topologyOf(mesh);
  const fewest = corners.map((node) => listAt(nodeCells, node)).reduce((a, b) => (b.length < a.length ? b : a));
  for (const cell of fewest) {
    const start = mesh.cellStart[cell];
    const isSame = (face: number[]) =>
      face.length === corners.length && face.every((corner) => corners.includes(mesh.cellNodes[start + corner]));
    const local = typeOf(mesh, cell).faces.findIndex(isSame);
    if (local >= 0) return faceId(cell, local);
  }
  return -1;
}

function addSkin(mesh: Cells, cell: number, faces: NumberList<Int32Array>): void {
  const { opposite } = topologyOf(mesh);
  typeOf(mesh, cell).faces.forEach((_, local) => opposite[faceId(cell, local)] < 0 && faces.push(faceId(cell, local)));
}

function buildGroup(draft: Draft, { mesh, cellIndex, nodeIndex }: Body, name: string, given: DraftGroup): Group {
  const [cells, faces, nodes] = [integerList(), integerList(), integerList()];
  let strays = 0;
  const addCell = (cell: number) => {
    const kind = draft.cellKinds[cell];
    if (kind.dim === mesh.dim) return cells.push(cellIndex[cell]);
    const own = Array.from(draft.nodesOf(cell), (node) => nodeIndex[node]);
    const corners = [...new Set(own.slice(0, kind.corners))];
    if (kind.dim < mesh.dim - 1) return own.forEach((node) => nodes.push(node));
    const face = findFace(mesh, corners);
    // The side of a collapsed cell may have shrunk to a line or a point.
    if (face < 0 && (corners.length >= mesh.dim || corners.includes(-1))) strays++;
    faces.push(face);
  };
  given.cells.values.forEach(addCell);
  for (const cell of given.skins.values) {
    if (cellIndex[cell] >= 0) addSkin(mesh, cellIndex[cell], faces);
    else addCell(cell);
  }
  for (const node of given.nodes.values) nodes.push(nodeIndex[node]);

  const group = { cells: sortedOnce(cells), faces: sortedOnce(faces), nodes: sortedOnce(nodes) };
  if (strays && group.faces.length) {
    const what = `${describeCount(strays)} ${mesh.dim === 2 ? 'lines' : 'faces'} of the group ${quote(name)}`;
    draft.warnings.push(`${what} are not sides of the body's cells, and are left out of it.`);
  }
  return group;
}

export function buildGroups(draft: Draft, body: Body): Map<string, Group> {
  return new Map([...draft.groups].map(([name, group]) => [name, buildGroup(draft, body, name, group)]));
}
