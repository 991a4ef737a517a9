/** The space at a given point of the body. */
import type { Piece } from '../crack/cut-cell.ts';
import { cutOf } from '../crack/cut.ts';
import { InputError } from '../errors.ts';
import { locate } from '../mesh/locate.ts';
import { describePoint, type Vec3 } from '../vector.ts';
import type { Basis } from './basis.ts';
import { barycentric } from '../mesh/simplex.ts';
import { partsOf } from './parts.ts';

/** A point this far outside a cell, as a share of it, is taken to be on the boundary: numbers get rounded. */
const SLACK = 1e-3;

export interface Site {
  part: number;
  piece: Piece;
  xi: Vec3;
}

/** The piece of the loaded cell that holds the chart's current point; several when it is on their border. */
export function piecesHolding({ chart }: Basis, pieces: Piece[]): Piece[] {
  if (pieces.length === 1) return pieces;
  const depths = pieces.map((piece) => {
    const depth = Math.min(
      ...barycentric(
        piece.vertices.map((vertex) => chart.placeOf(vertex)),
        chart.place,
      ),
    );
    return Number.isNaN(depth) ? -Infinity : depth;
  });
  const deepest = Math.min(0, Math.max(...depths));
  return pieces.filter((_, k) => depths[k] >= deepest - 1e-9);
}

/** The side of a crack on which the piece lies, if the chart's current point is on that crack; otherwise 0. */
function lipSide({ cut, chart }: Basis, piece: Piece): number {
  const shares = barycentric(
    piece.vertices.map((vertex) => chart.placeOf(vertex)),
    chart.place,
  );
  const near = piece.vertices.filter((_, k) => shares[k] > 1e-7);
  for (const { lsn, bounds } of cut.cells.has(chart.cell) ? cut.layout.shapes.flatMap((shape) => shape.patches) : []) {
    if (near.some((vertex) => cut.vertices.value(lsn, vertex) !== 0)) continue;
    if (bounds.every((bound) => cut.vertices.mean(bound, near) <= 0))
      return Math.sign(cut.vertices.mean(lsn, piece.vertices));
  }
  return 0;
}

/** One site for a point of the body, or two for a point on a crack: the plus lip's, then the minus lip's. */
export function sitesAt(basis: Basis, point: Vec3, path: string): Site[] {
  const bySide = new Map<number, Site>();
  for (const { cell, xi } of locate(basis.cut.mesh, point, SLACK)) {
    basis.load(cell).chart.moveTo(xi);
    for (const piece of piecesHolding(basis, cutOf(basis.cut, cell).pieces)) {
      const side = lipSide(basis, piece);
      if (!bySide.has(side)) bySide.set(side, { part: partsOf(basis.space.parts, cell)[piece.region], piece, xi });
    }
  }
  if (bySide.size === 0)
    throw new InputError(`the point ${describePoint(point, basis.dim)} is outside the body.`, path);
  return (bySide.size > 1 ? [1, -1] : [...bySide.keys()]).flatMap((side) => bySide.get(side) ?? []);
}

export function moveToSite(basis: Basis, { part, piece, xi }: Site): void {
  basis.load(part).enter(piece);
  basis.moveTo(xi);
}

/** The displacement at a point along `direction`, as coefficients of the unknowns; on a crack, the lips' mean. */
export function pointTerms(basis: Basis, point: Vec3, direction: Vec3, path: string): [number, number][] {
  const sites = sitesAt(basis, point, path);
  return sites.flatMap((site) => {
    moveToSite(basis, site);
    const values = [...basis.project(direction)];
    const terms = values.map((value, local): [number, number] => [basis.unknown(local), value / sites.length]);
    return terms.filter(([, value]) => Math.abs(value) > 1e-12 * Math.hypot(...direction));
  });
}
