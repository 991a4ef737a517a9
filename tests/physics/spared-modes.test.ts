import { expect, it } from 'vitest';
import { box, expectWithin, grid, loaded, slab, solve, STRIP_K } from '../solving.ts';

const straight = (changes) => [
  { name: 'crack', type: 'half-plane', point: [5, 0, 1], normal: [0, 1, 0], direction: [1, 0, 0], ...changes },
];
const mesh = grid('HEXA8', 15, 21, 4);

it.each([
  ['tilted in its plane', { cracks: straight({ direction: [1, 0, 1e-3] }) }],
  ['tilted out of it', { cracks: straight({ normal: [0, 1, 1e-3] }) }],
  ['between mirrors', { cracks: straight({ direction: [1, 0, 1e-3] }), supports: [], symmetry: ['zmin', 'zmax'] }],
  [
    'between faces held along their normal',
    { cracks: straight({ direction: [1, 0, 1e-3] }), supports: [{ on: ['zmin', 'zmax'], DNOR: 0 }] },
  ],
  ['in a body held throughout', { cracks: straight({ direction: [1, 0, 1e-3] }), supports: [{ on: 'all', DZ: 0 }] }],
])('a front that meets sliding faces a little off square keeps its K: %s', async (_, changes) => {
  const { factors } = await solve(slab({ mesh, ...changes }));
  expect(factors.length).toBeGreaterThan(4);
  for (const { K1 } of factors) expectWithin(K1, STRIP_K, 0.015);
});

it('an eighth of a penny crack keeps its K when its centre is a little off the mirrors', async () => {
  const eighth = (offset) =>
    solve(
      slab({
        body: box([0, 0, 0], [6, 6, 6]),
        mesh: grid('HEXA8', 14, 8, 14),
        cracks: [
          {
            name: 'crack',
            type: 'ellipse',
            center: [offset, 0, offset],
            normal: [0, 1, 0],
            axis: [1, 0, 0],
            semiAxes: [2, 2],
          },
        ],
        symmetry: ['xmin', 'ymin', 'zmin'],
        supports: [],
        loadCases: loaded({ type: 'pressure', on: 'ymax', value: -1 }),
      }),
    );
  const [{ K1: centred }] = (await eighth(0)).factors;
  for (const { K1 } of (await eighth(1e-3)).factors) expectWithin(K1, centred, 0.005);
});

it('a face that is held in all directions stays still between its nodes, at the front too', async () => {
  const probes = [
    [4.9, 0.1, 0],
    [4.9, 0.1, 2],
  ];
  const supports = [{ on: 'zmin', DX: 0, DY: 0, DZ: 0 }];
  const loadCases = loaded({ type: 'lip-pressure', crack: 'crack', value: 1 });
  const [held, free] = (
    await solve(slab({ mesh, cracks: straight({ direction: [1, 0, 0.1] }), supports, loadCases, probes }))
  ).probes;
  expect(Math.hypot(held.DX, held.DY, held.DZ)).toBeLessThan(1e-9 * Math.abs(free.DY));
});
