// Isotropic linear elasticity in the loaded part, as ../../physics/elasticity.ts defines it.
import { Reals } from './buffers';
import { x } from './cell-map';
import { weight } from './quadrature';

export let isAxisymmetric = false;
let isPlaneStress = false;

export function setAnalysis(axisymmetric: bool, planeStress: bool): void {
  isAxisymmetric = axisymmetric;
  isPlaneStress = planeStress;
}

export let lambda = 0.0;
export let mu = 0.0;
export let beta = 0.0;
export let alpha = 0.0;

export function setLaw(newLambda: f64, newMu: f64, newBeta: f64, newAlpha: f64): void {
  lambda = newLambda;
  mu = newMu;
  beta = newBeta;
  alpha = newAlpha;
}

/** The measure of the current quadrature point: per unit thickness in the plane, all the way round an axis. */
export function measure(): f64 {
  return isAxisymmetric ? 2 * Math.PI * x[0] * weight : weight;
}

export function trace(tensor: Reals): f64 {
  return tensor[0] + tensor[4] + tensor[8];
}

/** σ = pI + μ(∇u + ∇uᵀ) */
export function writeStress(out: Reals, pressure: f64, shearModulus: f64, gradient: Reals): void {
  out[0] = pressure + 2 * shearModulus * gradient[0];
  out[4] = pressure + 2 * shearModulus * gradient[4];
  out[8] = isPlaneStress ? 0 : pressure + 2 * shearModulus * gradient[8];
  out[1] = out[3] = shearModulus * (gradient[1] + gradient[3]);
  out[2] = out[6] = shearModulus * (gradient[2] + gradient[6]);
  out[5] = out[7] = shearModulus * (gradient[5] + gradient[7]);
}
