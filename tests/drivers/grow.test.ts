import { expect, test } from 'vitest';
import { growModel } from '../../solver/drivers/grow.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';

const C = 1e-11;
const steel = { name: 'steel', E: 205000, nu: 0.3, paris: { C, m: 3 } };
const pull = (on) => [{ name: 'load', loads: [{ type: 'pressure', on, value: -100 }] }];
const polyline = (...points) => ({ name: 'crack', type: 'polyline', points });

function grow(changes, growth, options = {}) {
  const study = {
    format: 1,
    units: { length: 'm', stress: 'MPa' },
    analysis: 'plane-strain',
    body: { type: 'plate', min: [-1, -1], max: [1, 1] },
    mesh: { type: 'auto', tolerance: 0.005 },
    materials: [steel],
    cracks: [polyline([-0.01, 0], [0.01, 0])],
    loadCases: pull(['ymin', 'ymax']),
    growth: growth && { loadCase: 'load', ...growth },
    ...changes,
  };
  return growModel(resolveStudy(study), options);
}

/** For K = Y σ √(πa) with σ = 100 and m = 3. */
const parisLife = (from, to, Y = 1) => (2 * (from ** -0.5 - to ** -0.5)) / (C * (100 * Y * Math.sqrt(Math.PI)) ** 3);
const lastRows = ({ factors, steps }) => factors.filter((row) => row.step === steps.length - 1);

test('a centre crack given by level sets grows to failure, and tells of each step', async () => {
  const partials = [];
  const cracks = [{ name: 'crack', type: 'level-sets', lsn: '-2*y', lst: 'x^2 - 0.01^2' }];
  const result = await grow(
    { cracks, materials: [{ ...steel, toughness: 20 }] },
    { ratio: 0.5, length: 0.05 },
    { onStep: (partial) => partials.push(partial), crackedMesh: true },
  );
  const critical = 0.2 ** 2 / Math.PI;
  expect(result.stop).toBe('toughness');
  expect(Math.abs(result.cycles / parisLife(0.01, critical, 0.5) - 1)).toBeLessThan(0.01);
  expect(lastRows(result).map((row) => Math.abs(row.X) / critical)).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
  expect(result.cracked.fields).toHaveLength(1);
  expect(partials.map(({ stop, steps }) => [stop, steps.length])).toEqual(
    result.steps.map((_, k) => ['cancelled', k + 1]),
  );
});

test('an inclined crack turns across the load at both tips', async () => {
  const result = await grow({ cracks: [polyline([-0.01, -0.01], [0.01, 0.01])] }, { length: 0.006, increment: 0.002 });
  const [first, last] = result.fronts;
  expect(last.points[0][0]).toBeCloseTo(-first.points[0][0], 4);
  expect(last.points[0][1]).toBeCloseTo(-first.points[0][1], 4);
  expect(Math.abs(last.e1[0][1])).toBeLessThan(0.2);
  // At the start K2 equals K1; a chord stays a degree or two off the direction without shear.
  for (const { K1, K2 } of lastRows(result)) expect(Math.abs(K2 / K1)).toBeLessThan(0.03);
});

test('a penny crack grows in an axisymmetric half model', async () => {
  const half = { body: { type: 'plate', min: [0, 0], max: [1, 1] }, symmetry: ['ymin'], loadCases: pull('ymax') };
  const result = await grow(
    { ...half, analysis: 'axisymmetric', cracks: [polyline([0, 0], [0.01, 0])] },
    { length: 0.02 },
  );
  expect(result.stop).toBe('length');
  expect(Math.abs(result.cycles / parisLife(0.01, 0.03, 2 / Math.PI) - 1)).toBeLessThan(0.01);
  expect(lastRows(result)[0]).toMatchObject({ X: expect.closeTo(0.03, 9), Y: 0 });
});

test.each([
  [{}, undefined, /^growth: is missing/],
  [{}, { length: 1, increment: 1e-9 }, /^growth\.increment: /],
  [{ cracks: [polyline([-2, 0], [2, 0])] }, { length: 1 }, /^cracks: no crack has a front/],
  [
    { cracks: [{ name: 'arc', type: 'level-sets', lsn: 'y - x^2', lst: 'x' }] },
    { length: 1 },
    /^cracks\[0\]: .*polyline/,
  ],
  [
    { cracks: [{ name: 'two', type: 'level-sets', lsn: 'y', lst: '0.1 - x^2' }] },
    { length: 1 },
    /^cracks\[0\]: .*one piece/,
  ],
])('what cannot grow is refused (%#)', async (changes, growth, message) => {
  await expect(grow(changes, growth)).rejects.toThrow(message);
});

test('a straight front in plane strain grows as the edge crack does in 2D', async () => {
  const half = { symmetry: ['ymin'], loadCases: pull('ymax') };
  const growth = { length: 0.1, increment: 0.05 };
  const grid = (element, ...divisions) => ({ type: 'grid', element, divisions });
  const box = (...max) => ({ type: 'plate', min: max.map(() => 0), max });
  const flat = await grow(
    { ...half, body: box(1, 1), mesh: grid('QUAD4', 14, 9), cracks: [polyline([0, 0], [0.3, 0])] },
    growth,
  );
  const cracks = [{ name: 'crack', type: 'half-plane', point: [0.3, 0, 0], normal: [0, 1, 0], direction: [1, 0, 0] }];
  const supports = [{ on: ['zmin', 'zmax'], DZ: 0 }];
  const solid = await grow(
    { ...half, analysis: '3d', body: box(1, 1, 0.2), mesh: grid('HEXA8', 14, 9, 2), cracks, supports },
    growth,
  );
  expect(Math.abs(solid.cycles / flat.cycles - 1)).toBeLessThan(0.02);
  for (const row of lastRows(solid)) expect(row.X).toBeCloseTo(0.4, 9);
});

test('a surface crack lives as long as Newman and Raju have it', async () => {
  const [thickness, halfWidth] = [0.01, 0.03];
  const result = await grow(
    {
      analysis: '3d',
      body: { type: 'plate', min: [0, 0, 0], max: [halfWidth, thickness, 0.03] },
      mesh: { type: 'auto' },
      symmetry: ['xmin', 'zmin'],
      cracks: [
        {
          name: 'crack',
          type: 'ellipse',
          center: [0, 0, 0],
          normal: [0, 0, 1],
          axis: [1, 0, 0],
          semiAxes: [0.004, 0.002],
        },
      ],
      loadCases: pull('zmax'),
    },
    { length: 0.0025 },
  );
  function rates(a, c) {
    const [q, d] = [a / c, a / thickness];
    const M =
      1.13 - 0.09 * q + (0.89 / (0.2 + q) - 0.54) * d ** 2 + (0.5 - 1 / (0.65 + q) + 14 * (1 - q) ** 24) * d ** 4;
    const width = Math.cos((Math.PI * c * Math.sqrt(d)) / (2 * halfWidth));
    const deepest = 100 * M * Math.sqrt((Math.PI * a) / ((1 + 1.464 * q ** 1.65) * width));
    return [deepest, deepest * (1.1 + 0.35 * d ** 2) * Math.sqrt(q)].map((K) => C * K ** 3);
  }
  let [c, cycles] = [0.004, 0];
  for (let a = 0.002, da = 1e-7; a < 0.0045; a += da) {
    const [inward, sideways] = rates(a, c);
    cycles += da / inward;
    c += (da * sideways) / inward;
  }
  // Their equation is a fit, good to a few percent of K; the life takes three times that.
  expect(Math.abs(result.cycles / cycles - 1)).toBeLessThan(0.05);
  expect(Math.abs(Math.max(...lastRows(result).map((row) => row.X)) / c - 1)).toBeLessThan(0.04);
}, 120_000);
