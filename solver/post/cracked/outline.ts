/** The cells of the cracked mesh, as points of the solved mesh's parts. */
import { facetsOfPiece, piecesOn, type CrackPatch, type Piece } from '../../crack/cut-cell.ts';
import { cutOf, type CutMesh } from '../../crack/cut.ts';
import { cellsAround } from '../../crack/neighbourhood.ts';
import type { Vertex } from '../../crack/vertices.ts';
import { CELL, type CellType } from '../../mesh/cell-types.ts';
import { cornersOf } from '../../mesh/measures.ts';
import { signedMeasure } from '../../mesh/simplex.ts';
import type { Chart } from '../../space/chart.ts';

/** A face of a shown cell that lies on a face of its parent, or on a lip. */
export interface ShownFace {
  local: number;
  parentFace: number;
  lip?: CrackPatch & { side: number };
}

/** A simplex that stands in for a share of a cut cell. */
export interface ShownPiece {
  type: CellType;
  /** Its vertices turn the right way. */
  piece: Piece;
  faces: ShownFace[];
}

/** The vertices that the cut cells use, and the cells that may have one of them on an edge. */
export function cutVertices(cut: CutMesh): { used: Set<Vertex>; nearby: Set<number> } {
  const split = [...cut.cells].filter(([, { whole }]) => !whole);
  const used = new Set(split.flatMap(([, { pieces }]) => pieces.flatMap((piece) => piece.vertices)));
  return {
    used,
    nearby: new Set(
      cellsAround(
        cut.mesh,
        split.flatMap(([cell]) => [...cornersOf(cut.mesh, cell)]),
      ),
    ),
  };
}

/** The simplices that replace the chart's cell; none if it can be shown whole without leaving a gap. */
export function shownPieces(cut: CutMesh, chart: Chart, used: Set<Vertex>): ShownPiece[] {
  const { mesh, vertices } = cut;
  const { cell, type: parent } = chart;
  const { whole, pieces: own, patches } = cutOf(cut, cell);
  const coarse = whole ? piecesOn(vertices.simplicesOf(cell)) : own;
  const pieces = coarse.flatMap((piece) =>
    vertices.conform(piece.vertices, used).map((simplex) => ({ ...piece, vertices: simplex })),
  );
  if (whole && pieces.length === coarse.length) return [];

  const type =
    CELL[mesh.dim === 2 ? (parent.degree === 1 ? 'TRIA3' : 'TRIA6') : parent.degree === 1 ? 'TETRA4' : 'TETRA10'];
  return pieces.map((piece) => {
    const [a, b, ...rest] = piece.vertices;
    if (signedMeasure(piece.vertices.map((vertex) => chart.placeOf(vertex))) < 0) piece.vertices = [b, a, ...rest];
    const faces = facetsOfPiece(mesh, vertices, cell, piece, patches).map(({ vertices: facet, face, lip }) => {
      const local = type.faces.findIndex((corners) =>
        corners.every((corner) => facet.includes(piece.vertices[corner])),
      );
      return { local, parentFace: face, lip };
    });
    return { type, piece, faces: faces.filter(({ parentFace, lip }) => parentFace >= 0 || lip) };
  });
}
