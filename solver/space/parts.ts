/**
 * The jump enrichment. A part is a region of a cell that no crack separates; a node has one copy for each
 * connected piece that the cracks leave of its support. This spans the same functions as Heaviside enrichment,
 * and needs no sign function, so kinks, several cracks in a cell and meshed cracks are no special cases.
 */
import { piecesOn, type Facet, type Piece } from '../crack/cut-cell.ts';
import type { CutMesh } from '../crack/cut.ts';
import type { Vertex } from '../crack/vertices.ts';
import { appended, counting, listAt, type Lists } from '../lists.ts';
import { distanceToFace } from '../mesh/measures.ts';
import { cellCount, cellOfFace, faceId, localFaceOf, nodeCount, nodesOf, nodesOfFace, typeOf } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { UnionFind } from '../union-find.ts';
import { centroid } from '../vector.ts';

export interface Parts {
  cut: CutMesh;
  /** The cell of each part. Part c is the first region of cell c; further regions follow the last cell. */
  cells: Int32Array;
  /** The parts of each cell that has several, by region. */
  ofCell: Map<number, number[]>;
  /** For each part, a copy for each node of its cell. */
  copies: Lists;
  /** The node of each copy. Copy n is the first copy of node n. */
  nodes: Int32Array;
  /** The nodes that have several copies. */
  doubled: Set<number>;
}

export const partsOf = (parts: Pick<Parts, 'ofCell'>, cell: number): number[] => parts.ofCell.get(cell) ?? [cell];

export function piecesOf(parts: Parts, part: number): Piece[] {
  const cell = parts.cells[part];
  const region = partsOf(parts, cell).indexOf(part);
  const { cells, vertices } = parts.cut;
  return cells.get(cell)?.pieces.filter((piece) => piece.region === region) ?? piecesOn(vertices.simplicesOf(cell));
}

/** Of the facets on the other side of a face, the one at the centre of this one. Mostly it has the same vertices. */
function facingOf({ vertices }: Facet, others: Facet[]): Facet | undefined {
  const twin = others.find((other) => other.vertices.every((vertex) => vertices.includes(vertex)));
  if (twin) return twin;
  const cornersOf = (simplex: Vertex[]) => simplex.map((vertex) => vertex.x);
  const centre = centroid(cornersOf(vertices));
  const gaps = others.map((other) => distanceToFace(centre, cornersOf(other.vertices)));
  return others[gaps.indexOf(Math.min(...gaps))];
}

/** The pairs of parts that hold together across a face. */
function linksAcross(parts: Pick<Parts, 'cut' | 'ofCell'>, face: number, twin: number): [number, number][] {
  const [here, there] = [face, twin].map((id) => {
    const cell = cellOfFace(id);
    const facets = parts.cut.cells.get(cell)?.facets.filter((facet) => facet.face === localFaceOf(id) && !facet.lip);
    return { cell, facets, parts: partsOf(parts, cell) };
  });
  if (!here.facets) return there.facets ? [] : [[here.cell, there.cell]];
  return here.facets.flatMap((facet): [number, number][] => {
    const own = here.parts[facet.piece.region];
    if (there.parts.length === 1) return [[own, there.cell]];
    const facing = facingOf(facet, there.facets!);
    return facing ? [[own, there.parts[facing.piece.region]]] : [];
  });
}

/** The parts around a node, and for each the number of the connected piece that it belongs to. */
function piecesAround(parts: Pick<Parts, 'cut' | 'ofCell'>, node: number, links: Map<number, [number, number][]>) {
  const { mesh } = parts.cut;
  const { nodeCells, opposite } = topologyOf(mesh);
  const cells = [...listAt(nodeCells, node)];
  const around = cells.flatMap((cell) => partsOf(parts, cell));
  const joined = new UnionFind(around.length);
  for (const cell of cells) {
    typeOf(mesh, cell).faces.forEach((_, local) => {
      const face = faceId(cell, local);
      if (opposite[face] < 0 || !nodesOfFace(mesh, face).includes(node)) return;
      if (!links.has(face)) links.set(face, linksAcross(parts, face, opposite[face]));
      for (const [a, b] of links.get(face)!) joined.join(around.indexOf(a), around.indexOf(b));
    });
  }
  return { around, ...joined.labels() };
}

export function separateParts(cut: CutMesh): Parts {
  const { mesh } = cut;
  const extraCells: number[] = [];
  const ofCell = new Map<number, number[]>();
  const nearLips = new Set<number>();
  for (const [cell, { regions, facets }] of cut.cells) {
    const further = () => cellCount(mesh) + extraCells.push(cell) - 1;
    if (regions > 1) ofCell.set(cell, [cell, ...Array.from({ length: regions - 1 }, further)]);
    if (!facets.some((facet) => facet.lip)) continue;
    for (const node of nodesOf(mesh, cell)) nearLips.add(node);
  }

  const start = appended(mesh.cellStart, extraCells);
  const items = appended(
    mesh.cellNodes,
    extraCells.flatMap((cell) => [...nodesOf(mesh, cell)]),
  );
  extraCells.forEach((cell, k) => {
    start[cellCount(mesh) + k + 1] = start[cellCount(mesh) + k] + nodesOf(mesh, cell).length;
  });

  const extraNodes: number[] = [];
  const links = new Map<number, [number, number][]>();
  for (const node of nearLips) {
    const { around, labels, count } = piecesAround({ cut, ofCell }, node, links);
    const before = nodeCount(mesh) + extraNodes.length - 1;
    for (let copy = 1; copy < count; copy++) extraNodes.push(node);
    around.forEach((part, k) => {
      if (labels[k] > 0) items[items.indexOf(node, start[part])] = before + labels[k];
    });
  }
  const cells = appended(counting(cellCount(mesh)), extraCells);
  const nodes = appended(counting(nodeCount(mesh)), extraNodes);
  return { cut, cells, ofCell, copies: { start, items }, nodes, doubled: new Set(extraNodes) };
}
