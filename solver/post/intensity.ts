/** K, G and T along one front, from the configurational forces of its domain. */
import type { Station } from '../crack/front.ts';
import { fieldPoint } from '../crack/polar.ts';
import { solveDense, zeros } from '../dense.ts';
import { ENERGY, INTEGRALS } from '../element/records.ts';
import { lineRule } from '../mesh/gauss.ts';
import { cornersOf } from '../mesh/measures.ts';
import { sameLaw } from '../physics/elasticity.ts';
import type { Equilibrium } from '../physics/equilibrium.ts';
import { Basis } from '../space/basis.ts';
import { partsOf } from '../space/parts.ts';
import { oscillationIndex } from '../space/tip-modes.ts';
import type { Field } from '../study/model.ts';
import { along, distance, dot, lerp, subtract, type Vec3 } from '../vector.ts';
import { domainOf, type Domain } from './domain.ts';
import { FIELD } from './eshelby.ts';
import { FrontSplines } from './front-fit.ts';
import { nodalForces } from './nodal-forces.ts';
import type { Ring } from './rings.ts';
import type { Solution, Tip } from './solution.ts';

export interface Intensity {
  K: Vec3;
  G: number;
  T: number | null;
}

/** The intensity at a station, for a load case and a ring, both by their index. */
export type IntensityAt = (station: Station, loadCase: number, ring: number) => Intensity;

/**
 * The matrix ∫ θₖ·e1 Bₘ ds over the front as the mesh sees it, and for each load case ∫ θₖ·e1 ε33 ds:
 * the strain along the front enters T.
 */
function frontMoments({ model, space, cases }: Solution, { front }: Tip, domain: Domain, splines: FrontSplines) {
  const basis = new Basis(space);
  const { chart, cut } = basis;
  const [matrix, stretches] = [zeros(splines.count, splines.count), zeros(splines.count, cases.length)];
  for (const { cell, piece, ends } of cut.traces.get(front)!.segments) {
    basis.load(partsOf(space.parts, cell)[piece.region]).enter(piece);
    const places = ends.map((end) => chart.placeOf(end));
    const [a, b = a] = places.map((place) => {
      basis.moveToPlace(place);
      return { x: chart.x, u: cases.map(({ displacement }) => basis.displacement(displacement)) };
    });
    if (model.dim === 2) {
      const round = model.analysis === 'axisymmetric';
      const length = round ? 2 * Math.PI * a.x[0] : 1;
      return { matrix: [[length]], stretches: [a.u.map((u) => (round ? (length * u[0]) / a.x[0] : 0))] };
    }
    const chord = subtract(b.x, a.x);
    const strains = cases.map((_, c) => dot(subtract(b.u[c], a.u[c]), chord) / dot(chord, chord));
    const { points, weights } = lineRule(2, 0);
    points.forEach((t, q) => {
      chart.moveToPlace(lerp(places[0], places[1], t));
      const values = chart.cornerValues();
      const station = front.stationOf(chart.x);
      const here = splines.at(station.s);
      cornersOf(cut.mesh, cell).forEach((node, corner) => {
        const moving = domain.nodes.get(node)!.station;
        const swept = weights[q] * Math.abs(dot(chord, station.e3)) * values[corner] * dot(moving.e1, station.e1);
        for (const [k, share] of splines.at(moving.s)) {
          for (const [m, value] of here) matrix[k][m] += swept * share * value;
          strains.forEach((strain, c) => (stretches[k][c] += swept * share * strain));
        }
      });
    });
  }
  return { matrix, stretches };
}

/**
 * The integral with the tip force is the regular part of ε11, less that of a pressure p in all directions of the plane.
 * Hooke's law gives T from it, with the strain ε33 along the front and the temperature.
 */
function tStress(
  { space }: Solution,
  tip: Tip,
  { loading }: Equilibrium,
  station: Station,
  strain11: number,
  strain33: number,
): number {
  const { modulus, planeStress, material } = tip.laws.upper;
  const { nu, alpha = 0 } = material;
  const behind = along(station.point, -1e-6 * tip.cellSize, station.e1);
  const sum = (fields: Field[]) =>
    fields.reduce((total, field) => total + field.at(fieldPoint(space.parts.cut.layout, field, behind)), 0);
  const [pressure, expansion] = [sum(loading.lipPressures[tip.front.crack]), alpha * sum(loading.temperatures)];
  if (planeStress) return modulus * (strain11 - expansion) - pressure;
  return modulus * (strain11 + nu * strain33 - (1 + nu) * expansion) - pressure;
}

export function intensityOf(solution: Solution, tip: Tip, rings: Ring[]): IntensityAt {
  const { cases, model } = solution;
  const domain = domainOf(solution, tip, rings);
  const splines = new FrontSplines(solution.space.parts.cut, tip);
  const perRing = INTEGRALS * cases.length;
  const integrals = zeros(splines.count, rings.length * perRing);
  for (const [node, forces] of nodalForces(solution, tip, domain)) {
    const { station, advance } = domain.nodes.get(node)!;
    for (const [k, share] of splines.at(station.s)) {
      advance.forEach((value, ring) => {
        for (let slot = 0; slot < perRing; slot++) integrals[k][ring * perRing + slot] += share * value * forces[slot];
      });
    }
  }
  const { matrix, stretches } = frontMoments(solution, tip, domain, splines);
  const coefficients = solveDense(
    matrix,
    integrals.map((row, k) => [...row, ...stretches[k]]),
  );

  const { upper, lower } = tip.laws;
  // The integral with a unit mode is 2K/E*, times 1/cosh²(πε) between two materials, and K3/μ for mode III.
  const modulus =
    (2 / (1 / upper.modulus + 1 / lower.modulus)) * Math.cosh(Math.PI * oscillationIndex(upper, lower)) ** 2;
  const [symmetric, antisymmetric] = tip.halved ? [2, 0] : [1, 1];
  return (station, loadCase, ring) => {
    const weights = splines.at(station.s);
    const column = (index: number) => weights.reduce((sum, [k, value]) => sum + value * coefficients[k][index], 0);
    const integral = (slot: number) => column(ring * perRing + INTEGRALS * loadCase + slot);
    const tearing = model.dim === 3 ? antisymmetric * upper.mu * integral(FIELD.K3) : 0;
    const atEnd =
      model.dim === 3 &&
      !tip.front.closed &&
      [0, tip.front.length].some((s) => distance(tip.front.at(s).point, station.point) < 1e-9 * tip.front.length);
    const strains = [symmetric * integral(FIELD.T), column(rings.length * perRing + loadCase)] as const;
    return {
      K: [
        (symmetric * modulus * integral(FIELD.K1)) / 2,
        (antisymmetric * modulus * integral(FIELD.K2)) / 2 + 0,
        tearing + 0,
      ],
      G: symmetric * integral(ENERGY),
      T:
        sameLaw(upper, lower) && tip.front.straight && !atEnd
          ? tStress(solution, tip, cases[loadCase], station, ...strains)
          : null,
    };
  };
}
