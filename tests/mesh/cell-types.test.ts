import { describe, expect, it } from 'vitest';
import { CELL_TYPES } from '../../solver/mesh/cell-types.ts';
import { cellRule, simplexRule } from '../../solver/mesh/gauss.ts';
import { gridMesh } from '../../solver/mesh/grid.ts';
import { locate } from '../../solver/mesh/locate.ts';
import { areaVector } from '../../solver/mesh/measures.ts';
import { summariseMesh } from '../../solver/mesh/summary.ts';
import { cellMeasures } from '../../solver/mesh/survey.ts';
import { topologyOf } from '../../solver/mesh/topology.ts';
import { centroid, dot, subtract } from '../../solver/vector.ts';
import { shapesAt } from './reference-cell.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const factorial = (n) => (n ? n * factorial(n - 1) : 1);

describe.each(CELL_TYPES)('$name', (type) => {
  const inside = [0.21, 0.13, type.dim === 3 ? 0.34 : 0];

  it('has shape functions that are 1 at their own node only, and add up to 1', () => {
    type.reference.forEach((xi, node) =>
      shapesAt(type, xi).values.forEach((value, k) => expect(value).toBeCloseTo(Number(k === node), 12)),
    );
    expect(sum(shapesAt(type, inside).values)).toBeCloseTo(1, 12);
  });

  it('has gradients that match finite differences', () => {
    for (let axis = 0; axis < type.dim; axis++) {
      const [high, low] = [1e-6, -1e-6].map((step) => shapesAt(type, inside.with(axis, inside[axis] + step)).values);
      high.forEach((value, k) =>
        expect(shapesAt(type, inside).slopes[3 * k + axis]).toBeCloseTo((value - low[k]) / 2e-6, 8),
      );
    }
  });

  it('has outward faces, which enclose the volume that its quadrature measures', () => {
    const centre = centroid(type.reference);
    const cones = type.faces.map((face) => {
      const corners = face.map((corner) => type.reference[corner]);
      return dot(areaVector(corners), subtract(corners[0], centre)) / type.dim;
    });
    expect(Math.min(...cones)).toBeGreaterThan(0);
    for (const degree of [1, 2, 3, 5]) expect(sum(cellRule(type, degree).weights)).toBeCloseTo(sum(cones), 13);
  });
});

describe.each([2, 3])('the collapsed rule in dimension %i', (dim) => {
  const integrate = ({ points, weights }, f) => sum(points.map((point, q) => weights[q] * f(point)));

  it.each([2, 3, 4, 5])('is exact to degree 2n − 1 with n = %i', (n) => {
    const exact = (factorial(dim) * factorial(n) * factorial(n - 1)) / factorial(2 * n - 1 + dim);
    expectRelative(
      integrate(simplexRule(dim, n, 0), (p) => p[0] ** n * p[dim] ** (n - 1)),
      exact,
    );
  });

  it('is exact for 1/r about its first vertex', () => {
    expectRelative(
      integrate(simplexRule(dim, 4, 1), (p) => 1 / (1 - p[0])),
      dim / (dim - 1),
    );
  });
});

const expectRelative = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 11);

it.each(['TRIA3', 'TRIA6', 'QUAD4', 'QUAD8', 'TETRA4', 'TETRA10', 'HEXA8', 'HEXA20'])(
  'a grid of %s fills its plate',
  (element) => {
    const solid = /TETRA|HEXA/.test(element);
    const mesh = gridMesh(
      element,
      [
        [0, 1, 3],
        [0, 0.5, 1, 2],
        [-1, 0, 4],
      ].slice(0, solid ? 3 : 2),
    );
    expect(summariseMesh(mesh).measure).toBeCloseTo(solid ? 30 : 6, 12);
    expect(Math.min(...cellMeasures(mesh))).toBeGreaterThan(0);
    const named = [...mesh.groups.values()].flatMap(({ faces }) => [...faces]);
    expect(named.sort()).toEqual([...topologyOf(mesh).boundary].sort());
    expect(locate(mesh, [2.3, 0.1, solid ? 0.7 : 0])).toHaveLength(1);
    expect(locate(mesh, [3.1, 0.1, 0])).toHaveLength(0);
  },
);
