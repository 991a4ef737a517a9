/** The tables of factors and probes, and the outlines of the fronts. */
import { sameLaw } from '../physics/elasticity.ts';
import type { FactorRow, FrontOutline, ProbeRow } from '../results.ts';
import { Basis } from '../space/basis.ts';
import { moveToSite, sitesAt } from '../space/points.ts';
import type { Vec3 } from '../vector.ts';
import { equivalentK, kinkAngle } from './criteria.ts';
import type { FrontResult } from './fronts.ts';
import { STRESS_COMPONENTS, StressReader, type Solution, type Tip } from './solution.ts';

const numberOf = ({ tips }: Solution, tip: Tip) =>
  tips.filter(({ front }) => front.crack === tip.front.crack).indexOf(tip) + 1;

/** Takes the noise of the search for a front's ends off a length. */
function tidy(value: number, size: number): number {
  const step = 10 ** Math.floor(Math.log10(size) - 10);
  return Number((Math.round(value / step) * step).toPrecision(15)) + 0;
}

function margins({ laws: { upper, lower } }: Tip, [K1, K2, K3]: Vec3): Partial<FactorRow> {
  const toughness = Math.min(upper.material.toughness ?? Infinity, lower.material.toughness ?? Infinity);
  if (toughness === Infinity) return { Keq: null, utilisation: null, kinkAngle: null };
  const Keq = equivalentK(K1, K2, K3, upper.material.nu);
  return { Keq, utilisation: Keq / toughness, kinkAngle: (kinkAngle(K1, K2) * 180) / Math.PI };
}

export function factorRows(solution: Solution, fronts: FrontResult[]): FactorRow[] {
  const { model, cases } = solution;
  const judged = model.materials.some(({ toughness }) => toughness !== undefined);
  return cases.flatMap(({ loadCase }, c) =>
    fronts.flatMap(({ tip, rings, stations, values, errors }) =>
      stations.flatMap(({ point, s }, p) =>
        rings.flatMap((ring, r): FactorRow[] => {
          if (!ring.shown) return [];
          const [X, Y, Z] = model.dim === 3 ? point.map((value) => tidy(value, tip.front.length)) : point;
          const [Rinf, Rsup] = ring.radiiAt(s);
          const { K, G, T } = values[c][p][r];
          const place = {
            crack: model.cracks[tip.front.crack].name,
            front: numberOf(solution, tip),
            point: p + 1,
            X,
            Y,
            Z,
          };
          const arc = { s: s && tidy(s, tip.front.length), Rinf, Rsup };
          const error = errors?.[c][p][r] ?? null;
          return [
            {
              loadCase: loadCase.name,
              ...place,
              ...arc,
              K1: K[0],
              K2: K[1],
              K3: K[2],
              G,
              T,
              error,
              ...(judged && margins(tip, K)),
            },
          ];
        }),
      ),
    ),
  );
}

export function frontOutlines(solution: Solution, fronts: FrontResult[]): FrontOutline[] {
  const { layout } = solution.space.parts.cut;
  return fronts.map(({ tip, stations }) => ({
    crack: layout.cracks[tip.front.crack].name,
    front: numberOf(solution, tip),
    edge: layout.shapes[tip.front.crack].edges.indexOf(tip.front.edge),
    closed: tip.front.closed,
    material: tip.laws.upper.material.name,
    betweenMaterials: !sameLaw(tip.laws.upper, tip.laws.lower),
    points: stations.map(({ point }) => point),
    e1: stations.map(({ e1 }) => e1),
    e2: stations.map(({ e2 }) => e2),
    ligament: stations.map(({ s }) => tip.front.valueAt(tip.ligament, s)),
  }));
}

/** A probe on a crack reads the plus lip. */
export function probeRows(solution: Solution): ProbeRow[] {
  const basis = new Basis(solution.space, { bluntness: 1e-9 });
  const sites = solution.model.probes.map((point, k) => sitesAt(basis, point, `probes[${k}]`)[0]);
  return solution.cases.flatMap((equilibrium) => {
    const reader = new StressReader(solution, equilibrium, basis);
    return solution.model.probes.map(([X, Y, Z], k) => {
      moveToSite(basis, sites[k]);
      const [DX, DY, DZ] = basis.displacement(equilibrium.displacement);
      const stress = reader.read();
      const [SIXX, SIYY, SIZZ, SIXY, SIXZ, SIYZ] = STRESS_COMPONENTS.map((component) => stress[component]);
      return {
        loadCase: equilibrium.loadCase.name,
        probe: k + 1,
        X,
        Y,
        Z,
        DX,
        DY,
        DZ,
        SIXX,
        SIYY,
        SIZZ,
        SIXY,
        SIXZ,
        SIYZ,
      };
    });
  });
}
