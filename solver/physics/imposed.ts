/**
 * Turns displacements imposed over faces and cells into constraints. Away from cracks a node takes the value at its
 * place. Where functions are enriched, the value is projected on all of them, so that it holds on both lips.
 */
import { facetsOnFace } from '../crack/cut.ts';
import { SMOOTH } from '../mesh/boundary.ts';
import { cellCentre } from '../mesh/measures.ts';
import { cellOfFace, localFaceOf, nodesOf } from '../mesh/mesh.ts';
import type { Basis } from '../space/basis.ts';
import { integrateFacet } from '../space/facets.ts';
import { partsOf } from '../space/parts.ts';
import { piecesHolding } from '../space/points.ts';
import { integratePart } from '../space/quadrature.ts';
import { dot, lerp, type Vec3, vectorAt } from '../vector.ts';
import { addChecked, Constraints, termsAlong, type Constraint } from './constraints.ts';
import type { Hold } from './holds.ts';
import { valueAt, varies } from './loads.ts';
import { corrections, tipConstraints, traceMatrix, type Share } from './projection.ts';
import { sparedModes } from './spared-modes.ts';

interface NodalConstraint extends Constraint {
  place: Vec3;
  /** The value is final; otherwise it is a first guess for the projection. */
  settled: boolean;
  /** The value is that of one side of a crack, and another hold may have seen the other. */
  oneSided: boolean;
}

function sharesOf(basis: Basis, hold: Hold): Share[] {
  const { parts, zones } = basis.space;
  const enriched = (cell: number) => zones.has(cell) || basis.cut.cells.get(cell)?.whole === false;
  const ofCells = [...hold.cells].flatMap((cell) =>
    partsOf(parts, cell).map((part): Share => {
      const integrate = (visit: () => void) => integratePart(basis.load(part), 2, visit);
      return { hold, part, face: -1, integrate: enriched(cell) ? integrate : undefined };
    }),
  );
  const ofFaces = [...hold.faces].flatMap((face): Share[] => {
    const cell = cellOfFace(face);
    if (!enriched(cell) && !basis.cut.cells.has(cell)) return [{ hold, part: cell, face }];
    return facetsOnFace(basis.cut, face).map((facet) => {
      const integrate = (visit: () => void) => integrateFacet(basis, cell, facet, visit);
      return {
        hold,
        part: partsOf(parts, cell)[facet.piece.region],
        face,
        integrate: enriched(cell) ? integrate : undefined,
      };
    });
  });
  return [...ofCells, ...ofFaces];
}

/** The hold's values at a node of the loaded part. On a crack they are those just inside the part. */
function valuesAtNode(basis: Basis, hold: Hold, local: number): number[] {
  const { chart, cut } = basis;
  const place = chart.node(local);
  if (!cut.cells.has(chart.cell) || !varies(hold.values)) {
    basis.piece = undefined;
    return hold.values.map((field) => valueAt(basis, field, place));
  }
  chart.moveTo(chart.type.reference[local]);
  basis.enter(piecesHolding(basis, basis.pieces())[0]);
  const inside = lerp(place, cellCentre(cut.mesh, chart.cell), 1e-10);
  return hold.values.map((field) => valueAt(basis, field, field.polar ? place : inside));
}

/** Also returns the directions in which each copy is held. */
function nodalConstraints(basis: Basis, shares: Share[]): { nodal: NodalConstraint[]; held: Map<number, Vec3[]> } {
  const { chart, dim } = basis;
  const found: NodalConstraint[] = [];
  const seen = new Map<number, { hold: Hold; direction: Vec3; constraint: NodalConstraint }[]>();
  for (const { hold, part, face, integrate } of shares) {
    const { type, cell } = basis.load(part).chart;
    for (const local of face < 0 ? type.reference.keys() : type.faceNodes[localFaceOf(face)]) {
      const copy = basis.blocks[local];
      const direction = hold.direction ?? hold.normalAt(face, nodesOf(chart.mesh, cell)[local]);
      if (!seen.has(copy)) seen.set(copy, []);
      const known = seen.get(copy)!.find((other) => other.hold === hold && dot(other.direction, direction) > SMOOTH);
      if (known && (known.constraint.settled || integrate)) continue;
      const constraint: NodalConstraint = {
        terms: termsAlong(copy, direction, dim),
        values: valuesAtNode(basis, hold, local),
        path: hold.path,
        place: chart.node(local),
        settled: !integrate,
        oneSided: integrate !== undefined && varies(hold.values),
      };
      if (known) Object.assign(known.constraint, constraint);
      else seen.get(copy)!.push({ hold, direction, constraint: found[found.push(constraint) - 1] });
    }
  }
  const held = new Map([...seen].map(([copy, holds]) => [copy, holds.map(({ direction }) => direction)]));
  return { nodal: found.sort((a, b) => Number(b.settled) - Number(a.settled)), held };
}

export async function imposeHolds(
  basis: Basis,
  holds: Hold[],
  cases: number,
): Promise<(Constraint & { place: Vec3 })[]> {
  const { dim, space } = basis;
  const shares = holds.flatMap((hold) => sharesOf(basis, hold));
  const { nodal, held } = nodalConstraints(basis, shares);
  const enriched = shares.filter((share) => share.integrate);
  if (enriched.length === 0) return nodal;

  const first = new Constraints();
  addChecked(first, nodal, dim);
  const blank = () => Array.from({ length: cases }, () => new Float64Array(dim * space.blockCount));
  const guesses = blank().map((guess, k) => first.expand(guess, k));
  const misfits = blank();
  const isSpared = sparedModes(space, held);
  const matrices = enriched.map((share) => traceMatrix(basis, share, isSpared, guesses, misfits));
  const tips = tipConstraints(matrices, dim).map((tip) => ({
    ...tip,
    place: vectorAt(space.positions, Math.floor(tip.terms[0][0] / dim)),
  }));
  if (holds.some((hold) => varies(hold.values))) {
    const changes = await corrections(
      basis,
      matrices,
      nodal.filter(({ settled }) => settled),
      misfits,
    );
    guesses.forEach((guess, k) => changes[k].forEach((change, unknown) => (guess[unknown] += change)));
  }
  return [...nodal, ...tips].map(({ terms, path, place }) => {
    const values = guesses.map((guess) => terms.reduce((sum, [unknown, share]) => sum + share * guess[unknown], 0));
    return { terms, values, path, place };
  });
}
