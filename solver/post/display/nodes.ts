import { nodeCount } from '../../mesh/mesh.ts';
import { NodeKind, SurfaceKind, type CrackedMesh, type NodalFields } from '../../results.ts';
import { add, dot, unit, vectorAt, type Vec3 } from '../../vector.ts';
import { nodeName } from '../node-table.ts';
import { facetNormal, jumpAt } from './lips.ts';
import type { NodeColumns, NodeDetails, NodeValues } from './types.ts';

function nodeValues(mesh: CrackedMesh, fields: NodalFields, node: number): NodeValues {
  return {
    name: nodeName(mesh, node),
    position: vectorAt(mesh.coordinates, node),
    displacement: vectorAt(fields.displacement, node),
    stress: Array.from(fields.stress.subarray(6 * node, 6 * node + 6)),
  };
}

/** The mean of the normals of the minus lip around one of its nodes, which point toward the plus lip. */
function crackNormal(mesh: CrackedMesh, minusNode: number): Vec3 {
  let sum: Vec3 = [0, 0, 0];
  mesh.facets.forEach((node, k) => {
    const facet = Math.floor(k / mesh.dim);
    if (node === minusNode && mesh.facetKind[facet] === SurfaceKind.minusLip) sum = add(sum, facetNormal(mesh, facet));
  });
  return unit(sum);
}

export function nodeDetails(mesh: CrackedMesh, fields: NodalFields, node: number): NodeDetails {
  if (node >= nodeCount(mesh)) throw new RangeError(`The result has no node number ${node + 1}.`);
  const details = { ...nodeValues(mesh, fields, node), enrichedBy: mesh.enrichedBy[node] };
  const twin = mesh.twin[node];
  if (twin < 0) return details;
  const jump = jumpAt(mesh, fields, node);
  const opening = dot(jump, crackNormal(mesh, mesh.nodeKind[node] === NodeKind.minusLip ? node : twin));
  return { ...details, twin: { ...nodeValues(mesh, fields, twin), jump, opening } };
}

export function nodeColumns(mesh: CrackedMesh, { displacement }: NodalFields): NodeColumns {
  const { nodeKind: kind, nodeNumber: number, coordinates, groups } = mesh;
  return { kind, number, coordinates, displacement, groups };
}
