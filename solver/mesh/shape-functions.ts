import { identity, solveDense } from '../dense.ts';
import type { Vec3 } from '../vector.ts';

/**
 * The functions that are 1 at one of `nodes` and 0 at the others, in the span of the monomials with the given
 * `powers`, as a table for the element routines: the number of nodes; three powers for each monomial; then, for each
 * node, the number of its terms, and the monomial and the coefficient of each.
 */
export function shapeTable(nodes: Vec3[], powers: number[][]): Int32Array {
  const atNodes = nodes.map(([x, y, z]) => powers.map(([i, j, k]) => x ** i * y ** j * z ** k));
  const inverse = solveDense(atNodes, identity(nodes.length));
  const table = [nodes.length, ...powers.flat()];
  for (let node = 0; node < nodes.length; node++) {
    // On cells in [0, 1]³ with nodes at halves, every coefficient is a whole number.
    const terms = inverse.map((row, monomial) => [monomial, Math.round(row[node])]).filter((term) => term[1] !== 0);
    table.push(terms.length, ...terms.flat());
  }
  return Int32Array.from(table);
}

/** The pyramid's functions are no polynomials; the routines know them by this table. */
export const PYRAMID_TABLE = Int32Array.of(0);
