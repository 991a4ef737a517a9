/** The mesh with its cracks: which cells they cut, into what, and where the fronts run. */
import { InputError } from '../errors.ts';
import { cornersOf, longestEdge } from '../mesh/measures.ts';
import { cellCount, cellOfFace, faceId, localFaceOf, nodeCount, nodesOfFace, typeOf, type Mesh } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import { centroid, describePoint, type Vec3 } from '../vector.ts';
import { cutCell, piecesOn, sectionOf, type CrackPatch, type CutCell, type Facet, type Piece } from './cut-cell.ts';
import { fitToFront } from './fit-front.ts';
import type { Front } from './front.ts';
import { isInBody, type Layout } from './layout.ts';
import type { Edge, Frame, Patch } from './shape.ts';
import { SNAP, SNAP_MESHED } from './tolerances.ts';
import { edgeKey, Vertices, type Vertex } from './vertices.ts';

/** A front as the mesh sees it. */
export interface FrontTrace {
  /** The cells that it touches, each with its vertices on the front. */
  cells: Map<number, Vertex[]>;
  /** The front in straight bits, each once; in 2D, the tip alone. */
  segments: { cell: number; piece: Piece; ends: Vertex[] }[];
}

export interface CutMesh {
  mesh: Mesh;
  layout: Layout;
  vertices: Vertices;
  /** The cells that hold a lip or touch a front. */
  cells: Map<number, CutCell>;
  traces: Map<Front, FrontTrace>;
}

/** The mesh cannot show the crack. The automatic mesh answers by refining; on any other, the user must. */
export class CoarseMeshError extends InputError {
  readonly point: Vec3;

  constructor({ mesh, layout }: Pick<CutMesh, 'mesh' | 'layout'>, crack: number, point: Vec3, cause: string) {
    const { name, path } = layout.cracks[crack];
    const place = describePoint(point, mesh.dim);
    super(
      `the mesh is too coarse for "${name}" near ${place}: ${cause}. Refine it there, or use the automatic mesh.`,
      path,
    );
    this.point = point;
  }
}

/** Refuses a point of a crack's edge that lies in the body, but on none of the edge's fronts. */
function checkTraced({ mesh, layout }: CutMesh, crack: number, fronts: Front[], frame: Frame, cellSize: number): void {
  const holds = (front: Front) => front.nearest(frame.point).distance < 0.01 * (front.length || cellSize);
  if (fronts.some(holds) || !isInBody(layout, layout.shapes[crack], frame)) return;
  const { name, path } = layout.cracks[crack];
  const cause = `"${name}" has a front near ${describePoint(frame.point, mesh.dim)} that is too small beside the body to be traced.`;
  throw new InputError(`${cause} Describe that part as a crack of its own, or model less of the body.`, path);
}

/** The pieces and facets of any cell, cut or not. */
export function cutOf(cut: CutMesh, cell: number): CutCell {
  return cut.cells.get(cell) ?? cutCell(cut.mesh, cut.vertices, cell, []);
}

/** The facets on one face of any cell. Where a crack lies in the face, its lips are left out. */
export function facetsOnFace({ cells, mesh, vertices }: CutMesh, id: number): Facet[] {
  const [cell, face] = [cellOfFace(id), localFaceOf(id)];
  const known = cells.get(cell)?.facets.filter((facet) => facet.face === face && !facet.lip);
  if (known) return known;
  const nodes = nodesOfFace(mesh, id);
  const facets: Facet[] = [];
  for (const piece of piecesOn(vertices.simplicesOf(cell))) {
    const onFace = piece.vertices.filter((vertex) => nodes.includes(vertex.id));
    if (onFace.length === mesh.dim) facets.push({ vertices: onFace, piece, face, lip: undefined });
  }
  return facets;
}

/** Whether the patch meets the cell, if only at a point. With `strictly`, its bounds themselves do not count. */
export function meets({ mesh, vertices }: CutMesh, cell: number, patch: Patch, strictly = false): boolean {
  const corners = cornersOf(mesh, cell);
  const within = (value: number) => (strictly ? value < 0 : value <= 0);
  if (corners.every((node) => vertices.nodalValue(patch.lsn, node) > 0)) return false;
  if (corners.every((node) => vertices.nodalValue(patch.lsn, node) < 0)) return false;
  if (patch.bounds.some((bound) => corners.every((node) => vertices.nodalValue(bound, node) > 0))) return false;
  const section = sectionOf(vertices, cell, patch);
  return patch.bounds.every((bound) => section.some((vertex) => within(vertices.value(bound, vertex))));
}

/** The cells in which the patch's `lsn` has a zero. */
function cellsOnSurface({ mesh, vertices }: CutMesh, { lsn }: Patch): number[] {
  const { cellStart, cellNodes } = mesh;
  const signs = new Int8Array(nodeCount(mesh)).fill(2);
  const cells: number[] = [];
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const { corners } = typeOf(mesh, cell);
    let sum = 0;
    for (let at = cellStart[cell]; at < cellStart[cell] + corners; at++) {
      const node = cellNodes[at];
      if (signs[node] === 2) signs[node] = Math.sign(vertices.nodalValue(lsn, node));
      sum += signs[node];
    }
    if (Math.abs(sum) < corners) cells.push(cell);
  }
  return cells;
}

function touchesBoundary(mesh: Mesh, cell: number): boolean {
  const { opposite, nodeCells } = topologyOf(mesh);
  const exposed = (other: number) => typeOf(mesh, other).faces.some((_, face) => opposite[faceId(other, face)] < 0);
  return cornersOf(mesh, cell).some((node) =>
    nodeCells.items.subarray(nodeCells.start[node], nodeCells.start[node + 1]).some(exposed),
  );
}

/** Gives each vertex on the edge to the front that it is near. */
function traceEdge(cut: CutMesh, crack: number, edge: Edge, cells: number[]): void {
  const { mesh, vertices, layout } = cut;
  const fronts = layout.fronts.filter((front) => front.edge === edge);
  const onEdge = (vertex: Vertex) => vertices.value(edge.lsn, vertex) === 0 && vertices.value(edge.lst, vertex) === 0;
  const seen = new Set<number>();
  for (const cell of cells) {
    for (const piece of cut.cells.get(cell)!.pieces) {
      const ends = piece.vertices.filter(onEdge);
      if (ends.length === 0) continue;
      const distances = fronts.map((front) => front.nearest(ends[0].x).distance);
      const least = Math.min(...distances);
      if (least > longestEdge(mesh, cell)) {
        checkTraced(cut, crack, fronts, edge.snap(centroid(ends.map(({ x }) => x))), longestEdge(mesh, cell));
        // This is a mouth, or a curved edge that passes just outside the body.
        if (edge.lst.linear || touchesBoundary(mesh, cell)) continue;
        throw new CoarseMeshError(cut, crack, ends[0].x, 'the cells cannot follow its outline');
      }
      const trace = cut.traces.get(fronts[distances.indexOf(least)])!;
      trace.cells.set(cell, [...new Set([...(trace.cells.get(cell) ?? []), ...ends])]);
      const key = edgeKey(ends[0], ends[ends.length - 1]);
      if (ends.length !== mesh.dim - 1 || seen.has(key)) continue;
      seen.add(key);
      trace.segments.push({ cell, piece, ends });
    }
  }
}

export function cutMesh(mesh: Mesh, layout: Layout): CutMesh {
  const meshed = layout.cracks.some((crack) => crack.method === 'meshed');
  const vertices = new Vertices(mesh, layout.solid.size, meshed ? SNAP_MESHED : SNAP);
  const traces = new Map(
    layout.fronts.map((front): [Front, FrontTrace] => [front, { cells: new Map(), segments: [] }]),
  );
  const cut: CutMesh = { mesh, layout, vertices, cells: new Map(), traces };

  for (const front of layout.fronts) {
    if (!front.edge.lst.linear && layout.cracks[front.crack].method === 'xfem') fitToFront(mesh, vertices, front);
  }

  const met = new Map<number, CrackPatch[]>();
  layout.shapes.forEach((shape, crack) => {
    for (const patch of shape.patches) {
      for (const cell of cellsOnSurface(cut, patch)) {
        if (meets(cut, cell, patch)) met.set(cell, [...(met.get(cell) ?? []), { crack, patch }]);
      }
    }
  });
  for (const [cell, patches] of met) cut.cells.set(cell, cutCell(mesh, vertices, cell, patches));
  layout.shapes.forEach((shape, crack) => {
    for (const edge of shape.edges) {
      const cells = [...met.keys()].filter((cell) =>
        met.get(cell)!.some(({ patch }) => patch.bounds.includes(edge.lst)),
      );
      traceEdge(cut, crack, edge, cells);
    }
  });
  return cut;
}

/** The polar angle about the front at the centre of a piece, from e1 toward e2. It jumps on the crack only. */
export function angleOf({ vertices }: CutMesh, { edge, flip }: Front, piece: Piece): number {
  if (edge.angle) return flip * edge.angle((level) => vertices.mean(level, piece.vertices));
  return flip * Math.atan2(vertices.mean(edge.lsn, piece.vertices), vertices.mean(edge.lst, piece.vertices));
}
