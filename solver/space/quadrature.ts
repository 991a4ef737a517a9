/** Integration over parts. `visit` is called with the basis moved to each point in turn. */
import type { CellName } from '../mesh/cell-types.ts';
import { cellRule } from '../mesh/gauss.ts';
import type { Basis } from './basis.ts';
import { extrusionOf } from './extrusion.ts';

/** The total degree of a product of two gradients of shape functions. */
// prettier-ignore
const STIFFNESS_DEGREE: Record<CellName, number> = {
  TRIA3: 0, TRIA6: 2, QUAD4: 2, QUAD8: 4, QUAD9: 6,
  TETRA4: 0, TETRA10: 2, HEXA8: 4, HEXA20: 6, PENTA6: 2, PENTA15: 4, PYRAM5: 6,
};

/** A cut-off bends inside the cells, and precomputed modes are only piecewise smooth. */
const extraPoints = ({ zones }: Basis) => (zones.some((zone) => zone.type === 'cutoff') ? 3 : 0);

/** The degree of a rule over a whole brick or prism that is good for the fronts' functions, if there is one. */
function degreeBesideFronts(basis: Basis): number | undefined {
  const { type, affine } = basis.chart;
  if (!affine || type.corners === type.dim + 1 || extraPoints(basis) > 0) return undefined;
  if (!basis.fronts.every(({ edge }) => edge.lsn.linear && edge.lst.linear)) return undefined;
  basis.enter(basis.pieces()[0]);
  const remoteness = basis.routines.remotenessOfCell();
  if (remoteness < 0.3) return undefined;
  const points = remoteness < 0.8 ? 4 : remoteness < 2 ? 3 : 2;
  return 2 * (points + (type.degree - 1) + Number(basis.isEnriched && (type.dim === 2 || points === 2))) - 1;
}

/** Integrates over the loaded part, exactly for a stiffness times a polynomial of degree `extra`. */
export function integratePart(basis: Basis, extra: number, visit: () => void): void {
  const { chart, dim, routines, rules } = basis;
  const { type } = chart;
  const degree = STIFFNESS_DEGREE[type.name] + extra + (chart.affine ? 0 : 2);
  basis.visit = visit;
  if (basis.cut.cells.get(chart.cell)?.whole ?? true) {
    const plain = type.corners === dim + 1 ? degree : 2 * type.degree + 1 + extra;
    const whole = basis.fronts.length === 0 ? plain : degreeBesideFronts(basis);
    if (whole !== undefined) return routines.integrateWhole(rules.addressOf(cellRule(type, whole)));
  }
  const least = Math.ceil((degree + 1) / 2);
  const more = extraPoints(basis);
  const extrusion = extrusionOf(basis);
  if (extrusion) {
    const along = type.degree + 1 + Number(basis.isEnriched) + Math.ceil(extra / 2);
    for (const { piece, vertices } of extrusion.base) {
      basis.enter(piece);
      chart.passPlaces(vertices);
      routines.integrateColumn(least + more, extrusion.axis, along);
    }
    return;
  }
  for (const piece of basis.pieces()) {
    basis.enter(piece);
    chart.passPlaces(piece.vertices);
    routines.integratePiece(least, more);
  }
}
