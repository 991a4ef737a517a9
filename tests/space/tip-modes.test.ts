import { describe, expect, it } from 'vitest';
import { exactModes, oscillationIndex } from '../../solver/space/tip-modes.ts';

const steel = { mu: 80, kappa: 1.8 };

describe.each([
  ['one material', steel],
  ['two materials', { mu: 3, kappa: 2.1 }],
])('the tip modes in %s', (_, lower) => {
  const at = (r, theta) => {
    const values = new Float64Array(15);
    exactModes(steel, lower).at(r, theta, values);
    return values;
  };
  /** σ22 and σ12 of mode I or II. */
  const traction = (r, theta, mode) => {
    const { mu, kappa } = theta >= 0 ? steel : lower;
    const [xx, xy, yx, yy] = at(r, theta).subarray(6 * mode + 2);
    return [((mu * (3 - kappa)) / (kappa - 1)) * (xx + yy) + 2 * mu * yy, mu * (xy + yx)];
  };

  it('leave the lips free', () => {
    for (const mode of [0, 1])
      for (const theta of [Math.PI, -Math.PI]) expect(Math.hypot(...traction(0.3, theta, mode))).toBeLessThan(1e-13);
  });

  it('give σ22 + iσ12 = K r^(iε)/√(2πr) on both sides of the ligament, and hold together there', () => {
    const phase = oscillationIndex(steel, lower) * Math.log(0.3);
    for (const mode of [0, 1]) {
      for (const theta of [1e-12, -1e-12]) {
        const [normal, shear] = traction(0.3, theta, mode).map((value) => value * Math.sqrt(0.6 * Math.PI));
        expect(normal).toBeCloseTo(Math.cos(phase + (mode * Math.PI) / 2), 9);
        expect(shear).toBeCloseTo(Math.sin(phase + (mode * Math.PI) / 2), 9);
      }
    }
    for (const k of [0, 1, 6, 7]) expect(at(0.3, 1e-12)[k]).toBeCloseTo(at(0.3, -1e-12)[k], 10);
  });

  it('have gradients that match finite differences', () => {
    const atPoint = (x, y) => at(Math.hypot(x, y), Math.atan2(y, x));
    for (const [value, slope] of [
      [0, 2],
      [1, 4],
      [6, 8],
      [7, 10],
      [12, 13],
    ]) {
      expect(atPoint(-0.4, -0.2)[slope]).toBeCloseTo(
        (atPoint(-0.4 + 1e-6, -0.2)[value] - atPoint(-0.4 - 1e-6, -0.2)[value]) / 2e-6,
        8,
      );
      expect(atPoint(-0.4, -0.2)[slope + 1]).toBeCloseTo(
        (atPoint(-0.4, -0.2 + 1e-6)[value] - atPoint(-0.4, -0.2 - 1e-6)[value]) / 2e-6,
        8,
      );
    }
  });
});
