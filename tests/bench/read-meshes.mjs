// node tests/bench/read-meshes.mjs: times `fissura mesh` on bricks of hexahedra, for docs/meshes.md.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import h5 from 'h5wasm/node';
import { fromRoot } from '../../scripts/project.mjs';
import { measure, scratch } from './measure.mjs';
import { printTable } from './table.mjs';

const SIDE = 100;

/** Rows of coordinates, and rows of nodes that count from 1. */
function brick(layers) {
  const row = SIDE + 1;
  const digits = (index, base) => [index % base, Math.floor(index / base) % base, Math.floor(index / base ** 2)];
  const points = Array.from({ length: row * row * (layers + 1) }, (_, node) => digits(node, row).map((k) => k / 7));
  const cells = Array.from({ length: SIDE * SIDE * layers }, (_, cell) => {
    const [i, j, k] = digits(cell, SIDE);
    const base = [0, 1, row + 1, row].map((step) => 1 + i + row * (j + row * k) + step);
    return [...base, ...base.map((node) => node + row * row)];
  });
  return { points, cells };
}

const lines = (rows, describe) => rows.map((row, k) => `${describe(k + 1, row)}\n`).join('');

const TEXTS = {
  msh: ({ points, cells }) =>
    `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n${points.length}\n${lines(points, (k, xyz) => `${k} ${xyz.join(' ')}`)}` +
    `$EndNodes\n$Elements\n${cells.length}\n${lines(cells, (k, nodes) => `${k} 5 2 1 1 ${nodes.join(' ')}`)}$EndElements\n`,
  inp: ({ points, cells }) =>
    `*NODE\n${lines(points, (k, xyz) => `${k},${xyz}`)}*ELEMENT,TYPE=C3D8\n${lines(cells, (k, nodes) => `${k},${nodes}`)}`,
  mail: ({ points, cells }) =>
    `COOR_3D\n${lines(points, (k, xyz) => `N${k} ${xyz.join(' ')}`)}FINSF\n` +
    `HEXA8\n${lines(cells, (k, nodes) => `M${k} N${nodes.join(' N')}`)}FINSF\nFIN\n`,
};

function writeMed(path, { points, cells }) {
  const byColumn = (rows) => rows[0].flatMap((_, k) => rows.map((row) => row[k]));
  const file = new h5.File(path, 'w');
  const mesh = file.create_group('ENS_MAA').create_group('brick');
  mesh.create_attribute('DIM', 3, null, '<i');
  mesh.create_group('NOE').create_dataset({ name: 'COO', data: Float64Array.from(byColumn(points)) });
  mesh
    .create_group('MAI')
    .create_group('HE8')
    .create_dataset({ name: 'NOD', data: Int32Array.from(byColumn(cells)) });
  file.close();
}

function timeReading(format, mesh) {
  const path = join(scratch, `brick.${format}`);
  if (format === 'med') writeMed(path, mesh);
  else writeFileSync(path, TEXTS[format](mesh));
  const run = measure([process.execPath, fromRoot('dist/solver/fissura.cjs'), 'mesh', path, '--json']);
  if (JSON.parse(run.output).mesh.cells.HEXA8 !== mesh.cells.length) throw new Error(`${format}: cells were lost.`);
  return run;
}

await h5.ready;
const bricks = [brick(10), brick(100)];
const rows = ['msh', 'inp', 'mail', 'med'].map((format) => {
  const [small, large] = bricks.map((mesh) => timeReading(format, mesh));
  return [`.${format}`, small.seconds, large.seconds, large.megabytes];
});
printTable('Reading a mesh', ['Format', '100,000 cells, s', '1,000,000 cells, s', 'Peak memory, MB'], rows);
