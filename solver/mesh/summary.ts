import type { MeshSummary } from '../results.ts';
import { cellCount, nodeCount, typeOf, type Mesh } from './mesh.ts';
import { cellMeasures } from './survey.ts';

export function summariseMesh(mesh: Mesh): MeshSummary {
  const cells: Record<string, number> = {};
  for (let cell = 0; cell < cellCount(mesh); cell++) {
    const { name } = typeOf(mesh, cell);
    cells[name] = (cells[name] ?? 0) + 1;
  }
  const measure = cellMeasures(mesh).reduce((sum, value) => sum + value, 0);
  return { nodes: nodeCount(mesh), cells, groups: [...mesh.groups.keys()], measure };
}
