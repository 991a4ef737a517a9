/** The mesh opened along its cracks, with the fields on its nodes. */
import type { Piece } from '../../crack/cut-cell.ts';
import type { Vertex } from '../../crack/vertices.ts';
import type { CellType } from '../../mesh/cell-types.ts';
import { cellCount, faceId, nodesOf, type Group } from '../../mesh/mesh.ts';
import { topologyOf } from '../../mesh/topology.ts';
import { SurfaceKind, type CrackedMesh } from '../../results.ts';
import { Basis } from '../../space/basis.ts';
import { partsOf } from '../../space/parts.ts';
import { piecesHolding } from '../../space/points.ts';
import { splitEdge, splitFace } from '../display/triangles.ts';
import type { Solution } from '../solution.ts';
import { LipSides } from './lips.ts';
import { CrackedNodes } from './nodes.ts';
import { cutVertices, shownPieces, type ShownFace, type ShownPiece } from './outline.ts';

/** At a front the stress is shown as it is at this share of a cell's size from it. */
const BLUNTNESS = 0.05;

class Opener {
  private readonly basis: Basis;
  private readonly nodes: CrackedNodes;
  private readonly sides: LipSides;
  private readonly cells = {
    cellTypes: [] as number[],
    cellStart: [0],
    cellNodes: [] as number[],
    parentCell: [] as number[],
  };
  private readonly surface = { facets: [] as number[], facetKind: [] as number[], facetParent: [] as number[] };
  /** The nodes on the faces of the solved mesh that are on the boundary or in a group. */
  private readonly faceNodes = new Map<number, number[]>();

  constructor(solution: Solution) {
    this.basis = new Basis(solution.space, { bluntness: BLUNTNESS });
    this.nodes = new CrackedNodes(solution, this.basis);
    this.sides = new LipSides(solution.space.parts);
    for (const { faces } of this.basis.cut.mesh.groups.values()) for (const face of faces) this.faceNodes.set(face, []);
  }

  open(): CrackedMesh {
    const { basis } = this;
    const { mesh } = basis.cut;
    const { used, nearby } = cutVertices(basis.cut);
    for (let cell = 0; cell < cellCount(mesh); cell++) {
      const pieces = nearby.has(cell) ? shownPieces(basis.cut, basis.load(cell).chart, used) : [];
      if (pieces.length === 0) this.addWhole(cell);
      for (const piece of pieces) this.addPiece(cell, piece);
    }
    const { rank, ...nodes } = this.nodes.finish();
    const ranked = (list: number[]) => Int32Array.from(list, (node) => rank[node]);
    return {
      dim: mesh.dim,
      ...nodes,
      cellTypes: Uint8Array.from(this.cells.cellTypes),
      cellStart: Int32Array.from(this.cells.cellStart),
      cellNodes: ranked(this.cells.cellNodes),
      parentCell: Int32Array.from(this.cells.parentCell),
      facets: ranked(this.surface.facets),
      facetKind: Uint8Array.from(this.surface.facetKind),
      facetParent: Int32Array.from(this.surface.facetParent),
      groups: Object.fromEntries([...mesh.groups].map(([name, group]) => [name, ranked(this.nodesIn(group)).sort()])),
    };
  }

  private addWhole(cell: number): void {
    const { basis } = this;
    const { cut, space, chart } = basis;
    const { type } = basis.load(cell).chart;
    const touched = cut.cells.get(cell);
    const meshNodes = nodesOf(cut.mesh, cell);
    const enriched = basis.isEnriched || meshNodes.some((node) => space.parts.doubled.has(node));
    const pieces = touched || basis.isEnriched ? basis.pieces() : [];
    const nodes = type.reference.map((xi, local) => {
      const copy = basis.blocks[local];
      if (pieces.length > 0) {
        chart.moveTo(xi);
        basis.enter(piecesHolding(basis, pieces)[0]);
      }
      basis.moveTo(xi);
      const vertex = touched && this.vertexOf(type, local, (corner) => cut.vertices.node(meshNodes[corner]));
      const side = vertex ? this.sides.sideOf(cell, basis.piece!, vertex, copy) : 0;
      return this.nodes.visit({ copy, vertex: vertex?.id ?? -1, side }, enriched);
    });
    const lipOn = (local: number) => touched?.facets.find((facet) => facet.face === local && facet.lip)?.lip;
    this.addCell(
      cell,
      type,
      nodes,
      type.faces.map((_, local) => ({ local, parentFace: local, lip: lipOn(local) })),
    );
  }

  private addPiece(cell: number, { type, piece, faces }: ShownPiece): void {
    const { basis } = this;
    basis.load(partsOf(basis.space.parts, cell)[piece.region]).enter(piece);
    const nodes = type.reference.map((_, local) => {
      const vertex = this.vertexOf(type, local, (corner) => piece.vertices[corner])!;
      const own = this.nodeAt(vertex);
      if (own >= 0) basis.moveTo(basis.chart.type.reference[own]);
      else basis.moveToPlace(basis.chart.placeOf(vertex));
      return this.visitVertex(cell, piece, vertex, own >= 0 ? basis.blocks[own] : -1);
    });
    this.addCell(cell, type, nodes, faces);
  }

  private visitVertex(cell: number, piece: Piece, vertex: Vertex, copy: number): number {
    return this.nodes.visit({ copy, vertex: vertex.id, side: this.sides.sideOf(cell, piece, vertex, copy) }, true);
  }

  /** The vertex at a corner or in the middle of an edge. */
  private vertexOf(type: CellType, local: number, corner: (local: number) => Vertex): Vertex | undefined {
    if (local < type.corners) return corner(local);
    const edge = type.edges[local - type.corners];
    return edge && this.basis.cut.vertices.between(corner(edge[0]), corner(edge[1]), 0.5);
  }

  /** The local number of the loaded cell's node at a vertex, or −1. */
  private nodeAt({ nodes, weights }: Vertex): number {
    const { type, cell, mesh } = this.basis.chart;
    const locals = nodes.map((node) => nodesOf(mesh, cell).indexOf(node));
    if (nodes.length === 1) return locals[0];
    if (type.degree === 1 || nodes.length > 2 || Math.abs(weights[0] - 0.5) > 1e-9) return -1;
    const edge = type.edges.findIndex((ends) => locals.every((local) => ends.includes(local)));
    return edge < 0 ? -1 : type.corners + edge;
  }

  private addCell(parent: number, type: CellType, nodes: number[], faces: ShownFace[]): void {
    const { cells, surface } = this;
    cells.cellTypes.push(type.id);
    cells.cellStart.push(cells.cellNodes.push(...nodes));
    cells.parentCell.push(parent);
    for (const { local, parentFace, lip } of faces) {
      const face = parentFace < 0 ? -1 : faceId(parent, parentFace);
      const shown = lip || (face >= 0 && topologyOf(this.basis.cut.mesh).opposite[face] < 0);
      if (!shown && !this.faceNodes.has(face)) continue;
      const own = type.faceNodes[local].map((node) => nodes[node]);
      this.faceNodes.get(face)?.push(...own);
      const facets = shown ? (type.dim === 2 ? splitEdge : splitFace)(own) : [];
      surface.facets.push(...facets);
      for (let k = 0; k < facets.length; k += type.dim) {
        surface.facetKind.push(!lip ? SurfaceKind.outer : lip.side > 0 ? SurfaceKind.plusLip : SurfaceKind.minusLip);
        surface.facetParent.push(parent);
      }
    }
  }

  private nodesIn(group: Group): number[] {
    const { cellStart, cellNodes, parentCell } = this.cells;
    const found = new Set([...group.faces].flatMap((face) => this.faceNodes.get(face)!));
    for (const node of group.nodes) if (this.nodes.ofCopy[node] >= 0) found.add(this.nodes.ofCopy[node]);
    const parents = new Set(group.cells);
    for (let cell = 0; parents.size > 0 && cell < parentCell.length; cell++) {
      if (parents.has(parentCell[cell]))
        for (let k = cellStart[cell]; k < cellStart[cell + 1]; k++) found.add(cellNodes[k]);
    }
    return [...found];
  }
}

export const crackedMeshOf = (solution: Solution): CrackedMesh => new Opener(solution).open();
