/** What an engineer should know before trusting the numbers, in plain words. */
import { isFrontless, reachOfBody, surfaceEnds } from '../crack/layout.ts';
import { distanceToCrack } from '../crack/shape.ts';
import { Faces } from '../mesh/boundary.ts';
import { cellCount } from '../mesh/mesh.ts';
import { heightOver } from '../mesh/mirrors.ts';
import { Chart } from '../space/chart.ts';
import { describePoint, distance, dot, norm } from '../vector.ts';
import { isEnd, largestK, type FrontResult } from './fronts.ts';
import { lipExtent, lipMotions } from './lips.ts';
import type { Solution } from './solution.ts';

/** Rings disagree when their K differ by more than this share of the largest, by the dimension. */
const RING_DISAGREEMENT = [0, 0, 0.01, 0.02];
/** With fewer cells than this across the room around a front, K may be off by several percent; by their degree. */
const LEAST_CELLS = [0, 4, 2];

/** The share of a cell by which the cut may leave the crack unremarked. */
const MOST_STRAY = 0.003;

/** Lips that move apart by less than this share of their own stretch are taken to stay together. */
const IDLE_SHARE = 1e-3;

const short = (value: number) => Number(value.toPrecision(3));

function nameOf({ model }: Solution, { tip: { front } }: FrontResult): string {
  const place = describePoint(front.at(front.length / 2).point, model.dim);
  return `the ${model.dim === 2 ? 'tip' : 'front'} of "${model.cracks[front.crack].name}" at ${place}`;
}

/** Below this, a displacement of the lips is noise. */
const noiseOf = ({ cases }: Solution, c: number) => 1e-6 * cases[c].largestDisplacement;

/** The K, on the safe side, that goes with a displacement of the lips. */
const asK = ({ tip }: FrontResult, displacement: number) =>
  (10 * displacement * tip.laws.upper.modulus) / Math.sqrt(Math.min(...tip.clearance));

function* overlappingLips(solution: Solution, fronts: FrontResult[]): Generator<string> {
  for (const [crack, { name }] of solution.model.cracks.entries()) {
    const own = fronts.filter(({ tip }) => tip.front.crack === crack);
    const closed = lipMotions(solution, crack).flatMap(({ overlap, jump, stretch }, c) => {
      // A stress along the crack does not move its lips apart, but for the error of the quadrature.
      const noise = noiseOf(solution, c) + IDLE_SHARE * stretch;
      const least = (result: FrontResult) => 0.01 * largestK(fronts, crack, c) + asK(result, noise);
      const pressed = own.some((result) => result.values[c].some(([{ K }]) => K[0] < -least(result)));
      return pressed || overlap > 0.01 * jump + noise ? [`"${solution.cases[c].loadCase.name}"`] : [];
    });
    if (closed.length === 0) continue;
    yield `The lips of "${name}" overlap under ${closed.join(', ')}. Contact is not modelled: a real crack would close there, and K would differ.`;
  }
}

function* strayRings(solution: Solution, result: FrontResult): Generator<string> {
  const { front, ligament, clearance } = result.tip;
  const { shapes } = solution.space.parts.cut.layout;
  const room = Math.min(...ligament);
  const { point } = front.samples[ligament.indexOf(room)];
  const byCrack = shapes.some((shape, crack) => crack !== front.crack && distanceToCrack(shape, point) <= room);
  const toFronts = solution.tips.filter((tip) => tip !== result.tip).map((tip) => tip.front.nearest(point).distance);
  const bend = Math.min(...front.reach());
  for (const [inner, outer] of solution.model.rings) {
    const ring = `The ring ${inner} to ${outer} around ${nameOf(solution, result)}`;
    const advice = `Keep Rsup below ${short(Math.min(...clearance))}, or leave the rings automatic.`;
    if (outer > room * (1 + 1e-6))
      yield `${ring} ${byCrack ? 'meets another crack' : 'leaves the body'}, and was cut short there. ${advice}`;
    else if (outer > Math.min(...toFronts)) yield `${ring} meets another front, and was cut short there. ${advice}`;
    else if (outer > bend)
      yield `${ring} is wider than the front's radius of curvature, so K from it is less sure. ${advice}`;
  }
}

function* disagreeingRings(solution: Solution, fronts: FrontResult[], result: FrontResult): Generator<string> {
  const shares = result.values.map((byStation, c) => {
    const gaps = byStation
      .filter((_, k) => !isEnd(result, k))
      .flatMap((byRing) => byRing.flatMap((a) => byRing.map((b) => distance(a.K, b.K))));
    const gap = gaps.reduce((most, value) => Math.max(most, value), 0);
    return gap > asK(result, noiseOf(solution, c)) ? gap / largestK(fronts, result.tip.front.crack, c) : 0;
  });
  const worst = Math.max(...shares);
  const automatic = solution.model.mesh.type === 'auto' && solution.model.rings.length === 0;
  if (automatic || worst <= RING_DISAGREEMENT[solution.model.dim]) return;
  const { name } = solution.cases[shares.indexOf(worst)].loadCase;
  yield `The rings around ${nameOf(solution, result)} disagree by ${short(100 * worst)}% under "${name}". Refine the mesh there, or use the automatic mesh.`;
}

function* coarseMesh(solution: Solution, result: FrontResult): Generator<string> {
  const { model } = solution;
  const { front, cellSize, ligament, degree } = result.tip;
  if (model.mesh.type === 'auto') return;
  const bare = model.cracks[front.crack].method === 'meshed' || model.enrichment.type === 'none';
  const needed = LEAST_CELLS[degree] * (bare ? 5 : 1) * cellSize;
  const clear = Math.min(needed, ...ligament, ...front.reach(), front.edge.depth ?? Infinity);
  const room = reachOfBody(solution.space.parts.cut.layout, front, 'behind', clear);
  if (room >= needed) return;
  const sizes = `its cells are ${short(cellSize)} wide, and the nearest boundary or feature is ${short(room)} away`;
  yield `The mesh is too coarse around ${nameOf(solution, result)}: ${sizes}. K may be off by several percent; refine it, or use the automatic mesh.`;
}

/** A cut-off has one unknown for each mode, so a support anywhere under it decides that mode at the tip too. */
function* heldCutoff(solution: Solution, result: FrontResult): Generator<string> {
  const { enrichment } = solution.model;
  const { front, open } = result.tip;
  if (!('radii' in enrichment)) return;
  const held = solution.cases.flatMap(({ holds }) => holds.flatMap(({ faces }) => [...faces]));
  const faces = Int32Array.from(held.filter((face) => !open.has(face)));
  const gap = new Faces(solution.space.parts.cut.mesh, faces).nearest(front.samples[0].point).distance;
  if (gap >= (1 - 1e-6) * enrichment.radii[1]) return;
  yield `The cut-off around ${nameOf(solution, result)} reaches a held face, which holds its modes too. K may be off by several percent; keep R1 below ${short(gap)}.`;
}

/** In a cell with curved or warped faces the cut follows the cell's own coordinates, and so leaves the crack a little. */
function* warpedCells(solution: Solution, result: FrontResult): Generator<string> {
  const { front, cellSize } = result.tip;
  const { cut } = solution.space.parts;
  const chart = new Chart(cut.mesh);
  let stray = 0;
  for (const cell of solution.model.mesh.type === 'auto' ? [] : cut.traces.get(front)!.cells.keys()) {
    if (chart.load(cell).straight) continue;
    for (const vertex of cut.cells.get(cell)!.facets.flatMap(({ lip, vertices }) => (lip ? vertices : []))) {
      chart.moveToPlace(chart.placeOf(vertex));
      stray = Math.max(stray, Math.abs(front.edge.lsn.at(chart.x) - front.edge.lsn.at(vertex.x)) / cellSize);
    }
  }
  if (stray < MOST_STRAY) return;
  const cause = `are curved or warped, and the crack as cut strays from the given one by ${short(100 * stray)}% of a cell`;
  yield `The cells around ${nameOf(solution, result)} ${cause}. K may be off by about as many percent; refine the mesh there.`;
}

function* pressedCurvedLips(solution: Solution, result: FrontResult): Generator<string> {
  const { edge, crack } = result.tip.front;
  if (
    solution.model.dim === 2 ||
    edge.lsn.linear ||
    solution.cases.every(({ loading }) => loading.lipPressures[crack].length === 0)
  )
    return;
  yield `Under a pressure on its curved lips, K along ${nameOf(solution, result)} can ripple by a percent more than the error estimate shows.`;
}

function* freeEnds(solution: Solution, fronts: FrontResult[]): Generator<string> {
  const { layout } = solution.space.parts.cut;
  const names = fronts.flatMap(({ tip: { front, laws }, values }) => {
    // With no lateral contraction, a straight front in mode I does not feel a surface.
    const opening = values.flat(2).every(({ K }) => Math.hypot(K[1], K[2]) < 0.01 * Math.abs(K[0]));
    const unaffected = laws.upper.material.nu === 0 && front.straight && opening;
    return unaffected || surfaceEnds(layout, front).length === 0 ? [] : [`"${layout.cracks[front.crack].name}"`];
  });
  if (names.length === 0) return;
  yield `The first and last points of a front of ${[...new Set(names)].join(', ')} lie on the body's surface. At a free surface the singularity changes, and K is less sure than elsewhere. Between such a point and the next, K may peak about 2% above both.`;
}

/** The crack and its ligament must be longer than (4/π)(K/σy)², as ASTM E647 asks of a test specimen. */
function* plasticZones(solution: Solution, result: FrontResult): Generator<string> {
  const { front, laws, ligament } = result.tip;
  const strength = Math.min(laws.upper.material.yield ?? Infinity, laws.lower.material.yield ?? Infinity);
  if (strength === Infinity) return;
  // Area per length of front is half the radius of a round crack.
  const length = lipExtent(solution, front.crack).length * (front.straight ? 1 : 2);
  for (const [c, { loadCase }] of solution.cases.entries()) {
    const needs = result.stations.map(({ s }, k) => ({
      needed: (4 / Math.PI) * (norm(result.values[c][k][0].K) / strength) ** 2,
      room: Math.min(length, front.valueAt(ligament, s)),
    }));
    const { needed, room } = needs.reduce((a, b) => (b.needed / b.room > a.needed / a.room ? b : a));
    if (needed <= room) continue;
    const sizes = `the crack and its ligament should exceed ${short(needed)} ${solution.model.units.length}, and the smaller is ${short(room)}`;
    yield `Under "${loadCase.name}" the plastic zone at ${nameOf(solution, result)} is too large for linear fracture mechanics: ${sizes}.`;
  }
}

function* frontlessCracks({ space, model }: Solution): Generator<string> {
  for (const [crack, { name }] of model.cracks.entries()) {
    if (!isFrontless(space.parts.cut.layout, crack)) continue;
    yield `"${name}" has no ${model.dim === 2 ? 'tip' : 'front'} inside the body, and so no K: it cuts right through.`;
  }
}

/** A crack just beside a mirror has a twin, which takes a third off its K. That is seldom meant. */
function* twinnedCrack(solution: Solution, result: FrontResult): Generator<string> {
  const { front, halved } = result.tip;
  const [{ point, e2 }] = front.samples;
  for (const mirror of halved ? [] : solution.space.parts.cut.layout.mirrors) {
    const gap = Math.abs(heightOver(mirror, point));
    if (Math.abs(dot(mirror.normal, e2)) < 0.999 || gap > 0.02 * lipExtent(solution, front.crack).length) continue;
    yield `A plane of symmetry runs ${short(gap)} beside ${nameOf(solution, result)}, so K is that of two parallel cracks. If one crack is meant, put it in that plane.`;
  }
}

function* misfitMaterials({ materials, space, model }: Solution): Generator<string> {
  if (materials.uniform) return;
  const cells = Array.from({ length: cellCount(space.parts.cut.mesh) }, (_, cell) => cell);
  const used = new Set(Array.from(space.parts.cells, (_, part) => materials.ofPart(space.parts, part)));
  for (const law of materials.laws) {
    if (!used.has(law) && law.material.where)
      yield `The material "${law.material.name}" fills no cell of the mesh. Check its "where".`;
  }
  if (model.mesh.type === 'auto' || !cells.some((cell) => materials.straddles(space.parts, cell))) return;
  yield 'The mesh does not follow a boundary between materials. Each cell took the material at its centre.';
}

export function warningsOf(solution: Solution, fronts: FrontResult[]): string[] {
  return [
    ...overlappingLips(solution, fronts),
    ...fronts.flatMap((result) => [
      ...coarseMesh(solution, result),
      ...heldCutoff(solution, result),
      ...twinnedCrack(solution, result),
      ...warpedCells(solution, result),
      ...pressedCurvedLips(solution, result),
      ...strayRings(solution, result),
      ...disagreeingRings(solution, fronts, result),
      ...plasticZones(solution, result),
    ]),
    ...frontlessCracks(solution),
    ...freeEnds(solution, fronts),
    ...misfitMaterials(solution),
  ];
}
