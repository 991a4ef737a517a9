/** Reads a list of nodes as the lines, surfaces and volumes that it stands for. */
import { listAt } from '../../lists.ts';
import { faceId, nodeCount, nodesOf, nodesOfFace, typeOf, type Mesh } from '../mesh.ts';
import { topologyOf } from '../topology.ts';
import { isWithin, spanOf, type Span } from './coarse.ts';

function cellsAt(mesh: Mesh, nodes: Iterable<number>): Set<number> {
  const { nodeCells } = topologyOf(mesh);
  const cells = new Set<number>();
  for (const node of nodes) for (const cell of listAt(nodeCells, node)) cells.add(cell);
  return cells;
}

/** The edges, faces and whole of a cell whose nodes are all members. */
function fullSpans(mesh: Mesh, cell: number, members: Set<number>): Span[] {
  const { corners, edges, degree } = typeOf(mesh, cell);
  const isMember = Array.from(nodesOf(mesh, cell), (node) => members.has(node));
  const missing = [
    ...isMember.slice(0, corners).flatMap((member, k) => (member ? [] : [1 << k])),
    ...edges.flatMap((edge, k) => (degree === 1 || isMember[corners + k] ? [] : [spanOf(edge)])),
  ];
  const spans = [];
  for (let span = 3; span < 1 << corners; span++) {
    const isCorner = (span & (span - 1)) === 0;
    if (!isCorner && !missing.some((part) => isWithin(part, span))) spans.push(span);
  }
  return spans;
}

/**
 * By cell, the parts that belong to a group of nodes. In a linear mesh, an edge or face that joins boundary nodes
 * through the inside is a short cut across a corner, and does not belong, unless the group is the whole mesh.
 */
export function nodeGroupSpans(mesh: Mesh, nodes: Int32Array): Map<number, Span[]> {
  const spans = new Map<number, Span[]>();
  if (nodes.length === 0) return spans;
  const { opposite, nodeCells } = topologyOf(mesh);
  const members = new Set(nodes);
  const outerFaces = (cell: number) =>
    typeOf(mesh, cell).faces.flatMap((_, local) => (opposite[faceId(cell, local)] < 0 ? [local] : []));
  const isOuter = (node: number) =>
    listAt(nodeCells, node).some((cell) =>
      outerFaces(cell).some((local) => nodesOfFace(mesh, faceId(cell, local)).includes(node)),
    );
  const isWhole = members.size === nodeCount(mesh);
  const inner = isWhole ? members : new Set(nodes.filter((node) => !isOuter(node)));
  for (const cell of cellsAt(mesh, members)) {
    const { faces, degree } = typeOf(mesh, cell);
    const belongs = (span: Span) =>
      degree === 2 ||
      nodesOf(mesh, cell).some((node, k) => isWithin(1 << k, span) && inner.has(node)) ||
      outerFaces(cell).some((local) => isWithin(span, spanOf(faces[local])));
    const full = fullSpans(mesh, cell, members).filter(belongs);
    if (full.length > 0) spans.set(cell, full);
  }
  return spans;
}

/** The middle nodes that a group holds without both ends of their edge. */
export function looseMiddles(mesh: Mesh): { ends: number[]; groups: string[] }[] {
  const loose = new Map<number, { ends: number[]; groups: string[] }>();
  const { nodeCells } = topologyOf(mesh);
  for (const [name, { nodes }] of mesh.groups) {
    const members = new Set(nodes);
    for (const node of members) {
      const [cell] = listAt(nodeCells, node);
      const { corners, edges } = typeOf(mesh, cell);
      const place = nodesOf(mesh, cell).indexOf(node);
      if (place < corners) continue;
      const ends = edges[place - corners].map((k) => nodesOf(mesh, cell)[k]);
      if (ends.every((end) => members.has(end))) continue;
      loose.set(node, { ends, groups: [...(loose.get(node)?.groups ?? []), name] });
    }
  }
  return [...loose.values()];
}
