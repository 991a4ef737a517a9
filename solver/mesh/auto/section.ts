/** A plane outline with round holes: a 2D body, or the section of a plate across its holes. */
import type { Body, Hole } from '../../study/model.ts';
import { AXES } from '../../study/schema.ts';
import type { Vec3 } from '../../vector.ts';
import { coarseBody } from './coarse-body.ts';
import type { CoarseMesh } from './coarse.ts';
import { triangulate } from './triangulate.ts';

export interface Section {
  /** In either turn. Side k joins corners k and k + 1, and the walls of the holes follow as further sides. */
  corners: Vec3[];
  holes: Hole[];
  /** One per side. */
  names: string[];
}

/** The two axes across `axis`, in the order that keeps the frame right-handed. */
export const axesAcross = (axis: number): [number, number] => [(axis + 1) % 3, (axis + 2) % 3];

export function sectionOf(body: Exclude<Body, { type: 'import' }>, axis = 2): Section {
  const [u, v] = axesAcross(axis);
  const holes = body.holes.map((hole): Hole => ({ ...hole, center: [hole.center[u], hole.center[v], 0], axis: 2 }));
  const walls = holes.map((hole) => hole.name);
  if (body.type === 'polygon') {
    return { corners: body.points, holes, names: [...body.points.map((_, k) => `edge${k + 1}`), ...walls] };
  }
  const { min, max } = body;
  const corners: Vec3[] = [
    [min[u], min[v], 0],
    [max[u], min[v], 0],
    [max[u], max[v], 0],
    [min[u], max[v], 0],
  ];
  return { corners, holes, names: [`${AXES[v]}min`, `${AXES[u]}max`, `${AXES[v]}max`, `${AXES[u]}min`, ...walls] };
}

export function coarseSection(section: Section): CoarseMesh {
  const { points, triangles, sideOf } = triangulate(section);
  return coarseBody(2, points, triangles, { ...section, sideOf: ([a, b]) => sideOf(a, b) });
}
