import { listAt } from '../../solver/lists.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cutMesh } from '../../solver/crack/cut.ts';
import { layOutCracks } from '../../solver/crack/layout.ts';
import { gridMesh } from '../../solver/mesh/grid.ts';
import { areaVector } from '../../solver/mesh/measures.ts';
import { signedMeasure } from '../../solver/mesh/simplex.ts';
import { cellMeasures } from '../../solver/mesh/survey.ts';
import { separateParts } from '../../solver/space/parts.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import { UnionFind } from '../../solver/union-find.ts';
import { distance, norm } from '../../solver/vector.ts';
import { box, expectWithin, grid, polyline, slab, strip } from '../solving.ts';

function cutOf(study) {
  const model = resolveStudy(study);
  const mesh = gridMesh(model.mesh.element, model.mesh.lines);
  return cutMesh(mesh, layOutCracks(model, mesh));
}

const places = (vertices) => vertices.map(({ x }) => x);

function lipArea(cut, side) {
  const lips = [...cut.cells.values()].flatMap(({ facets }) => facets.filter(({ lip }) => lip?.side === side));
  return lips.reduce((sum, { vertices }) => sum + norm(areaVector(places(vertices))), 0);
}

function expectPiecesToFill(cut) {
  expect(cut.cells.size).toBeGreaterThan(0);
  for (const [cell, { pieces }] of cut.cells) {
    const measure = pieces.reduce((sum, { vertices }) => sum + Math.abs(signedMeasure(places(vertices))), 0);
    expectWithin(measure, cellMeasures(cut.mesh)[cell], 1e-8);
  }
}

/** On a grid line, a hair from one, or anywhere. */
const near = (line) =>
  fc
    .oneof(
      fc.constantFrom(0, 1e-12, -1e-8, 3e-6, 1e-5, -2e-5, 2e-4, -1e-3),
      fc.integer({ min: -499, max: 499 }).map((k) => k / 1000),
    )
    .map((shift) => line + shift);
const seeded = (numRuns) => ({ seed: 20, numRuns });

describe.each(['TRIA3', 'TRIA6', 'QUAD4', 'QUAD8'])('a kinked crack in %s', (element) => {
  it('leaves pieces that add up to each cell, and two lips as long as itself', () => {
    const property = fc.property(
      fc.tuple(near(2), near(2)),
      fc.tuple(near(4), near(2)),
      fc.tuple(near(6), near(4)),
      (a, b, c) => {
        const cut = cutOf(strip({ body: box([0, 0], [8, 6]), mesh: grid(element, 8, 6), cracks: [polyline(a, b, c)] }));
        expectPiecesToFill(cut);
        for (const side of [-1, 1])
          expectWithin(lipArea(cut, side), distance([...a, 0], [...b, 0]) + distance([...b, 0], [...c, 0]), 1e-4);
      },
    );
    fc.assert(property, seeded(40));
  });
});

describe.each(['TETRA4', 'TETRA10', 'HEXA8', 'HEXA20'])('a slanted crack in %s', (element) => {
  it('leaves pieces that add up to each cell, and two lips of its area', () => {
    const property = fc.property(near(2), near(2), fc.constantFrom(0, 0.3, 0.5, -0.7), (x, y, slope) => {
      const crack = {
        name: 'crack',
        type: 'half-plane',
        point: [x, y, 0],
        normal: [-slope, 1, 0],
        direction: [1, slope, 0],
      };
      const cut = cutOf(slab({ body: box([0, 0, 0], [4, 5, 2]), mesh: grid(element, 4, 5, 2), cracks: [crack] }));
      expectPiecesToFill(cut);
      for (const side of [-1, 1]) expectWithin(lipArea(cut, side), 2 * x * Math.hypot(1, slope), 1e-4);
    });
    fc.assert(property, seeded(12));
  });
});

it.each(['TRIA3', 'QUAD4'])(
  'a zigzag right across %s parts the body, however near to nodes and edges it turns',
  (element) => {
    const turn = (x) => fc.tuple(near(x), near(3));
    const property = fc.property(near(3), turn(2), turn(4), turn(6), near(3), (left, a, b, c, right) => {
      const cracks = [polyline([-1, left], a, b, c, [9, right])];
      const { copies, nodes } = separateParts(
        cutOf(strip({ body: box([0, 0], [8, 6]), mesh: grid(element, 8, 6), cracks })),
      );
      const joined = new UnionFind(nodes.length);
      for (let part = 0; part + 1 < copies.start.length; part++) {
        for (const copy of listAt(copies, part)) joined.join(copy, copies.items[copies.start[part]]);
      }
      expect(joined.labels().count).toBe(2);
    });
    fc.assert(property, seeded(300));
  },
);

it('gives an ellipse its true area, although the cut front is a polygon', () => {
  const crack = {
    name: 'crack',
    type: 'ellipse',
    center: [0.1, 0.2, 0.1],
    normal: [0.2, 0.1, 1],
    axis: [1, 0, -0.2],
    semiAxes: [3, 2],
  };
  const cut = cutOf(slab({ body: box([-4, -4, -2], [4, 4, 2]), mesh: grid('TETRA4', 10, 10, 5), cracks: [crack] }));
  expectWithin(lipArea(cut, 1), Math.PI * 6, 0.003);
});

it('traces the front of curved level sets, and clips it to the body', () => {
  const crack = { name: 'crack', type: 'level-sets', lsn: 'z', lst: 'x^2 + y^2 - 4' };
  const [front] = cutOf(slab({ body: box([-4, 0, -2], [4, 4, 2]), mesh: grid('HEXA8', 8, 4, 3), cracks: [crack] }))
    .layout.fronts;
  expect(front.closed).toBe(false);
  expectWithin(front.length, 2 * Math.PI, 1e-4);
  expectWithin(Math.min(...front.reach()), 2, 1e-3);
});

it('gives a node between two cracks in one cell a copy for each of the three strips', () => {
  const cracks = [1.3, 1.6].map((y) => ({ name: `at ${y}`, type: 'level-sets', lsn: `y - ${y}` }));
  const { nodes } = separateParts(cutOf(strip({ body: box([0, 0], [1, 3]), mesh: grid('QUAD4', 1, 3), cracks })));
  expect([...nodes].sort()).toEqual([0, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 5, 5, 5, 6, 7]);
});
