// The automatic mesh against closed forms: K within the tolerance, and within twice its own estimate.
import { expect, it } from 'vitest';
import {
  box,
  expectWithin,
  grid,
  griffith,
  loaded,
  polyline,
  slab,
  solve,
  strip,
  STRIP_K,
  tension,
} from '../solving.ts';

const { PI, sqrt, sin, cos, log } = Math;

/** `slack` is how far the finite body may be from the closed form. */
function expectK(row, [K1, K2 = 0, K3 = 0], { tolerance = 1e-3, slack = 3e-5, size = Math.hypot(K1, K2, K3) } = {}) {
  const error = Math.hypot(row.K1 - K1, row.K2 - K2, row.K3 - K3) / size;
  expect(row.error).toBeLessThan(tolerance / 2);
  expect(error, JSON.stringify(row)).toBeLessThan(2 * row.error + slack);
}

it('an inclined crack', async () => {
  const [c, s] = [cos(0.6), sin(0.6)];
  const { factors, history, warnings } = await solve(griffith({ cracks: [polyline([-c, -s], [c, s])] }));
  for (const row of factors) {
    expectK(row, [sqrt(PI) * c * c, sqrt(PI) * s * c]);
    expectWithin(row.T, s * s - c * c, 2e-3, 1);
  }
  expect(history.length).toBeGreaterThan(1);
  expect(history.at(-1).dofs).toBeGreaterThan(history[0].dofs);
  expect(warnings).toEqual([]);
});

it('a pressure on the lips, whole or in part', async () => {
  const cases = [1, 'abs(x) < 0.5 ? 1 : 0'].map((value) => ({
    name: `${value}`,
    loads: [{ type: 'lip-pressure', crack: 'crack', value }],
  }));
  const { factors, dofs } = await solve(griffith({ loadCases: cases }));
  const [whole, , part] = factors;
  // A jump that the integrals for K missed would keep the mesh refining.
  expect(dofs).toBeLessThan(60_000);
  expectK(whole, [sqrt(PI)]);
  expectWithin(whole.T, -1, 2e-3);
  expectK(part, [(2 / sqrt(PI)) * Math.asin(0.5)]);
});

it('a crack along a circular arc, given by level sets', async () => {
  // Under equal tension in all directions (Muskhelishvili), for an arc of radius 1 and half-angle α.
  const alpha = 0.8;
  const cracks = [{ name: 'arc', type: 'level-sets', lsn: 'x^2 + y^2 - 1', lst: `cos(${alpha})*sqrt(x^2 + y^2) - y` }];
  const { factors } = await solve(
    griffith({ cracks, loadCases: loaded({ type: 'pressure', on: 'boundary', value: -1 }) }),
  );
  const size = sqrt(PI * sin(alpha)) / (1 + sin(alpha / 2) ** 2);
  expect(factors).toHaveLength(2);
  for (const row of factors) expectK(row, [size * cos(alpha / 2), -Math.sign(row.X) * size * sin(alpha / 2)]);
});

it('a pressure on curved lips acts like an equal tension all round, although lst is no distance', async () => {
  const cracks = [{ name: 'crack', type: 'level-sets', lsn: 'y - x^2/10', lst: 'x^2 - 1' }];
  const loadCases = [
    { name: 'lips', loads: [{ type: 'lip-pressure', crack: 'crack', value: 1 }] },
    { name: 'all round', loads: [{ type: 'pressure', on: 'boundary', value: -1 }] },
  ];
  const [lips, , round] = (await solve(griffith({ body: box([-5, -5], [5, 5]), cracks, loadCases }))).factors;
  expectK(lips, [round.K1, round.K2], { slack: 2 * round.error });
});

it('a crack between two materials, with Rice’s complex K', async () => {
  const materials = [
    { name: 'soft', E: 1000, nu: 0.3 },
    { name: 'stiff', E: 9000, nu: 0.2, where: 'y > 0' },
  ];
  const [[mu1, kappa1], [mu2, kappa2]] = materials.map(({ E, nu }) => [E / (2 + 2 * nu), 3 - 4 * nu]).reverse();
  const epsilon = log((kappa1 / mu1 + 1 / mu2) / (kappa2 / mu2 + 1 / mu1)) / (2 * PI);
  const [c, s] = [cos(epsilon * log(2)), -sin(epsilon * log(2))];
  const { factors } = await solve(
    griffith({ materials, loadCases: loaded({ type: 'lip-pressure', crack: 'crack', value: 1 }) }),
  );
  for (const row of factors) expectK(row, [sqrt(PI) * (c - 2 * epsilon * s), row.X * sqrt(PI) * (s + 2 * epsilon * c)]);
  expect(factors[0].T).toBeNull();
});

it('a penny crack as an axisymmetric section', async () => {
  const [row] = (
    await solve(
      strip({ analysis: 'axisymmetric', body: box([0, -200], [200, 200]), cracks: [polyline([0, 0], [1, 0])] }),
    )
  ).factors;
  expectK(row, [2 / sqrt(PI)]);
  expectWithin(row.T, -0.8, 3e-3);
});

it('cooling a strip between fixed grips is the same as stretching it', async () => {
  const held = (DY) => [
    { on: 'ymin', DY: 0 },
    { on: 'ymax', DY },
  ];
  const loadCases = [
    { name: 'cooled', loads: [{ type: 'temperature', value: -100 }], supports: held(0) },
    { name: 'stretched', supports: held(30 * 100 * 1e-5) },
  ];
  const [cooled, stretched] = (
    await solve(
      strip({ analysis: 'plane-stress', materials: [{ name: 'm', E: 2e5, nu: 0.3, alpha: 1e-5 }], loadCases }),
    )
  ).factors;
  for (const column of ['K1', 'G', 'T']) expectWithin(cooled[column], stretched[column], 1e-3);
});

it('a linear temperature in a free strip, which stresses nothing, converges with no K', async () => {
  const materials = [{ name: 'm', E: 2e5, nu: 0.3, alpha: 1e-5 }];
  const { factors, warnings } = await solve(
    strip({ analysis: 'plane-stress', materials, loadCases: loaded({ type: 'temperature', value: '10*x + 3*y' }) }),
  );
  expectWithin(Math.hypot(factors[0].K1, factors[0].K2), 0, 1e-5, 2 * 100 * STRIP_K);
  expect(warnings).toEqual([]);
});

it('a weight that hangs below the crack is the same as the lip pressure that it causes', async () => {
  const loadCases = [
    {
      name: 'weight',
      loads: [
        { type: 'body-force', value: [0, -1] },
        { type: 'traction', on: 'ymax', value: [0, 30] },
      ],
    },
    { name: 'lips', loads: [{ type: 'lip-pressure', crack: 'crack', value: 15 }] },
  ];
  for (const row of (await solve(strip({ loadCases }))).factors) expectK(row, [15 * STRIP_K]);
});

it.each(['HEXA20', 'TETRA10'])(
  'in a slab of %s too, cooling is stretching and a weight is a pressure',
  async (element) => {
    const held = (DY) => [
      { on: 'ymin', DY: 0 },
      { on: 'ymax', DY },
    ];
    const hanging = [
      { type: 'body-force', value: [0, -1, 0] },
      { type: 'traction', on: 'ymax', value: [0, 30, 0] },
    ];
    const loadCases = [
      { name: 'cooled', loads: [{ type: 'temperature', value: -100 }], supports: held(0) },
      // In plane strain a body expands by (1 + ν)αT.
      { name: 'stretched', supports: held(30 * 100 * 1.3e-5) },
      { name: 'weight', loads: hanging },
    ];
    const materials = [{ name: 'm', E: 2e5, nu: 0.3, alpha: 1e-5 }];
    const { factors } = await solve(slab({ mesh: grid(element, 13, 25, 1), materials, loadCases, rings: [[2, 4]] }));
    const [cooled, stretched, weight] = loadCases.map(({ name }) => factors.filter((row) => row.loadCase === name));
    cooled.forEach((row, k) => {
      for (const column of ['K1', 'G']) expectWithin(row[column], stretched[k][column], 2e-3);
    });
    for (const row of weight) expectWithin(row.K1, 15 * STRIP_K, 0.01);
  },
);

it('a total force is divided by the thickness, on a face and at a point', async () => {
  const forces = (place) => [1, -1].map((sign) => ({ type: 'force', ...place(sign), value: [0, 40 * sign] }));
  const loadCases = [
    { name: 'faces', loads: forces((sign) => ({ on: sign > 0 ? 'ymax' : 'ymin' })) },
    { name: 'points', loads: forces((sign) => ({ at: [5, 60 * sign] })) },
  ];
  for (const row of (await solve(strip({ body: box([0, -60], [10, 60]), thickness: 4, loadCases }))).factors)
    expectK(row, [STRIP_K], { slack: 1e-4 });
});

it('a narrow patch of pressure on a coarse face is found', async () => {
  const loadCases = loaded({ type: 'pressure', on: ['ymin', 'ymax'], value: 'abs(x - 5) < 0.04 ? -125 : 0' });
  expectK((await solve(strip({ body: box([0, -40], [10, 40]), loadCases }))).factors[0], [STRIP_K], { slack: 1e-4 });
});

it('a quarter of a penny crack between two mirrors, pulled or under pressure', async () => {
  const cracks = [
    { name: 'crack', type: 'ellipse', center: [0, 0, 0], normal: [0, 0, 1], axis: [1, 0, 0], semiAxes: [1, 1] },
  ];
  const study = slab({
    body: box([0, 0, -20], [20, 20, 20]),
    cracks,
    supports: [],
    symmetry: ['xmin', 'ymin'],
    loadCases: [...tension('z'), { name: 'lips', loads: [{ type: 'lip-pressure', crack: 'crack', value: 1 }] }],
  });
  const { factors, warnings } = await solve(study);
  expect(factors.length).toBeGreaterThanOrEqual(24);
  for (const row of factors.filter(({ point }) => point > 1 && point < 25)) {
    expectK(row, [2 / sqrt(PI)], { tolerance: 0.01, slack: 2e-4 });
    expect(row.T).toBeNull();
  }
  expect(warnings).toEqual([]);
});

it('a penny crack under a pressure that ends inside its ring (Sneddon)', async () => {
  const study = slab({
    body: box([0, 0, -20], [20, 20, 20]),
    cracks: [
      { name: 'crack', type: 'ellipse', center: [0, 0, 0], normal: [0, 0, 1], axis: [1, 0, 0], semiAxes: [1, 1] },
    ],
    supports: [],
    symmetry: ['xmin', 'ymin'],
    loadCases: loaded({ type: 'lip-pressure', crack: 'crack', value: 'x^2 + y^2 < 0.49 ? 1 : 0' }),
  });
  for (const row of (await solve(study)).factors) expectWithin(row.K1, (2 / sqrt(PI)) * (1 - sqrt(1 - 0.49)), 2.5e-3);
});
