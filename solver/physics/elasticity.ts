/** Isotropic linear elasticity. Tensors are 3 × 3 in every analysis, with entry (i, j) at 3i + j. */
import type { Basis } from '../space/basis.ts';
import type { Analysis, Material } from '../study/model.ts';

export interface Law {
  material: Material;
  /** Lamé's constants; in plane stress, λ is the reduced one. */
  lambda: number;
  mu: number;
  kappa: number;
  /** The stress per degree of a heated body that cannot expand. */
  beta: number;
  /** E′ in G = K²/E′. */
  modulus: number;
  planeStress: boolean;
}

export function lawOf(material: Material, analysis: Analysis): Law {
  const { E, nu, alpha = 0 } = material;
  const planeStress = analysis === 'plane-stress';
  return {
    material,
    lambda: planeStress ? (E * nu) / (1 - nu * nu) : (E * nu) / ((1 + nu) * (1 - 2 * nu)),
    mu: E / (2 * (1 + nu)),
    kappa: planeStress ? (3 - nu) / (1 + nu) : 3 - 4 * nu,
    beta: (E * alpha) / (planeStress ? 1 - nu : 1 - 2 * nu),
    modulus: planeStress ? E : E / (1 - nu * nu),
    planeStress,
  };
}

export const sameLaw = (a: Law, b: Law): boolean => a.lambda === b.lambda && a.mu === b.mu && a.beta === b.beta;

/** σ = λ tr(∇u) I + μ(∇u + ∇uᵀ) − βT I */
export function stressOf(law: Law, gradient: Float64Array, temperature: number, out: Float64Array): void {
  const { mu } = law;
  const pressure = law.lambda * (gradient[0] + gradient[4] + gradient[8]) - law.beta * temperature;
  out[0] = pressure + 2 * mu * gradient[0];
  out[4] = pressure + 2 * mu * gradient[4];
  out[8] = law.planeStress ? 0 : pressure + 2 * mu * gradient[8];
  out[1] = out[3] = mu * (gradient[1] + gradient[3]);
  out[2] = out[6] = mu * (gradient[2] + gradient[6]);
  out[5] = out[7] = mu * (gradient[5] + gradient[7]);
}

/** The measure of the current quadrature point: per unit thickness in the plane, all the way round an axis. */
export function measureAt(basis: Basis, analysis: Analysis): number {
  return analysis === 'axisymmetric' ? 2 * Math.PI * basis.chart.x[0] * basis.weight : basis.weight;
}

/** ∇u; about an axis, z is the hoop direction, and its entry is u_r/r. */
export function gradientOf(basis: Basis, analysis: Analysis, u: Float64Array, out: Float64Array): void {
  basis.gradient(u, out);
  if (analysis !== 'axisymmetric') return;
  const radius = basis.chart.x[0];
  out[8] = radius > 1e-12 * basis.cut.layout.solid.size ? basis.displacement(u)[0] / radius : out[0];
}

/** Tells the element routines of a basis which analysis holds. */
export function passAnalysis({ routines }: Basis, analysis: Analysis): void {
  routines.setAnalysis(analysis === 'axisymmetric', analysis === 'plane-stress');
}

/** Tells them the law of the loaded part. */
export function passLaw({ routines }: Basis, { lambda, mu, beta, material }: Law): void {
  routines.setLaw(lambda, mu, beta, material.alpha ?? 0);
}
