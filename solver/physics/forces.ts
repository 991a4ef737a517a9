/** The right-hand side: the work of the loads on each function of the space. */
import type { Basis } from '../space/basis.ts';
import { integrateFace, integrateFacet, lipsOf } from '../space/facets.ts';
import { pointTerms } from '../space/points.ts';
import { integratePart } from '../space/quadrature.ts';
import type { Analysis } from '../study/model.ts';
import { bodyForceAt, faceProbes, lipProbes, nodalTemperatures, sumAt, temperatureAt, type Loading } from './loads.ts';
import type { Materials } from './materials.ts';
import { Work } from './work.ts';

/** The loads from outside, which must balance where the body is free. */
export function externalForces(basis: Basis, analysis: Analysis, loading: Loading): Float64Array {
  const work = new Work(basis, analysis);
  for (const load of loading.faces) {
    const visit = () => work.addForce(load.traction(basis));
    for (const face of load.faces) integrateFace(basis, face, visit, faceProbes(basis, load));
  }
  loading.lipPressures.forEach((fields, crack) => {
    const visit = () => work.addForce(basis.normal, -sumAt(basis, fields));
    for (const [cell, lip] of fields.length > 0 ? lipsOf(basis, crack) : []) {
      integrateFacet(basis, cell, lip, visit, lipProbes(basis, fields));
    }
  });
  for (let part = 0; loading.bodyForces.length > 0 && part < basis.space.parts.cells.length; part++) {
    integratePart(basis.load(part), 2, () => work.addForce(bodyForceAt(basis, loading)));
  }
  const forces = work.finish();
  for (const { at, force, path } of loading.points) {
    for (const [unknown, value] of pointTerms(basis, at, force, `${path}.at`)) forces[unknown] += value;
  }
  return forces;
}

/** Adds ∫ βT div v. */
export function addThermalForces(
  basis: Basis,
  analysis: Analysis,
  materials: Materials,
  loading: Loading,
  forces: Float64Array,
): void {
  const { space } = basis;
  const work = new Work(basis, analysis, forces);
  for (let part = 0; loading.temperatures.length > 0 && part < space.parts.cells.length; part++) {
    const { beta } = materials.ofPart(space.parts, part);
    const nodal = nodalTemperatures(basis.load(part), loading);
    integratePart(basis, 2, () => work.addExpansion(beta * temperatureAt(basis, nodal)));
  }
  work.finish();
}
