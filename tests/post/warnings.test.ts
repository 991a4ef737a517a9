import { expect, it } from 'vitest';
import { gridMesh } from '../../solver/mesh/grid.ts';
import { makeGroup } from '../../solver/mesh/mesh.ts';
import { equivalentK, kinkAngle } from '../../solver/post/criteria.ts';
import { box, expectWithin, grid, loaded, polyline, slab, solve, strip, STRIP_K, tension } from '../solving.ts';

const onGrid = (changes) => strip({ mesh: grid('QUAD8', 15, 41), ...changes });
const steel = (more) => ({ name: 'steel', E: 205000, nu: 0.3, ...more });
const second = (...points) => ({ ...polyline(...points), name: 'other' });

it.each([
  ['overlapping lips', { loadCases: tension('y', -1) }, /lips of "crack" overlap/],
  ['a ring that leaves the body', { rings: [[2, 6]] }, /ring 2 to 6.*leaves the body/],
  [
    'a ring that meets a crack',
    { rings: [[2, 4]], cracks: [polyline([0, 0], [5, 0]), second([-1, 3], [8, 3])] },
    /meets another crack/,
  ],
  [
    'a cut-off that reaches a support',
    {
      cracks: [polyline([0, 0], [6, 0])],
      enrichment: { type: 'cutoff', radii: [1, 5] },
      supports: [{ on: 'xmax', DX: 0 }],
    },
    /cut-off.*held face.*below 4\./,
  ],
  [
    'a crack that parts the body',
    { cracks: [polyline([-1, 0], [11, 0])], loadCases: tension('x') },
    /"crack" has no tip inside the body/,
  ],
  ['a large plastic zone', { materials: [steel({ yield: 4 })] }, /plastic zone/],
  ['a coarse mesh', { mesh: grid('QUAD4', 5, 9) }, /too coarse/],
  [
    'rings that disagree',
    {
      mesh: grid('QUAD4', 10, 30),
      enrichment: { type: 'none' },
      cracks: [polyline([0, 0.3], [5.5, 0.3])],
      rings: [
        [0, 0.5],
        [3, 4.5],
      ],
    },
    /rings.*disagree/,
  ],
  [
    'a force beside the tip',
    { loadCases: loaded({ type: 'force', at: [5.2, 0.2], value: [0, 1] }), supports: [{ on: 'ymin', DX: 0, DY: 0 }] },
    /point force/,
  ],
  [
    'materials that the mesh does not follow',
    { materials: [steel(), steel({ name: 'soft', E: 1, where: 'y > 14.6' })] },
    /does not follow/,
  ],
])('%s gets a warning', async (_, changes, message) => {
  expect((await solve(onGrid(changes))).warnings.join('\n')).toMatch(message);
});

it.each([
  [0.7, true],
  [4.5, false],
])('a crack across an edge of the body, %s deep, is too shallow for its grid: %s', async (depth, warned) => {
  const point = [depth * Math.SQRT1_2, 0, depth * Math.SQRT1_2];
  const cracks = [{ name: 'crack', type: 'half-plane', point, normal: [0, 1, 0], direction: [1, 0, 1] }];
  const body = box([0, -4.5, 0], [12, 4.5, 12]);
  const { warnings } = await solve(slab({ body, cracks, supports: [], mesh: grid('HEXA8', 16, 9, 16) }));
  expect(warnings.some((warning) => warning.includes('too coarse'))).toBe(warned);
});

it('a ring that leaves the body still gives the right K', async () => {
  expectWithin((await solve(onGrid({ rings: [[2, 7]] }))).factors[0].K1, STRIP_K, 1e-3);
});

const evenly = (from, to, count) => Array.from({ length: count + 1 }, (_, k) => from + ((to - from) * k) / count);
const imported = { body: { type: 'import', file: 'given.msh' } };

/** A grid whose nodes `move` has moved. */
function moved(element, lines, move) {
  const mesh = gridMesh(element, lines);
  for (let at = 0; at < mesh.coordinates.length; at += 3)
    mesh.coordinates.set(move(...mesh.coordinates.slice(at, at + 3)), at);
  return mesh;
}

it.each([
  ['sheared cells, which are cut exactly,', (x, y, z) => [x, y + (1 - Math.abs(y) / 15) * 0.02 * x, z], false],
  ['warped cells', (x, y, z) => [x, y + (1 - Math.abs(y) / 15) * 0.3 * Math.sin(2 * x) * (z - 1), z], true],
])('%s at a front: warned of or not', async (_, move, isWarned) => {
  const mesh = moved('HEXA8', [evenly(0, 10, 15), evenly(-15, 15, 25), [0, 2]], move);
  const { warnings } = await solve(slab({ ...imported, mesh: { type: 'as-is' } }), { mesh });
  expect(/curved or warped/.test(warnings.join())).toBe(isWarned);
});

it.each([0, 0.01])('an imported outline that bulges by %d y² is faceted unless it is straight', async (bulge) => {
  const mesh = moved('TRIA3', [[0, 10], evenly(-15, 15, 6)], (x, y, z) => [x * (1 + (bulge * y * y) / 10), y, z]);
  const { warnings } = await solve(strip({ ...imported, mesh: { type: 'auto', tolerance: 0.01 } }), { mesh });
  expect(/linear cells along what looks like a curved boundary/.test(warnings.join())).toBe(bulge > 0);
});

it('an empty group is refused, also beside one that holds faces', async () => {
  const mesh = gridMesh('QUAD8', [evenly(0, 10, 15), evenly(-15, 15, 25)]);
  mesh.groups.set('void', makeGroup({}));
  const study = strip({ ...imported, mesh: { type: 'as-is' }, supports: [{ on: ['ymin', 'void'], DY: 0 }] });
  await expect(solve(study, { mesh })).rejects.toThrow(/"void" is empty/);
});

it('a stress along a surface crack overlaps nothing, but a slight compression across it does', async () => {
  const along = { type: 'pressure', on: ['ymin', 'ymax'], value: -100 };
  const { warnings } = await solve(
    slab({
      body: box([-10, 0, -20], [10, 5, 20]),
      cracks: [
        { name: 'crack', type: 'ellipse', center: [0, 0, 0], normal: [0, 0, 1], axis: [1, 0, 0], semiAxes: [2, 1] },
      ],
      supports: [],
      loadCases: [
        { name: 'along', loads: [along] },
        { name: 'pressed', loads: [along, { type: 'pressure', on: ['zmin', 'zmax'], value: 1 }] },
      ],
    }),
  );
  expect(warnings.join()).toMatch(/overlap under "pressed"\./);
});

it('a front that ends on a free surface gets a warning', async () => {
  expect((await solve(slab({ mesh: grid('HEXA8', 21, 21, 2), supports: [] }))).warnings.join()).toMatch(/free surface/);
});

it.each([
  [
    'crossing cracks',
    onGrid({ cracks: [polyline([0, 0], [5, 0]), second([2.5, -4], [2.6, 4])] }),
    /meets.*cross or touch/,
  ],
  [
    'a tip on another crack',
    strip({ cracks: [polyline([0, 0], [5, 0]), second([5, -2], [5, 2])] }),
    /meets.*cross or touch/,
  ],
  ['a crack within one cell', onGrid({ cracks: [polyline([5.1, 0.1], [5.3, 0.1])] }), /too coarse/],
  ['a crack outside', strip({ cracks: [polyline([20, 0], [25, 0])] }), /outside the body/],
  ['a crack along the boundary', onGrid({ cracks: [polyline([0, 15], [5, 15])] }), /along the body's boundary/],
  [
    'a meshed crack through cells',
    onGrid({ cracks: [{ ...polyline([0, 0], [5, 0]), method: 'meshed' }] }),
    /does not follow element edges/,
  ],
  [
    'a tip that runs into another material',
    strip({ materials: [steel(), steel({ name: 'soft', E: 1, where: 'x > 5' })] }),
    /between materials/,
  ],
  [
    'a 3D front between materials',
    slab({ mesh: grid('HEXA8', 6, 6, 1), materials: [steel(), steel({ name: 'soft', E: 1, where: 'y > 0' })] }),
    /2D only/,
  ],
  [
    'a cut-off past the other tip',
    onGrid({ cracks: [polyline([3, 0], [6, 0])], enrichment: { type: 'cutoff', radii: [1, 3.5] } }),
    /R1 reaches past/,
  ],
  [
    'a front with a corner',
    slab({
      body: box([-3, -3, -3], [3, 3, 3]),
      cracks: [{ name: 'c', type: 'level-sets', lsn: 'z', lst: 'max(abs(x), abs(y)) - 1' }],
    }),
    /corner/,
  ],
])('%s is refused', async (_, study, message) => {
  await expect(solve(study)).rejects.toThrow(message);
});

it('pure mode II kinks by −70.5°, with an equivalent K of 2/√3', () => {
  expectWithin(kinkAngle(0, 1), -Math.acos(1 / 3), 1e-12);
  expectWithin(equivalentK(0, 1, 0, 0.3), 2 / Math.sqrt(3), 1e-12);
  expect(equivalentK(-5, 0, 0, 0.3)).toBe(0);
});

it('a toughness adds the margin to the table', async () => {
  const [row] = (await solve(onGrid({ materials: [steel({ toughness: 20 })] }))).factors;
  expectWithin(row.utilisation, STRIP_K / 20, 1e-3);
  expectWithin(row.kinkAngle, 0, 0.01, 1);
});
