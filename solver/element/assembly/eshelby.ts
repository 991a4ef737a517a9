// The integrands of the G-theta method at one point. For a virtual advance θ of the front,
//
//     ∫ G θ·e1 ds = ∫ (E : ∇θ + div E · θ) dV − ∫ θ · E n dS,      Eₖⱼ = σᵢⱼ uᵢ,ₖ − W δₖⱼ,
//
// with the surface term over the lips and the boundary. An interaction integral is the same with the cross terms
// of the solution and an auxiliary field (H, s): Eₖⱼ = sᵢⱼ uᵢ,ₖ + σᵢⱼ Hᵢₖ − (σ : H) δₖⱼ.
// Here θ is a corner's linear function times that corner's direction of advance.
import {
  CASE_AMPLITUDES,
  CASE_BODY_FORCE,
  CASE_FORCES,
  CASE_HAS_SOURCES,
  CASE_ROTATION,
  CASE_TEMPERATURES,
  CASE_TRACTION,
  ENERGY,
  INTEGRALS,
  MOST_CORNERS,
} from '../records';
import { TENSOR, e3, gradientSlopes, gradients, isCurved, stressSlopes, stresses } from './auxiliary';
import { Reals, assign, dot, reals } from './buffers';
import { cell, cornerShapes, shapes, x } from './cell-map';
import { alpha, beta, isAxisymmetric, lambda, measure, mu, trace, writeStress } from './elasticity';
import { evaluateField, field } from './field';
import { JET, combine, setJet } from './jets';

/** The host fills in each corner's direction of advance; that of a corner that stays is zero. */
export const directions = reals(3 * MOST_CORNERS);
let records = reals(0);
let recordLength = 0;
let caseCount = 0;

/** The load cases' records lie `length` numbers apart. */
export function setLoadCases(address: Reals, length: i32, count: i32): void {
  records = address;
  recordLength = length;
  caseCount = count;
}

// The solution at the point
const gradient = reals(TENSOR);
const stress = reals(TENSOR);
const temperature = reals(JET);

function contract(a: Reals, b: Reals): f64 {
  return dot(a, b) + dot(a.from(3), b.from(3)) + dot(a.from(6), b.from(6));
}

/** out = A v */
function apply(out: Reals, a: Reals, v: Reals): void {
  assign(out, dot(a, v), dot(a.from(3), v), dot(a.from(6), v));
}

/** out += factor vᵀA */
function addRowProduct(out: Reals, factor: f64, v: Reals, a: Reals): void {
  for (let k = 0; k < 3; k++) out[k] += factor * (v[0] * a[k] + v[1] * a[3 + k] + v[2] * a[6 + k]);
}

/** Returns W. */
function readSolution(record: Reals): f64 {
  evaluateField(record.from(CASE_AMPLITUDES));
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) gradient[3 * i + j] = field[JET * i + 1 + j] - record[CASE_ROTATION + 3 * i + j];
  }
  if (isAxisymmetric) gradient[8] = field[0] / x[0];
  setJet(temperature, 0, 0, 0, 0);
  for (let a = 0; record[CASE_HAS_SOURCES] != 0 && a < cell.count; a++) {
    combine(temperature, 1, temperature, record[CASE_TEMPERATURES + a], shapes.from(JET * a));
  }
  writeStress(stress, lambda * trace(gradient) - beta * temperature[0], mu, gradient);
  return (contract(stress, gradient) - alpha * temperature[0] * trace(stress)) / 2;
}

const source = reals(3);
const first = reals(3);
const second = reals(3);

/**
 * div E = −b·H + α tr s ∇T + div s·∇u + σᵢⱼ(Hᵢₖ,ⱼ − Hᵢⱼ,ₖ) for field m; for G, the first two terms with the solution.
 * In the last two only derivatives along e3 remain, since the fields are exact across the front.
 */
function findSource(record: Reals, m: i32, h: Reals, s: Reals): void {
  assign(source, 0, 0, 0);
  if (record[CASE_HAS_SOURCES] != 0) {
    for (let k = 0; k < 3; k++) source[k] = alpha * trace(s) * temperature[1 + k];
    addRowProduct(source, -1, record.from(CASE_BODY_FORCE), h);
  }
  if (!isCurved || m == ENERGY) return;
  const slope = gradientSlopes.from(TENSOR * m);
  const work = contract(stress, slope);
  for (let k = 0; k < 3; k++) source[k] -= work * e3[k];
  apply(first, stressSlopes.from(TENSOR * m), e3);
  addRowProduct(source, 1, first, gradient);
  apply(first, stress, e3);
  addRowProduct(source, 1, first, slope);
}

/** Whether corner a advances in another direction than the one before. Along a straight front, hardly any does. */
function turns(a: i32): bool {
  const e = directions.from(3 * a);
  return a == 0 || e[0] != e[-3] || e[1] != e[-2] || e[2] != e[-1];
}

/** Adds E : ∇θ + div E · θ for field m, or for G. `energy` is W, or σ : H. */
// prettier-ignore
function addVolumeIntegrand(record: Reals, corners: Reals, m: i32, h: Reals, s: Reals, energy: f64): void {
  const w = measure();
  // The products of the two fields count twice where they are the same.
  const half = m == ENERGY ? 0.5 : 1.0;
  const share = half * w;
  findSource(record, m, h, s);
  // About an axis, ∇θ has the hoop component θ_r/r.
  if (isAxisymmetric) source[0] += (half * (s[8] * gradient[8] + stress[8] * h[8]) - energy) / x[0];
  let p = 0.0, q = 0.0, r = 0.0, along = 0.0;
  for (let a = 0; a < cell.corners; a++) {
    if (turns(a)) {
      const e = directions.from(3 * a);
      apply(first, gradient, e);
      apply(second, h, e);
      p = share * (dot(s, first) + dot(stress, second)) - w * energy * e[0];
      q = share * (dot(s.from(3), first) + dot(stress.from(3), second)) - w * energy * e[1];
      r = share * (dot(s.from(6), first) + dot(stress.from(6), second)) - w * energy * e[2];
      along = w * dot(source, e);
    }
    const jet = corners.from(JET * a);
    record[CASE_FORCES + INTEGRALS * a + m] += along * jet[0] + p * jet[1] + q * jet[2] + r * jet[3];
  }
}

/** The auxiliary fields must have been evaluated. */
export function addVolumeTerms(): void {
  const corners = cornerShapes();
  for (let c = 0, record = records; c < caseCount; c++, record = record.from(recordLength)) {
    const energy = readSolution(record);
    addVolumeIntegrand(record, corners, ENERGY, gradient, stress, energy);
    for (let m = 0; m <= cell.dim; m++) {
      const h = gradients.from(TENSOR * m);
      addVolumeIntegrand(record, corners, m, h, stresses.from(TENSOR * m), contract(stress, h));
    }
  }
}

/** Adds −θ · E n, with the record's traction in place of σ·n. */
function addSurfaceIntegrand(record: Reals, corners: Reals, normal: Reals, m: i32, h: Reals, energy: f64): void {
  const flux = source;
  assign(flux, -energy * normal[0], -energy * normal[1], -energy * normal[2]);
  addRowProduct(flux, 1, record.from(CASE_TRACTION), h);
  if (m != ENERGY) {
    apply(first, stresses.from(TENSOR * m), normal);
    addRowProduct(flux, 1, first, gradient);
  }
  for (let a = 0, w = measure(); a < cell.corners; a++) {
    record[CASE_FORCES + INTEGRALS * a + m] -= w * corners[JET * a] * dot(flux, directions.from(3 * a));
  }
}

export function addSurfaceTerms(normal: Reals, energyOnly: bool): void {
  if (!(measure() > 0)) return;
  const corners = cornerShapes();
  for (let c = 0, record = records; c < caseCount; c++, record = record.from(recordLength)) {
    addSurfaceIntegrand(record, corners, normal, ENERGY, gradient, readSolution(record));
    for (let m = 0; !energyOnly && m <= cell.dim; m++) {
      const h = gradients.from(TENSOR * m);
      addSurfaceIntegrand(record, corners, normal, m, h, contract(stress, h));
    }
  }
}
