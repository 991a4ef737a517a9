import { basename } from 'node:path';
import { readBody } from '../../io/study-file.ts';
import { boundsOf } from '../../mesh/measures.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { meshDisplay } from '../../post/display.ts';
import { resolveStudy } from '../../study/resolve.ts';
import type { Study } from '../../study/schema.ts';

async function previewOf(mesh: Mesh) {
  const { summariseMesh } = await import('../../mesh/summary.ts');
  return { summary: summariseMesh(mesh), display: meshDisplay(mesh) };
}

export async function describeMesh({ file }: { file: string }) {
  const { readMesh } = await import('../../io/read/index.ts');
  const mesh = await readMesh(file);
  const groups = [...mesh.groups].map(([name, { cells, faces, nodes }]) => ({
    name,
    cells: cells.length,
    faces: faces.length,
    nodes: nodes.length,
  }));
  const { min, max } = boundsOf(mesh.coordinates);
  return { file, name: basename(file), dim: mesh.dim, min, max, groups, ...(await previewOf(mesh)) };
}

export async function previewMesh({ study }: { study: Study }) {
  const model = resolveStudy(study);
  const drivers = await import('../../drivers/preview.ts');
  return previewOf(drivers.previewMesh(model, await readBody(model)));
}
