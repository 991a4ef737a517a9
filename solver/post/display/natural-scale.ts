import { boundsOf, diagonalOf } from '../../mesh/measures.ts';
import { nodeCount } from '../../mesh/mesh.ts';
import { SurfaceKind, type CrackedMesh, type NodalFields } from '../../results.ts';
import { norm, unit, vectorAt } from '../../vector.ts';
import { facetNormal, jumpOn } from './lips.ts';

/** The widest opening as a share of the crack's size, and the largest displacement as a share of the body's. */
const OPENING = 0.25;
const DISPLACEMENT = 0.09;

function widestOpening(mesh: CrackedMesh, fields: NodalFields): number {
  return mesh.facets.reduce((widest, node, k) => {
    const facet = Math.floor(k / mesh.dim);
    if (mesh.facetKind[facet] === SurfaceKind.outer) return widest;
    return Math.max(widest, norm(jumpOn(mesh, fields, node, unit(facetNormal(mesh, facet)))) || 0);
  }, 0);
}

/** The largest deformation scale within both shares, to two digits; 1 if nothing moves. */
export function naturalScale(mesh: CrackedMesh, fields: NodalFields, crackSize: number): number {
  let displacement = 0;
  for (let node = 0; node < nodeCount(mesh); node++) {
    displacement = Math.max(displacement, norm(vectorAt(fields.displacement, node)));
  }
  const opening = widestOpening(mesh, fields);
  const size = diagonalOf(boundsOf(mesh.coordinates));
  const scale = Math.min((DISPLACEMENT * size) / displacement, (OPENING * crackSize) / opening || Infinity);
  return Number.isFinite(scale) ? Number(scale.toPrecision(2)) : 1;
}
