/** Cuts one cell into simplices along the cracks, and finds its lips and the regions that they separate. */
import { CELL_TYPES } from '../mesh/cell-types.ts';
import type { Cells } from '../mesh/mesh.ts';
import { UnionFind } from '../union-find.ts';
import { distance } from '../vector.ts';
import type { Level, Patch } from './shape.ts';
import { POINT } from './tolerances.ts';
import { simplexKey, type Vertex, type Vertices } from './vertices.ts';

export interface Piece {
  vertices: Vertex[];
  /** The uncut simplex of the cell that it comes from; level sets are linear there. */
  parent: Vertex[];
  /** Which of the cell's regions it belongs to. */
  region: number;
}

export interface CrackPatch {
  crack: number;
  patch: Patch;
}

/** A face of a piece that lies on a face of the cell, on a crack, or on both. */
export interface Facet {
  vertices: Vertex[];
  piece: Piece;
  /** The cell's local face, or −1. */
  face: number;
  lip?: CrackPatch & { side: number };
}

export interface CutCell {
  patches: CrackPatch[];
  pieces: Piece[];
  facets: Facet[];
  regions: number;
  /** The cracks only touch it, along whole faces, edges or nodes. */
  whole: boolean;
}

export function piecesOn(simplices: readonly Vertex[][]): Piece[] {
  const pieces: Piece[] = [];
  for (const parent of simplices) pieces.push({ vertices: parent, parent, region: 0 });
  return pieces;
}

/** The points of the cell's simplices at which the patch's `lsn` is zero. */
export function sectionOf(vertices: Vertices, cell: number, { lsn }: Patch): Vertex[] {
  const section = new Set<Vertex>();
  for (const simplex of vertices.simplicesOf(cell)) {
    for (const a of simplex) {
      const from = vertices.value(lsn, a);
      if (from === 0) section.add(a);
      if (from >= 0) continue;
      for (const b of simplex) {
        const vertex = vertices.crossing(lsn, a, b);
        if (vertex) section.add(vertex);
      }
    }
  }
  return [...section];
}

function splitPieces(vertices: Vertices, cell: number, patches: CrackPatch[]): Piece[] {
  let pieces = piecesOn(vertices.simplicesOf(cell));
  for (const { patch } of patches) {
    const section = patch.bounds.length > 0 ? sectionOf(vertices, cell, patch) : [];
    const crossing = patch.bounds.filter((bound) => section.some((vertex) => vertices.value(bound, vertex) > 0));
    const overlaps = patch.bounds.every((bound) => section.some((vertex) => vertices.value(bound, vertex) < 0));
    for (const level of [patch.lsn, ...(overlaps ? crossing : [])]) {
      const finer: Piece[] = [];
      for (const { vertices: simplex, parent } of pieces) {
        for (const part of vertices.split(simplex, level)) finer.push({ vertices: part, parent, region: 0 });
      }
      pieces = finer;
    }
  }
  return pieces;
}

/** The vertex of a piece across from its face that lies in a level's zero surface, if one does. */
function apexOver(vertices: Vertices, piece: Piece, level: Level): Vertex | undefined {
  let apex: Vertex | undefined;
  for (let k = 0; k < piece.vertices.length; k++) {
    if (vertices.value(level, piece.vertices[k]) === 0) continue;
    if (apex) return undefined;
    apex = piece.vertices[k];
  }
  return apex;
}

function lipOf(vertices: Vertices, facet: Vertex[], apex: Vertex, candidates: CrackPatch[]): Facet['lip'] {
  const found = candidates.find(({ patch }) => patch.bounds.every((bound) => vertices.mean(bound, facet) <= 0));
  return found && { ...found, side: Math.sign(vertices.value(found.patch.lsn, apex)) };
}

/** By cell type and corner, one bit for each face that holds the corner. */
const FACES_AT_CORNER = CELL_TYPES.map(({ corners, faces }) =>
  Uint8Array.from({ length: corners }, (_, corner) =>
    faces.reduce((bits, face, local) => bits | (Number(face.includes(corner)) << local), 0),
  ),
);

/** One bit for each face of the cell that holds the vertex. */
function facesHolding(mesh: Cells, cell: number, { nodes }: Vertex): number {
  const start = mesh.cellStart[cell];
  const facesAt = FACES_AT_CORNER[mesh.cellTypes[cell]];
  let faces = ~0;
  for (let corner = 0; corner < facesAt.length; corner++) {
    if (nodes.includes(mesh.cellNodes[start + corner])) faces &= facesAt[corner];
  }
  return faces;
}

/** All the faces of a piece, also those that lie inside the cell and off the cracks. */
export function facetsOfPiece(
  mesh: Cells,
  vertices: Vertices,
  cell: number,
  piece: Piece,
  patches: CrackPatch[],
): Facet[] {
  const holding = piece.vertices.map((vertex) => facesHolding(mesh, cell, vertex));
  const apexes = patches.map(({ patch }) => apexOver(vertices, piece, patch.lsn));
  return piece.vertices.map((apex, k) => {
    const facet = piece.vertices.toSpliced(k, 1);
    let faces = ~0;
    for (let other = 0; other < holding.length; other++) if (other !== k) faces &= holding[other];
    const candidates = patches.filter((_, n) => apexes[n] === apex);
    const lip = candidates.length > 0 ? lipOf(vertices, facet, apex, candidates) : undefined;
    return { vertices: facet, piece, face: 31 - Math.clz32(faces), lip };
  });
}

/**
 * Joins the pieces that share a face other than a lip into regions, and returns their number. A speck that hangs
 * on nothing, which rounding can leave at a kink, gets the region −1.
 */
function labelRegions(pieces: Piece[], facets: Facet[]): number {
  const joined = new UnionFind(pieces.length);
  const waiting = new Map<string, Facet>();
  for (const facet of facets.filter(({ face }) => face < 0)) {
    const key = simplexKey(facet.vertices);
    const other = waiting.get(key);
    if (!other) waiting.set(key, facet);
    else if (!facet.lip && !other.lip) joined.join(pieces.indexOf(facet.piece), pieces.indexOf(other.piece));
  }
  const exits = facets.filter(({ face, lip }) => face >= 0 && !lip);
  const regions = [...new Set(exits.map(({ piece }) => joined.find(pieces.indexOf(piece))))];
  pieces.forEach((piece, index) => (piece.region = regions.indexOf(joined.find(index))));
  return regions.length;
}

/** A facet that is no more than a point neither parts nor joins anything. */
function isPoint({ vertices, piece: { parent } }: Facet): boolean {
  const least = POINT * distance(parent[0].x, parent[1].x);
  for (let k = 1; k < vertices.length; k++) if (!(distance(vertices[k].x, vertices[0].x) < least)) return false;
  return true;
}

/** With no patches, this gives the plain simplices of a cell and the facets on its faces. */
export function cutCell(mesh: Cells, vertices: Vertices, cell: number, patches: CrackPatch[]): CutCell {
  const pieces = splitPieces(vertices, cell, patches);
  const all = pieces
    .flatMap((piece) => facetsOfPiece(mesh, vertices, cell, piece, patches))
    .filter((facet) => !isPoint(facet));
  const facets = all.filter(({ face, lip }) => face >= 0 || lip);
  const whole = facets.every(({ lip, face, vertices: facet }) => !lip || (face >= 0 && facet.every(isNode)));
  const regions = whole ? 1 : labelRegions(pieces, all);
  const kept = (piece: Piece) => piece.region >= 0;
  return { patches, pieces: pieces.filter(kept), facets: facets.filter(({ piece }) => kept(piece)), whole, regions };
}

export const isNode = (vertex: Vertex): boolean => vertex.nodes.length === 1;
