// Shape functions in the reference cell, from the tables of ../../mesh/shape-functions.ts.
import { MOST_CELL_NODES } from '../records';
import { Ints, Reals, assign, reals } from './buffers';
import { JET, back, front, plus, setHalves, setJet } from './jets';

/** 1, ξ and ξ² for each axis, and their derivatives. */
const powers = reals(9);
const slopes = reals(9);
const monomials = reals(JET * MOST_CELL_NODES);

/** The pyramid with its apex over the first corner. The term ξη/(1 − ζ) keeps its triangular faces linear. */
function evaluatePyramid(x: f64, y: f64, z: f64, jets: Reals): void {
  const height = abs(1 - z) < 1e-12 ? 1e-12 : 1 - z;
  const u = x / height;
  const v = y / height;
  setJet(jets, 1 - x - y - z + x * v, v - 1, u - 1, u * v - 1);
  setJet(jets.from(JET), x - x * v, 1 - v, -u, -u * v);
  setJet(jets.from(2 * JET), x * v, v, u, u * v);
  setJet(jets.from(3 * JET), y - x * v, -v, 1 - u, -u * v);
  setJet(jets.from(4 * JET), z, 0, 0, 1);
}

function evaluateMonomials(exponents: Ints, count: i32, xi: Reals): void {
  for (let axis = 0; axis < 3; axis++) {
    assign(powers.from(3 * axis), 1, xi[axis], xi[axis] * xi[axis]);
    assign(slopes.from(3 * axis), 0, 1, 2 * xi[axis]);
  }
  for (let m = 0; m < count; m++) {
    const i = exponents[3 * m];
    const j = exponents[3 * m + 1] + 3;
    const k = exponents[3 * m + 2] + 6;
    const x = powers[i];
    const y = powers[j];
    const z = powers[k];
    setJet(monomials.from(JET * m), x * y * z, slopes[i] * y * z, x * slopes[j] * z, x * y * slopes[k]);
  }
}

/** Writes a jet for each node. */
export function evaluateShapes(table: Ints, xi: Reals, jets: Reals): void {
  const count = table[0];
  if (count == 0) return evaluatePyramid(xi[0], xi[1], xi[2], jets);
  evaluateMonomials(table.from(1), count, xi);
  let at = 1 + 3 * count;
  for (let node = 0; node < count; node++) {
    let first = f64x2.splat(0);
    let second = first;
    for (let terms = table[at++]; terms > 0; terms--, at += 2) {
      const monomial = monomials.from(JET * table[at]);
      const coefficient = f64x2.splat(table[at + 1]);
      first = plus(first, coefficient, front(monomial));
      second = plus(second, coefficient, back(monomial));
    }
    setHalves(jets.from(JET * node), first, second);
  }
}
