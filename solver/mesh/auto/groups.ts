/** Hands the groups of the coarse mesh down to its descendants. */
import { listAt, transpose, type Lists } from '../../lists.ts';
import { cellCount, cellOfFace, faceId, localFaceOf, makeGroup, nodeCount, type Cells, type Group } from '../mesh.ts';
import { isWithin, type Span } from './coarse.ts';
import type { Simplices } from './simplices.ts';

/** `mesh` is the quadratic form of `cells`. */
export function inheritGroups(cells: Simplices, mesh: Cells): Map<string, Group> {
  const { mesh: coarse, nodeSpans, namedMiddles } = cells.coarse;
  const start = new Int32Array(cells.cellCount + 1).map((_, cell) => cell);
  const children = transpose({ start, items: cells.root.subarray(0, cells.cellCount) }, cellCount(coarse));
  const groups = new Map<string, Group>();
  for (const [name, group] of coarse.groups) {
    const nodes = new Set(group.nodes);
    namedMiddles.forEach((middle, k) => middle.groups.includes(name) && nodes.add(nodeCount(coarse) + k));
    for (const [root, spans] of nodeSpans.get(name) ?? []) {
      for (const cell of listAt(children, root)) addNodesWithin(spans, cells, mesh, cell, nodes);
    }
    const parts = {
      cells: Array.from(group.cells).flatMap((root) => Array.from(listAt(children, root))),
      faces: Array.from(group.faces).flatMap((face) => facesWithin(face, cells, children)),
      nodes: Int32Array.from(nodes).sort(),
    };
    groups.set(name, makeGroup(parts));
  }
  return groups;
}

function facesWithin(rootFace: number, cells: Simplices, children: Lists): number[] {
  const local = localFaceOf(rootFace);
  const owners = listAt(children, cellOfFace(rootFace)).filter((cell) => cells.rootFace(cell, local) >= 0);
  return Array.from(owners, (cell) => faceId(cell, local));
}

function addNodesWithin(parts: Span[], cells: Simplices, mesh: Cells, cell: number, nodes: Set<number>): void {
  const corners = Array.from(cells.spans.subarray(4 * cell, 4 * cell + cells.type.corners));
  const middles = cells.type.edges.map(([a, b]) => corners[a] | corners[b]);
  [...corners, ...middles].forEach((span, k) => {
    if (parts.some((part) => isWithin(span, part))) nodes.add(mesh.cellNodes[mesh.cellStart[cell] + k]);
  });
}
