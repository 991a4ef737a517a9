import { describe, expect, it } from 'vitest';
import { areaVector } from '../../solver/mesh/measures.ts';
import { cellMeasures } from '../../solver/mesh/survey.ts';
import { nodeName } from '../../solver/post/node-table.ts';
import { NodeKind, SurfaceKind } from '../../solver/results.ts';
import { add, norm, vectorAt } from '../../solver/vector.ts';
import { expectWithin, grid, polyline, slab, solve, strip } from '../solving.ts';

const kinked = { cracks: [polyline([0, -1.1], [2.3, 0.2], [5, 0.2])] };

describe.each([
  ['TRIA3', strip({ ...kinked, mesh: grid('TRIA3', 11, 21) })],
  ['QUAD8', strip({ ...kinked, mesh: grid('QUAD8', 11, 21) })],
  ['QUAD8, on edges', strip({ mesh: grid('QUAD8', 10, 20) })],
  ['TETRA10', slab({ mesh: grid('TETRA10', 5, 7, 1) })],
  ['HEXA8', slab({ mesh: grid('HEXA8', 7, 9, 2) })],
])('the cracked mesh of %s', async (_, study) => {
  const { cracked, mesh } = await solve(study, { crackedMesh: true });
  const { dim, coordinates, nodeKind, twin, facets, facetKind } = cracked;
  const nodes = [...nodeKind.keys()];

  it('fills the body with cells that turn the right way', () => {
    const measures = cellMeasures(cracked);
    expect(Math.min(...measures)).toBeGreaterThan(0);
    expectWithin(
      measures.reduce((a, b) => a + b),
      mesh.measure,
      1e-9,
    );
  });

  it('pairs each NM node with the NP node at its place, which is above it once the crack opens', () => {
    const minus = nodes.filter((node) => nodeKind[node] === NodeKind.minusLip);
    expect(minus.length).toBeGreaterThan(4);
    expect(new Set(nodes.map((node) => nodeName(cracked, node))).size).toBe(nodes.length);
    for (const node of minus) {
      expect(nodeName(cracked, twin[node])).toBe(nodeName(cracked, node).replace('NM', 'NP'));
      vectorAt(coordinates, node).forEach((value, k) => expect(coordinates[3 * twin[node] + k]).toBeCloseTo(value, 9));
      expect(cracked.fields[0].displacement[3 * twin[node] + 1]).toBeGreaterThan(
        cracked.fields[0].displacement[3 * node + 1],
      );
    }
  });

  it('has a closed outward surface, with each lip on its own nodes', () => {
    const each = [...facetKind.keys()].map((facet) => [...facets.subarray(dim * facet, dim * facet + dim)]);
    expect(
      norm(each.map((facet) => areaVector(facet.map((node) => vectorAt(coordinates, node)))).reduce(add)),
    ).toBeLessThan(1e-9);
    const plus = each.filter((__, facet) => facetKind[facet] === SurfaceKind.plusLip).flat();
    expect(plus.length).toBeGreaterThan(0);
    expect(plus.filter((node) => nodeKind[node] === NodeKind.minusLip)).toEqual([]);
    expect(cracked.fields[0].stress.every(Number.isFinite)).toBe(true);
  });
});
