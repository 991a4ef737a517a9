// The auxiliary fields of the interaction integrals: the plane tip fields, laid across the front at a station.
// They are those of unit K1 and K2, of a unit force at the tip, which measures T, and in 3D of unit K3.
import { Reals, assign, copy, create, dot, input, reals } from './buffers';
import { cell, x } from './cell-map';
import { angleNear, fronts } from './chart';
import { isAxisymmetric, trace, writeStress } from './elasticity';
import { TipMaterials, evaluateModes, evaluateTipForce, modes } from './tip-modes';

export const TENSOR = 9;

/** The displacement gradient H and the stress of each field. */
export const gradients = reals(4 * TENSOR);
export const stresses = reals(4 * TENSOR);
/** Their derivatives along e3. They vanish on a straight front; elsewhere they spoil the fields' equilibrium. */
export const gradientSlopes = reals(4 * TENSOR);
export const stressSlopes = reals(4 * TENSOR);
export let isCurved = false;

/** The host keeps this up to date: a point of the front, its frame, and how that turns per unit of length. */
export const station = reals(15);
const e1 = station.from(3);
const e2 = station.from(6);
export const e3 = station.from(9);
const spin = station.from(12);

const materials = create<TipMaterials>();
const force = reals(6);
const turned = reals(4 * TENSOR);

/** `input` holds the tip's materials. */
export function beginAuxiliary(curved: bool): void {
  materials.read(input);
  isCurved = curved;
}

/** Σ hₐᵦ eₐ ⊗ eᵦ, from the four entries of h. */
function toGlobal(out: Reals, h: Reals): void {
  for (let k = 0; k < 3; k++) {
    const first = h[0] * e1[k] + h[1] * e2[k];
    const second = h[2] * e1[k] + h[3] * e2[k];
    out[k] = e1[0] * first + e2[0] * second;
    out[3 + k] = e1[1] * first + e2[1] * second;
    out[6 + k] = e1[2] * first + e2[2] * second;
  }
}

function writeGradients(out: Reals, r: f64, theta: f64): void {
  evaluateModes(materials, r, theta);
  evaluateTipForce(materials, r, force);
  toGlobal(out, modes.from(2));
  toGlobal(out.from(TENSOR), modes.from(8));
  toGlobal(out.from(2 * TENSOR), force.from(2));
  for (let k = 0; cell.dim == 3 && k < 3; k++) {
    const slope = modes[13] * e1[k] + modes[14] * e2[k];
    for (let i = 0; i < 3; i++) out[3 * TENSOR + 3 * i + k] = e3[i] * slope;
  }
}

function writeStresses(out: Reals, tensors: Reals, theta: f64): void {
  const mu = theta >= 0 ? materials.upperMu : materials.lowerMu;
  const kappa = theta >= 0 ? materials.upperKappa : materials.lowerKappa;
  const lambda = (mu * (3 - kappa)) / (kappa - 1);
  for (let at = 0; at <= TENSOR * cell.dim; at += TENSOR) {
    writeStress(out.from(at), lambda * trace(tensors.from(at)), mu, tensors.from(at));
  }
}

/** ΩH − HΩ, where Ω·v = spin × v: the rate of a tensor that turns with its frame. */
// prettier-ignore
function commutator(out: Reals, h: Reals): void {
  const p = spin[0], q = spin[1], r = spin[2];
  for (let k = 0; k < 3; k++) {
    out[k] = q * h[6 + k] - r * h[3 + k];
    out[3 + k] = r * h[k] - p * h[6 + k];
    out[6 + k] = p * h[3 + k] - q * h[k];
  }
  for (let i = 0; i < 9; i += 3) {
    out[i] += q * h[i + 2] - r * h[i + 1];
    out[i + 1] += r * h[i] - p * h[i + 2];
    out[i + 2] += p * h[i + 1] - q * h[i];
  }
}

/** Evaluates the fields at (r, θ) in the station's frame. About an axis, `radius` is the distance from it. */
export function evaluateAuxiliaryAt(r: f64, theta: f64, radius: f64): void {
  writeGradients(gradients, r, theta);
  writeStresses(stresses, gradients, theta);
  if (!isCurved) return;
  if (isAxisymmetric) assign(spin, 0, -1 / radius, 0);
  for (let at = 0; at <= TENSOR * cell.dim; at += TENSOR) commutator(gradientSlopes.from(at), gradients.from(at));
  // A frame that twists about the front also changes θ.
  const twist = dot(spin, e3);
  if (abs(twist) * r > 1e-6) {
    writeGradients(turned, r, theta + 1e-6);
    for (let k = 0; k < TENSOR * (cell.dim + 1); k++) gradientSlopes[k] -= twist * 1e6 * (turned[k] - gradients[k]);
  }
  writeStresses(stressSlopes, gradientSlopes, theta);
}

/** r and θ of the last point given to `findPolar`. */
export const polar = reals(2);
const offset = reals(3);

/** θ is on the branch that the current piece has about front number `index`. */
export function findPolar(point: Reals, index: i32): void {
  copy(offset, point, 3);
  for (let k = 0; k < 3; k++) offset[k] -= station[k];
  const x1 = dot(offset, e1);
  const x2 = dot(offset, e2);
  polar[0] = sqrt(x1 * x1 + x2 * x2);
  polar[1] = angleNear(x1, x2, fronts[index].angle);
}

/** Evaluates the fields at the current point. */
export function evaluateAuxiliary(index: i32): void {
  findPolar(x, index);
  evaluateAuxiliaryAt(polar[0], polar[1], x[0]);
}
