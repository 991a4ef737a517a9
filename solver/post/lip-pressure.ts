/**
 * The term that a lip pressure adds to the integral for K1 on a plane crack with a curved front: p·∂u2/∂r of mode I,
 * which is (2/E′)/√(2πr) on each lip. It needs no solution, so it is taken over the true crack, in s and √r.
 * Over the polygon that the cut makes of the front, its singularity would put ripples of a percent into K1.
 */
import type { Front, Station } from '../crack/front.ts';
import { fieldPoint } from '../crack/polar.ts';
import { CellMap } from '../mesh/cell-map.ts';
import { lineRule } from '../mesh/gauss.ts';
import { locate } from '../mesh/locate.ts';
import { cornersOf } from '../mesh/measures.ts';
import { along, dot, vectorAt, type Vec3 } from '../vector.ts';
import type { Domain } from './domain.ts';
import type { Solution, Tip } from './solution.ts';

const RAYS = 400;
const RADIAL_PANELS = 24;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export const hasOwnPressureTerm = ({ straight, edge }: Front): boolean => !straight && edge.lsn.linear;

/** Evenly spaced stations. Those past the ends cover the lips where the front meets a surface at an angle. */
function raysOf(front: Front, depth: number): Station[] {
  const step = front.length / RAYS;
  const beyond = front.closed ? 0 : Math.ceil(depth / step);
  return Array.from({ length: RAYS + 2 * beyond }, (_, k) => {
    const s = (k - beyond + 0.5) * step;
    const station = front.at(s);
    return s > 0 && s < front.length
      ? station
      : { ...station, point: along(station.point, s - station.s, station.e3), spin: [0, 0, 0] };
  });
}

/** Quadrature points on the crack up to `depth` behind the front, each with its area over √(2πr). */
function* pointsBehind(front: Front, depth: number): Generator<{ x: Vec3; e1: Vec3; weight: number }> {
  const { points, weights } = lineRule(2, 0);
  const panel = Math.sqrt(depth) / RADIAL_PANELS;
  for (const [ray, { point, e1, e2, spin }] of raysOf(front, depth).entries()) {
    // The panels are staggered from ray to ray, so that the errors at a jump of the pressure cancel.
    const stagger = (ray * GOLDEN) % 1;
    for (let k = 0; k < 2 * (RADIAL_PANELS + 1); k++) {
      const start = Math.max(0, (k >> 1) - stagger);
      const width = (k >> 1) + 1 - stagger - start;
      const r = (panel * (start + width * points[k % 2])) ** 2;
      const x = along(point, -r, e1);
      // Farther in, another part of the front is nearer.
      if (front.nearest(x).distance < 0.99 * r) break;
      const area = (front.length / RAYS) * Math.max(0, 1 + r * dot(spin, e2)) * 2 * panel * width * weights[k % 2];
      if (front.edge.lst.at(x) < 0.01 * r + 1e-3 * depth) yield { x, e1, weight: area / Math.sqrt(2 * Math.PI) };
    }
  }
}

/** Calls `add` with the force on each node of the domain, for each load case. */
export function addPressureTerm(
  { space, cases }: Solution,
  { front, laws, halved }: Tip,
  domain: Domain,
  add: (node: number, loadCase: number, force: number) => void,
): void {
  const { mesh, layout } = space.parts.cut;
  const pressures = cases.map(({ loading }) => loading.lipPressures[front.crack]);
  if (pressures.every((fields) => fields.length === 0)) return;
  const corners = new Set(domain.cells.flatMap((cell) => [...cornersOf(mesh, cell)]));
  const depth = [...corners].reduce(
    (most, node) => Math.max(most, front.nearest(vectorAt(mesh.coordinates, node)).distance),
    0,
  );
  const opening = ((halved ? 1 : 2) * 2) / laws.upper.modulus;
  const map = new CellMap(mesh);
  for (const { x, e1, weight } of pointsBehind(front, depth)) {
    const [hit] = locate(mesh, x);
    if (!hit) continue;
    map.load(hit.cell).moveTo(hit.xi);
    const values = map.cornerValues();
    const here = pressures.map((fields) =>
      fields.reduce((sum, field) => sum + field.at(fieldPoint(layout, field, x)), 0),
    );
    cornersOf(mesh, hit.cell).forEach((node, corner) => {
      const moving = domain.nodes.get(node);
      const share = moving ? opening * weight * values[corner] * dot(moving.station.e1, e1) : 0;
      if (moving) here.forEach((pressure, c) => add(node, c, share * pressure));
    });
  }
}
