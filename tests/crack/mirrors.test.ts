import { expect, it } from 'vitest';
import { growModel } from '../../solver/drivers/grow.ts';
import { gridMesh } from '../../solver/mesh/grid.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import { box, expectWithin, grid, loaded, polyline, slab, solve, strip, STRIP_K } from '../solving.ts';

const half = { symmetry: ['ymin'], loadCases: loaded({ type: 'pressure', on: 'ymax', value: -1 }) };
const halfStrip = (crack) => strip({ ...half, body: box([0, 0], [10, 15]), cracks: [crack] });

it.each([3e-6, -3e-6, 1e-4, -1e-4])('a crack %s off a mirror lies in it', async (offset) => {
  const formulas = { name: 'crack', type: 'level-sets', lsn: `2 * (y - (${offset}))`, lst: 'x - 5' };
  for (const crack of [polyline([0, offset], [5, offset]), formulas]) {
    const { factors, warnings } = await solve(halfStrip(crack));
    expect([factors.length, warnings]).toEqual([1, []]);
    expectWithin(factors[0].K1, STRIP_K, 1e-3);
  }
});

it('one that is farther off is a pair of cracks, and a warning says so', async () => {
  const { factors, warnings } = await solve(halfStrip(polyline([0, 0.01], [5, 0.01])));
  expect(warnings.join()).toMatch(/symmetry runs 0.01 beside.*two parallel cracks/);
  // Two close cracks share the energy of one.
  expectWithin(Math.hypot(factors[0].K1, factors[0].K2), STRIP_K / Math.SQRT2, 0.01);
});

const [cos, sin] = [Math.cos(0.5), Math.sin(0.5)];
const rounded = (vector) => vector.map((value) => Number(value.toPrecision(6)));
const turned = ([x, y, ...z]) => rounded([cos * x - sin * y + 3, sin * x + cos * y + 1, ...z]);
const evenly = (to, count) => Array.from({ length: count + 1 }, (_, k) => (to * k) / count);
const imported = { ...half, body: { type: 'import', file: 'turned.inp' } };

/** As a file with six digits has it. */
function turnedMesh(element, lines) {
  const mesh = gridMesh(element, lines);
  for (let at = 0; at < mesh.coordinates.length; at += 3)
    mesh.coordinates.set(turned([...mesh.coordinates.slice(at, at + 3)]), at);
  return mesh;
}

const turnedStrip = (changes) => strip({ ...imported, cracks: [polyline(turned([0, 0]), turned([5, 0]))], ...changes });
const plane = turnedMesh('TRIA6', [evenly(10, 20), evenly(15, 30)]);

it.each(['as-is', 'auto'])('a crack lies in a slanted mirror with rounded nodes, on the mesh %s', async (type) => {
  const { factors, warnings } = await solve(turnedStrip({ mesh: { type } }), { mesh: plane });
  expect([factors.length, warnings]).toEqual([1, []]);
  expectWithin(factors[0].K1, STRIP_K, 1e-3);
});

it('a crack grows along such a mirror', async () => {
  const materials = [{ name: 'steel', E: 205000, nu: 0.3, paris: { C: 1e-10, m: 3 } }];
  const changes = { materials, growth: { loadCase: 'load', length: 0.5 } };
  const slanted = await growModel(resolveStudy(turnedStrip(changes)), { mesh: plane });
  const level = await growModel(resolveStudy({ ...halfStrip(polyline([0, 0], [5, 0])), ...changes }));
  expectWithin(slanted.cycles, level.cycles, 0.01);
});

it('a 3D front lies in such a mirror too', async () => {
  const frame = { point: turned([5, 0, 1]), normal: rounded([-sin, cos, 0]), direction: rounded([cos, sin, 0]) };
  const study = slab({ ...imported, cracks: [{ name: 'crack', type: 'half-plane', ...frame }] });
  const { factors } = await solve(study, {
    mesh: turnedMesh('TETRA10', [evenly(10, 10), evenly(15, 12), evenly(2, 2)]),
  });
  expect(factors.length).toBeGreaterThan(2);
  for (const { K1 } of factors) expectWithin(K1, STRIP_K, 3e-3);
});

it('an ellipse a little off a mirror takes the pressure on its lips', async () => {
  const penny = (center, normal) =>
    solve(
      slab({
        body: box([0, 0, 0], [6, 6, 6]),
        mesh: grid('HEXA8', 12, 8, 12),
        cracks: [{ name: 'crack', type: 'ellipse', center, normal, axis: [1, 0, 0], semiAxes: [2, 2] }],
        symmetry: ['xmin', 'ymin', 'zmin'],
        supports: [],
        loadCases: loaded({ type: 'lip-pressure', crack: 'crack', value: 1 }),
      }),
    );
  const [exact, near] = [await penny([0, 0, 0], [0, 1, 0]), await penny([0, -5e-5, 0], [0, 1, 2e-4])];
  expect(near.factors).toHaveLength(exact.factors.length);
  near.factors.forEach(({ K1 }, k) => expectWithin(K1, exact.factors[k].K1, 1e-6));
});
