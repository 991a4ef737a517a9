/** Runs the built command, in folders that are removed afterwards. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');
export const COMMAND = join(ROOT, 'dist', 'solver', 'fissura.cjs');

/** An edge crack halfway through a strip, under unit tension. */
export const STRIP = {
  format: 1,
  title: 'Edge crack',
  units: { length: 'mm', stress: 'MPa' },
  parameters: { a: 5 },
  analysis: 'plane-strain',
  body: { type: 'plate', min: [0, -15], max: [10, 15] },
  mesh: { type: 'grid', element: 'QUAD8', divisions: [11, 31] },
  materials: [{ name: 'steel', E: 205000, nu: 0.3 }],
  // prettier-ignore
  cracks: [{ name: 'crack', type: 'polyline', points: [[0, 0], ['a', 0]] }],
  loadCases: [{ name: 'tension', loads: [{ type: 'pressure', on: ['ymin', 'ymax'], value: -1 }] }],
};

/** Tada's formula for the strip, which is good to 0.5%. */
export function stripK(a = 5) {
  const angle = (Math.PI * a) / 20;
  const shape = (0.752 + 0.202 * a + 0.37 * (1 - Math.sin(angle)) ** 3) / Math.cos(angle);
  return Math.sqrt((Math.PI * a * Math.tan(angle)) / angle) * shape;
}

/** The strip's outline as a Gmsh file of two triangles, with its loaded edges named. */
export const STRIP_MESH = `$MeshFormat\n2.2 0 8\n$EndMeshFormat
$PhysicalNames\n2\n1 1 "ymin"\n1 2 "ymax"\n$EndPhysicalNames
$Nodes\n4\n1 0 -15 0\n2 10 -15 0\n3 10 15 0\n4 0 15 0\n$EndNodes
$Elements\n4\n1 1 2 1 1 1 2\n2 1 2 2 2 3 4\n3 2 2 3 1 1 2 3\n4 2 2 3 1 1 3 4\n$EndElements\n`;

export const importedStrip = (file) => ({
  ...STRIP,
  body: { type: 'import', file },
  mesh: { type: 'auto', tolerance: 0.01 },
});

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })));

export function makeFolder() {
  folders.push(realpathSync(mkdtempSync(join(tmpdir(), 'fissura é '))));
  return folders.at(-1);
}

export function writeStudy(study, folder = makeFolder()) {
  const path = join(folder, 'strip.fissura.json');
  writeFileSync(path, JSON.stringify(study));
  return path;
}

export const fissura = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** The example of docs/library.md, and the line that the page says it prints. */
export function libraryExample() {
  const [, code, output] = /```js\n([^]*?)```\s+It prints `(.*?)`/.exec(
    readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8'),
  );
  return { code, output };
}
