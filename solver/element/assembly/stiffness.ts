// The stiffness of a part, ∫ λ (tr ε)² + 2μ ε:ε, as BᵀB. At each point B gets a row √(2μ)·εᵢᵢ + c·tr ε for each
// of the m normal strains, with c = (√(2μ + mλ) − √(2μ))/m, and a row √μ·(uᵢ,ⱼ + uⱼ,ᵢ) for each shear.
import { cell, shapes, x } from './cell-map';
import { isAxisymmetric, lambda, measure, mu } from './elasticity';
import { functionCount } from './field';
import { addRows, stride } from './gram';
import { JET } from './jets';
import { FUNCTION, tipCount, tipFunctions } from './tip-functions';

// prettier-ignore
function addSolidRows(d: f64, s: f64, c: f64): void {
  const n = stride;
  let b = addRows(6);
  for (let a = 0; a < cell.count; a++, b = b.from(3)) {
    const p = shapes[JET * a + 1], q = shapes[JET * a + 2], r = shapes[JET * a + 3];
    b[0] = (c + d) * p;   b[1] = c * q;               b[2] = c * r;
    b[n] = c * p;         b[n + 1] = (c + d) * q;     b[n + 2] = c * r;
    b[2 * n] = c * p;     b[2 * n + 1] = c * q;       b[2 * n + 2] = (c + d) * r;
    b[3 * n] = s * q;     b[3 * n + 1] = s * p;       b[3 * n + 2] = 0;
    b[4 * n] = s * r;     b[4 * n + 1] = 0;           b[4 * n + 2] = s * p;
    b[5 * n] = 0;         b[5 * n + 1] = s * r;       b[5 * n + 2] = s * q;
  }
  for (let f = 0; f < tipCount; f++, b = b.from(1)) {
    const u = tipFunctions.from(FUNCTION * f + 1), v = u.from(JET), w = v.from(JET);
    const trace = c * (u[0] + v[1] + w[2]);
    b[0] = d * u[0] + trace;
    b[n] = d * v[1] + trace;
    b[2 * n] = d * w[2] + trace;
    b[3 * n] = s * (u[1] + v[0]);
    b[4 * n] = s * (u[2] + w[0]);
    b[5 * n] = s * (v[2] + w[1]);
  }
}

/** The rows are xx, yy, xy and, about an axis, the hoop strain. */
function addPlaneRows(d: f64, s: f64, c: f64): void {
  const b = addRows(isAxisymmetric ? 4 : 3);
  const perRadius = isAxisymmetric ? 1 / x[0] : 0;
  for (let local = 0, count = functionCount(); local < count; local++) {
    const f = local - 2 * cell.count;
    // The jets of the function's two components, and whether each is there
    const u = f < 0 ? shapes.from(JET * (local >> 1)) : tipFunctions.from(FUNCTION * f);
    const v = f < 0 ? u : u.from(JET);
    const hasU = f64(f >= 0 || (local & 1) == 0);
    const hasV = f64(f >= 0 || (local & 1) == 1);
    const hoop = perRadius * hasU * u[0];
    const trace = c * (hasU * u[1] + hasV * v[2] + hoop);
    b[local] = d * hasU * u[1] + trace;
    b[local + stride] = d * hasV * v[2] + trace;
    b[local + 2 * stride] = s * (hasU * u[2] + hasV * v[1]);
    if (isAxisymmetric) b[local + 3 * stride] = d * hoop + trace;
  }
}

export function addStiffness(): void {
  const w = cell.dim == 3 ? measure() : max(0, measure());
  const m = cell.dim == 3 || isAxisymmetric ? 3.0 : 2.0;
  const d = sqrt(2 * mu * w);
  const c = (sqrt((2 * mu + m * lambda) * w) - d) / m;
  if (cell.dim == 3) addSolidRows(d, sqrt(mu * w), c);
  else addPlaneRows(d, sqrt(mu * w), c);
}
