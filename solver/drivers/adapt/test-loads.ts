import { measureAt } from '../../physics/elasticity.ts';
import { Work } from '../../physics/work.ts';
import { naturalRadii } from '../../post/rings.ts';
import type { Tip } from '../../post/solution.ts';
import { Basis } from '../../space/basis.ts';
import { integrateFacet, lipsOf } from '../../space/facets.ts';
import type { Space } from '../../space/space.ts';
import type { Analysis } from '../../study/model.ts';
import { distance } from '../../vector.ts';

/**
 * For each front, one load per mode that pulls its lips apart just behind it, so scaled that its work on any
 * displacement is about that displacement's K. By reciprocity, the body's response to it tells where an error
 * in the solution matters to K.
 */
export function testLoads(analysis: Analysis, space: Space, tips: Tip[]): Float64Array[] {
  const basis = new Basis(space);
  return tips.flatMap((tip) => {
    const { front, laws } = tip;
    const radii = naturalRadii(tip);
    const loads = Array.from({ length: basis.dim }, () => new Work(basis, analysis));
    let workOfUnitK = 0;
    for (const [cell, facet] of lipsOf(basis, front.crack)) {
      const { station: first, distance: gap } = front.nearest(facet.vertices[0].x);
      const span = Math.max(...facet.vertices.map(({ x }) => distance(x, facet.vertices[0].x)));
      if (facet.lip!.patch.lsn !== front.edge.lsn || gap - span > front.valueAt(radii, first.s)) continue;
      integrateFacet(basis, cell, facet, () => {
        const { x } = basis.chart;
        const { point, s, e1, e2, e3 } = front.stationOf(x, first.index);
        const r = distance(x, point);
        const pull = Math.max(0, 1 - (r / front.valueAt(radii, s)) ** 2) ** 2;
        if (pull === 0) return;
        loads.forEach((load, mode) => load.addForce([e2, e1, e3][mode], facet.lip!.side * pull));
        // Under a unit K each lip moves by (4/E′)√(r/2π).
        workOfUnitK +=
          measureAt(basis, analysis) *
          pull *
          (2 / laws.upper.modulus + 2 / laws.lower.modulus) *
          Math.sqrt(r / (2 * Math.PI));
      });
    }
    return loads.map((load) => load.finish().map((value) => value / (workOfUnitK || 1)));
  });
}
