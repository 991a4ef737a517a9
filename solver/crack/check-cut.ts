/** Refuses cracks for which no right answer can be given. */
import { InputError } from '../errors.ts';
import { facesNamed } from '../mesh/groups.ts';
import { faceId } from '../mesh/mesh.ts';
import { topologyOf } from '../mesh/topology.ts';
import type { Model } from '../study/model.ts';
import { describePoint, distance } from '../vector.ts';
import { isNode } from './cut-cell.ts';
import { CoarseMeshError, type CutMesh } from './cut.ts';
import { isFrontless } from './layout.ts';
import type { Vertex } from './vertices.ts';

export function touchingError(model: Model, first: number, second: number, place: string): InputError {
  const [a, b] = [model.cracks[first], model.cracks[second]];
  const advice = 'Cracks that cross or touch are not supported: move them apart, or join them into one.';
  return new InputError(`"${a.name}" meets "${b.name}" near ${place}. ${advice}`, a.path);
}

/** Returns the cracks that have a lip in the body. */
function checkLips(model: Model, cut: CutMesh): Set<number> {
  const { mesh } = cut;
  const { opposite } = topologyOf(mesh);
  const mirrored = facesNamed(mesh, model.symmetry, 'symmetry');
  const owners = new Map<Vertex, number>();
  const present = new Set<number>();
  for (const [cell, { facets }] of cut.cells) {
    for (const { lip, face, vertices } of facets) {
      if (!lip) continue;
      const { name, path, method } = model.cracks[lip.crack];
      const place = () => describePoint(vertices[0].x, mesh.dim);
      if (face >= 0 && opposite[faceId(cell, face)] < 0 && !mirrored.has(faceId(cell, face))) {
        const advice =
          'If that face is a mirror plane, list it in "symmetry". If it is a slit in a mesh, mesh the body whole.';
        throw new InputError(`"${name}" runs along the body's boundary near ${place()}. ${advice}`, path);
      }
      if (method === 'meshed' && (face < 0 || !vertices.every(isNode))) {
        const advice = 'Make the mesh follow it, or use the method "xfem".';
        const sides = mesh.dim === 2 ? 'edges' : 'faces';
        throw new InputError(
          `"${name}" is meshed but does not follow element ${sides} near ${place()}. ${advice}`,
          path,
        );
      }
      for (const vertex of vertices) {
        const owner = owners.get(vertex) ?? lip.crack;
        if (owner !== lip.crack) throw touchingError(model, owner, lip.crack, describePoint(vertex.x, mesh.dim));
        owners.set(vertex, owner);
      }
      present.add(lip.crack);
    }
  }
  return present;
}

/** A crack without a front parts every cell that it enters. Where it does not, its front is too small to be found. */
function checkFrontless(cut: CutMesh): void {
  for (const { facets, whole, regions } of cut.cells.values()) {
    const slit = whole || regions > 1 ? undefined : facets.find(({ lip, face }) => lip && face < 0);
    if (slit && isFrontless(cut.layout, slit.lip!.crack)) {
      throw new CoarseMeshError(cut, slit.lip!.crack, slit.vertices[0].x, 'it ends in a cell, but no front is found');
    }
  }
}

export function checkCut(model: Model, cut: CutMesh): void {
  const present = checkLips(model, cut);
  checkFrontless(cut);
  for (const [front, { segments }] of cut.traces) {
    const length = segments.reduce((sum, { ends }) => sum + distance(ends[0].x, ends[ends.length - 1].x), 0);
    if (segments.length === 0 || Math.abs(length - front.length) > 0.15 * front.length) {
      throw new CoarseMeshError(cut, front.crack, front.samples[0].point, 'the cells cannot follow its front');
    }
  }
  const lost = model.cracks.find((_, crack) => !present.has(crack));
  if (lost)
    throw new InputError(
      `"${lost.name}" lies outside the body, or only touches it. Check its place and units.`,
      lost.path,
    );
}
