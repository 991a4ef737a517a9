import { expect, it } from 'vitest';
import { layOutCracks } from '../../solver/crack/layout.ts';
import { gridMesh } from '../../solver/mesh/grid.ts';
import { Materials } from '../../solver/physics/materials.ts';
import { surroundingsOf } from '../../solver/physics/surroundings.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import { box, expectWithin, grid, slab, solve, tension } from '../solving.ts';

const ellipse = (center, semiAxes) => ({
  name: 'crack',
  type: 'ellipse',
  center,
  normal: [0, 0, 1],
  axis: [1, 0, 0],
  semiAxes,
});

function leastLigaments({ min, max, crack, symmetry = [] }) {
  const body = box(min, max);
  const changes = { body, cracks: [crack], symmetry, supports: [], mesh: grid('HEXA8', 9, 5, 7) };
  const model = resolveStudy(slab({ ...changes, loadCases: tension('z') }));
  const mesh = gridMesh(model.mesh.element, model.mesh.lines);
  const layout = layOutCracks(model, mesh);
  return surroundingsOf(model, mesh, layout, new Materials(model, mesh, layout)).map(({ ligament }) =>
    Math.min(...ligament),
  );
}

// The surfaces that a front runs into are no walls to it; every other one is.
it.each([
  ['a surface crack', { min: [-10, 0, -20], max: [10, 1.25, 20], crack: ellipse([0, 0, 0], [2, 1]) }, [0.25]],
  ['one near a side', { min: [-10, 0, -20], max: [10, 5, 20], crack: ellipse([7.5, 0, 0], [2, 1]) }, [0.5]],
  [
    'its half',
    { min: [-10, 0, 0], max: [10, 1.25, 20], crack: ellipse([0, 0, 0], [2, 1]), symmetry: ['zmin'] },
    [0.25],
  ],
  [
    'its quarter',
    { min: [0, 0, 0], max: [10, 1.25, 20], crack: ellipse([0, 0, 0], [2, 1]), symmetry: ['xmin', 'zmin'] },
    [0.25],
  ],
  [
    'a crack that leaves only a corner',
    {
      min: [0, 0, -20],
      max: [10, 10, 20],
      crack: { name: 'crack', type: 'half-plane', point: [9, 9, 0], normal: [0, 0, 1], direction: [1, 1, 0] },
    },
    [Math.SQRT2],
  ],
  ['a corner crack', { min: [0, 0, -20], max: [10, 1.25, 20], crack: ellipse([0, 0, 0], [2, 1]) }, [0.25]],
  ['an embedded crack', { min: [-10, -1.5, -20], max: [10, 1.25, 20], crack: ellipse([0, 0, 0], [2, 1]) }, [0.25]],
  ['a crack through the wall', { min: [-3, 0, -20], max: [4, 0.5, 20], crack: ellipse([0, 0, 0], [2, 1]) }, [1, 2]],
])('the ligament of %s is the distance to the nearest wall', (_, study, expected) => {
  const found = leastLigaments(study).sort((a, b) => a - b);
  expect(found).toHaveLength(expected.length);
  found.forEach((ligament, k) => expectWithin(ligament, expected[k], 0.02));
});

it('K along a slanted front is the same whether the study or its load case holds the faces', async () => {
  const cracks = [{ name: 'crack', type: 'half-plane', point: [5, 0, 1], normal: [0, 1, 0], direction: [1, 0, 0.2] }];
  const { supports } = slab();
  const inCase = await solve(slab({ cracks, supports: [], loadCases: [{ ...tension('y')[0], supports }] }));
  const inStudy = await solve(slab({ cracks }));
  expect(inStudy.factors).toHaveLength(11);
  inStudy.factors.slice(1, -1).forEach(({ K1 }, k) => expectWithin(K1, inCase.factors[k + 1].K1, 5e-3));
});
