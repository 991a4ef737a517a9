import type { MeshSummary } from '../results.ts';
import { CellMap } from './cell-map.ts';
import { cellRule } from './gauss.ts';
import { cellCount, nodeCount, typeOf, type Cells, type Mesh } from './mesh.ts';

const known = new WeakMap<Cells, Float64Array>();

/** The area or volume of each cell. */
export function cellMeasures(mesh: Cells): Float64Array {
  if (known.has(mesh)) return known.get(mesh)!;
  const map = new CellMap(mesh);
  const measures = new Float64Array(cellCount(mesh));
  for (let cell = 0; cell < measures.length; cell++) {
    const { type, affine } = map.load(cell);
    const { points, weights } = cellRule(type, affine ? 1 : 2 * type.degree + 1);
    for (let q = 0; q < points.length; q++) {
      map.moveTo(points[q]);
      measures[cell] += weights[q] * map.det;
    }
  }
  known.set(mesh, measures);
  return measures;
}

export function summariseMesh(mesh: Mesh): MeshSummary {
  const cells: Record<string, number> = {};
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const { name } = typeOf(mesh, cell);
    cells[name] = (cells[name] ?? 0) + 1;
  }
  const measure = cellMeasures(mesh).reduce((sum, value) => sum + value, 0);
  return { nodes: nodeCount(mesh), cells, groups: [...mesh.groups.keys()], measure };
}
