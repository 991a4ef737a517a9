// The displacement fields at a crack tip, in its own frame. θ may pass ±π: the fields then continue smoothly, as they
// must behind a kink.
import { Reals, reals } from './buffers';

/** The shear moduli and Kolosov's constants on the +e2 and −e2 sides of a tip, and their oscillation index ε. */
@unmanaged
export class TipMaterials {
  upperMu: f64;
  upperKappa: f64;
  lowerMu: f64;
  lowerKappa: f64;
  epsilon: f64;
  size: f64;

  /** Reads the five from a list, in this order. */
  read(values: Reals): void {
    this.upperMu = values[0];
    this.upperKappa = values[1];
    this.lowerMu = values[2];
    this.lowerKappa = values[3];
    this.epsilon = values[4];
    this.size = 1 / (2 * sqrt(2 * Math.PI) * Math.cosh(Math.PI * this.epsilon));
  }
}

/** u1, u2, u1,1, u1,2, u2,1, u2,2 of mode I, the same of mode II, and u3, u3,1, u3,2 of mode III. */
export const modes = reals(15);

/** Real and imaginary parts of φ′(z), ω′(z̄), z and the exponent λ that both potentials share. */
const potential = reals(8);

/** 2μ(u1 + i·u2) = κφ(z) − ω(z̄) − (z − z̄)·conj φ′(z), where φ and ω are multiples of z^λ; and its gradient. */
// prettier-ignore
function writePlaneField(mu: f64, kappa: f64, out: Reals): void {
  const pr = potential[0], pi = potential[1], wr = potential[2], wi = potential[3];
  const x = potential[4], y = potential[5], lr = potential[6], li = potential[7];
  const k = 1 / (2 * mu);
  // κφ − ω = (κφ′z − ω′z̄)/λ
  const nr = kappa * (pr * x - pi * y) - (wr * x + wi * y);
  const ni = kappa * (pr * y + pi * x) - (wi * x - wr * y);
  const perModulus = lr == 0 ? 1 : 1 / (lr * lr + li * li);
  out[0] = k * ((nr * lr + ni * li) * perModulus - 2 * y * pi);
  out[1] = k * ((ni * lr - nr * li) * perModulus - 2 * y * pr);
  // φ″ = (λ − 1)φ′/z
  const mr = (lr - 1) * pr - li * pi, mi = (lr - 1) * pi + li * pr, perSquare = 1 / (x * x + y * y);
  const sr = (mr * x + mi * y) * perSquare, si = (mi * x - mr * y) * perSquare;
  // The derivatives with respect to z and z̄
  const ar = (kappa - 1) * pr, ai = (kappa + 1) * pi;
  const br = pr - wr - 2 * y * si, bi = -pi - wi - 2 * y * sr;
  out[2] = k * (ar + br);
  out[3] = k * (bi - ai);
  out[4] = k * (ai + bi);
  out[5] = k * (ar - br);
}

/** cos θ and sin θ of the last call of `evaluateModes`. */
let cosine = 1.0;
let sine = 0.0;

/**
 * Fills `modes` with the fields of unit K1, K2 and K3, such that σ22 + iσ12 = (K1 + iK2) r^(iε)/√(2πr) ahead of the
 * tip (Rice, 1988). With one material ε is 0, and they are Williams's.
 */
export function evaluateModes(materials: TipMaterials, radius: f64, theta: f64): void {
  const epsilon = materials.epsilon;
  const mu = theta >= 0 ? materials.upperMu : materials.lowerMu;
  const kappa = theta >= 0 ? materials.upperKappa : materials.lowerKappa;
  const r = max(radius, 1e-100);
  const perRoot = 1 / sqrt(r);
  NativeMath.sincos(theta / 2);
  const c = NativeMath.sincos_cos;
  const s = NativeMath.sincos_sin;
  const swell = epsilon == 0 ? 1 : Math.exp(epsilon * (theta - (theta >= 0 ? Math.PI : -Math.PI)));
  const pc = epsilon == 0 ? 1 : Math.cos(epsilon * Math.log(r));
  const ps = epsilon == 0 ? 0 : Math.sin(epsilon * Math.log(r));
  const size = materials.size * perRoot;
  cosine = c * c - s * s;
  sine = 2 * s * c;
  potential[0] = size * swell * (c * pc - s * ps);
  potential[1] = -size * swell * (s * pc + c * ps);
  potential[2] = (size / swell) * (c * pc + s * ps);
  potential[3] = (size / swell) * (s * pc - c * ps);
  potential[4] = r * cosine;
  potential[5] = r * sine;
  potential[6] = 0.5;
  potential[7] = -epsilon;
  writePlaneField(mu, kappa, modes);
  // Mode II has the potentials of mode I times −i.
  for (let k = 0; k < 4; k += 2) {
    const real = potential[k];
    potential[k] = potential[k + 1];
    potential[k + 1] = -real;
  }
  writePlaneField(mu, kappa, modes.from(6));
  const shear = perRoot / (mu * sqrt(2 * Math.PI));
  modes[12] = 2 * r * shear * s;
  modes[13] = -shear * s;
  modes[14] = shear * c;
}

/**
 * Writes the gradient of the field of a unit force along e1 at the tip, laid out like a mode, at the angle for which
 * the modes were last evaluated. It measures T.
 */
export function evaluateTipForce(materials: TipMaterials, r: f64, out: Reals): void {
  const size = 1 / (4 * Math.PI * r);
  potential[0] = -size * cosine;
  potential[1] = potential[3] = size * sine;
  potential[2] = size * cosine;
  potential[4] = r * cosine;
  potential[5] = r * sine;
  potential[6] = potential[7] = 0;
  writePlaneField(materials.upperMu, materials.upperKappa, out);
}
