/** The displacement fields at a crack tip, in its own frame. ../element/assembly/tip-modes.ts has the closed forms. */
import { Element } from '../element/element.ts';

/** The shear modulus, and Kolosov's constant: 3 − 4ν, or (3 − ν)/(1 + ν) in plane stress. */
export interface TipMaterial {
  mu: number;
  kappa: number;
}

export interface TipModes {
  /**
   * Fills `out` with u1, u2, u1,1, u1,2, u2,1, u2,2 of mode I, the same of mode II, and u3, u3,1, u3,2 of mode III.
   * θ may pass ±π: the fields then continue smoothly, as they must behind a kink.
   */
  at(r: number, theta: number, out: Float64Array): void;
  /** The materials as the element routines take them, where the modes are the closed forms. */
  materials?: number[];
}

export const MODE_VALUES = 15;
/** Where the modes have their displacements. */
export const MODE_COMPONENTS = [0, 1, 6, 7, 12];

/** Dundurs's oscillation index ε of a tip with `upper` on its +e2 side. */
export function oscillationIndex(upper: TipMaterial, lower: TipMaterial): number {
  const ratio = (upper.kappa / upper.mu + 1 / lower.mu) / (lower.kappa / lower.mu + 1 / upper.mu);
  return Math.log(ratio) / (2 * Math.PI);
}

let element: Element | undefined;

/** The fields of unit K1, K2 and K3. */
export function exactModes(upper: TipMaterial, lower: TipMaterial): Required<TipModes> {
  const materials = [upper.mu, upper.kappa, lower.mu, lower.kappa, oscillationIndex(upper, lower)];
  return {
    materials,
    at(r, theta, out) {
      const { reals, at, routines } = (element ??= new Element());
      reals.set(materials, at.input);
      routines.evaluateExactModes(r, theta);
      for (let k = 0; k < MODE_VALUES; k++) out[k] = reals[at.modes + k];
    },
  };
}
