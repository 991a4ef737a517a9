/**
 * A crack through the thickness of an extruded mesh cuts a cell alike at every height. A part is then the sweep of its
 * base, and a plane rule times a line rule integrates it with less than half the points that its tetrahedra need.
 */
import type { Facet } from '../crack/cut-cell.ts';
import { facetsOnFace } from '../crack/cut.ts';
import type { Level } from '../crack/shape.ts';
import { CELL_TYPES } from '../mesh/cell-types.ts';
import { cornersOf } from '../mesh/measures.ts';
import { faceId } from '../mesh/mesh.ts';
import type { Basis } from './basis.ts';
import { partsOf } from './parts.ts';

/** A level is the same along an axis if it changes by less than this share of its range in the cell. */
const SAME = 1e-9;

/** By cell type: the reference axes along which it is a sweep, each with the face it starts from and the edges along it. */
const SWEEPS = CELL_TYPES.map(({ family, reference, faces, edges }) =>
  (family === 'hexahedron' ? [0, 1, 2] : family === 'prism' ? [2] : []).map((axis) => ({
    axis,
    face: faces.findIndex((corners) => corners.every((corner) => reference[corner][axis] === 0)),
    edges: edges.filter(([a, b]) => reference[a][axis] !== reference[b][axis]),
  })),
);

/** The axis along which the loaded part is a sweep, and the facets that it starts from; if there is one. */
export function extrusionOf({ chart, cut, fronts, part, space }: Basis): { axis: number; base: Facet[] } | undefined {
  const { cell, type } = chart;
  if (!chart.affine || SWEEPS[type.id].length === 0) return undefined;
  const levels = new Set<Level>(fronts.flatMap(({ edge }) => [edge.lsn, edge.lst]));
  for (const { patch } of cut.cells.get(cell)?.patches ?? [])
    for (const level of [patch.lsn, ...patch.bounds]) levels.add(level);

  const corners = [...cornersOf(cut.mesh, cell)];
  let sweeps = SWEEPS[type.id];
  for (const level of levels) {
    if (!level.linear) return undefined;
    const values = corners.map((node) => cut.vertices.nodalValue(level, node));
    const tolerance = SAME * (Math.max(...values) - Math.min(...values));
    sweeps = sweeps.filter(({ edges }) => edges.every(([a, b]) => Math.abs(values[a] - values[b]) <= tolerance));
  }
  if (sweeps.length === 0) return undefined;
  const [{ axis, face }] = sweeps;
  const region = partsOf(space.parts, cell).indexOf(part);
  return { axis, base: facetsOnFace(cut, faceId(cell, face)).filter(({ piece }) => piece.region === region) };
}
