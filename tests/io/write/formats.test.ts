import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeAtomically } from '../../../solver/io/write/atomic.ts';
import { csvText } from '../../../solver/io/write/csv.ts';
import { formatCells } from '../../../solver/io/write/format.ts';
import { exportAll } from '../../../solver/io/write/index.ts';
import { vtuText } from '../../../solver/io/write/vtu.ts';
import { xlsxBytes } from '../../../solver/io/write/xlsx.ts';
import { CELL_TYPES } from '../../../solver/mesh/cell-types.ts';
import { NodeKind } from '../../../solver/results.ts';
import { VERSION } from '../../../solver/version.ts';
import { makeFolder } from '../../cli/helpers.ts';
import { AWKWARD, awkwardRun, pythonWith } from './helpers.ts';

const folder = makeFolder();
const [openpyxl, meshio, vtk] = ['openpyxl', 'meshio', 'vtkmodules'].map(pythonWith);
let run;
beforeAll(async () => {
  run = await awkwardRun();
  await exportAll(folder, run);
});

describe('CSV', () => {
  const rows = [
    { name: AWKWARD, K1: -1.5e-7, T: null },
    { name: '-x\ny', K1: 0.25, T: NaN },
  ];
  const text = (options) => [...csvText({ columns: ['name', 'K1', 'T'], rows }, options)].join('');

  test('keeps names as text and numbers as numbers', () => {
    expect(text({})).toBe(`name,K1,T\n"'=1+2, ""a""; <b>&é</b>",-1.5e-7,\n"'-x\ny",0.25,\n`);
  });

  test('takes semicolons and decimal commas', () => {
    expect(text({ semicolons: true })).toBe(`\uFEFFname;K1;T\n"'=1+2, ""a""; <b>&é</b>";-1,5e-7;\n"'-x\ny";0,25;\n`);
  });
});

describe('XLSX', () => {
  test.skipIf(!openpyxl)('openpyxl reads numbers, units and text', () => {
    const script = `import openpyxl
book = openpyxl.load_workbook(sys.argv[1])
print(json.dumps([book.sheetnames, book['nodes'].max_row, {h.value: [c.data_type, c.value] for h, c in zip(*book['factors'].rows)}]))`;
    const [sheets, nodeRows, row] = openpyxl(script, join(folder, 'results.xlsx'));
    expect(sheets).toEqual(['factors', 'probes', 'nodes', 'study']);
    expect(nodeRows).toBe(1 + run.result.cracked.nodeKind.length);
    expect(row.loadCase).toEqual(['s', AWKWARD]);
    expect(row['K1 [MPa·√mm]']).toEqual(['n', run.result.factors[0].K1]);
  });

  test('a table longer than a sheet goes on in the next', () => {
    const rows = Array(1_048_577).fill([]).with(-1, [42]);
    const archive = Buffer.concat([...xlsxBytes([{ name: 'nodes', headings: ['X'], rows }])]);
    const files = unzipSync(archive, { filter: ({ name }) => !name.endsWith('sheet1.xml') });
    expect(strFromU8(files['xl/workbook.xml'])).toContain('name="nodes 2"');
    expect(strFromU8(files['xl/worksheets/sheet2.xml'])).toContain('<c r="A3"><v>42</v></c></row></sheetData>');
  });
});

describe('VTU', () => {
  test.skipIf(!meshio)('meshio reads the fields and the lips', () => {
    const script = `import meshio
print(json.dumps({name: values.ravel().tolist() for name, values in meshio.read(sys.argv[1]).point_data.items() if name[0] in 'dl'}))`;
    const data = meshio(script, join(folder, 'result.vtu'));
    const { fields, nodeKind } = run.result.cracked;
    expect(data[`displacement: ${AWKWARD}`]).toEqual([...fields[0].displacement]);
    expect(data.lip.indexOf(-1)).toBe(nodeKind.indexOf(NodeKind.minusLip));
    expect(data.lip.indexOf(1)).toBe(nodeKind.indexOf(NodeKind.plusLip));
  });

  test.skipIf(!vtk)('VTK finds every cell type the right way round, and the stress in its own order', async () => {
    const cellStart = CELL_TYPES.reduce((starts, type) => [...starts, starts.at(-1) + type.reference.length], [0]);
    const perNode = (Type, value) => Type.from({ length: cellStart.at(-1) }, (_, node) => value ?? node);
    const perNodeOf = (values) => Array(cellStart.at(-1)).fill(values).flat();
    const mesh = {
      coordinates: Float64Array.from(CELL_TYPES.flatMap((type) => type.reference.flat())),
      cellTypes: Uint8Array.from(CELL_TYPES, (type) => type.id),
      cellStart: Int32Array.from(cellStart),
      cellNodes: perNode(Int32Array),
      nodeKind: perNode(Uint8Array, 0),
      nodeNumber: perNode(Int32Array),
      twin: perNode(Int32Array, -1),
      enrichedBy: perNode(Uint8Array, 0),
      parentCell: new Int32Array(CELL_TYPES.length),
      fields: [
        {
          loadCase: AWKWARD,
          displacement: Float64Array.from(perNodeOf([0, 0, 0])),
          stress: Float32Array.from(perNodeOf([11, 22, 33, 12, 13, 23])),
        },
      ],
    };
    await writeAtomically(join(folder, 'types.vtu'), vtuText(mesh));
    const script = `from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader
from vtkmodules.vtkFiltersVerdict import vtkCellSizeFilter
reader, sizes = vtkXMLUnstructuredGridReader(), vtkCellSizeFilter()
reader.SetFileName(sys.argv[1]); sizes.SetInputConnection(reader.GetOutputPort()); sizes.Update()
cells, stress = sizes.GetOutput().GetCellData(), reader.GetOutput().GetPointData().GetArray(1)
size = lambda k: cells.GetArray('Area').GetValue(k) + cells.GetArray('Volume').GetValue(k)
print(json.dumps([stress.GetName(), stress.GetTuple(0), [size(k) for k in range(reader.GetOutput().GetNumberOfCells())]]))`;
    const [name, stress, sizes] = vtk(script, join(folder, 'types.vtu'));
    expect([name, stress]).toEqual([`stress: ${AWKWARD}`, [11, 22, 33, 12, 23, 13]]);
    const SIZES = { triangle: 1 / 2, quadrangle: 1, tetrahedron: 1 / 6, hexahedron: 1, prism: 1 / 2, pyramid: 1 / 3 };
    expect(sizes).toEqual(CELL_TYPES.map((type) => expect.closeTo(SIZES[type.family], 9)));
  });
});

describe('the report', () => {
  const html = () => readFileSync(join(folder, 'report.html'), 'utf8');

  test('gives the answer, the inputs and the version, and refers to no other file', () => {
    expect(html()).toContain(run.result.factors[0].K1.toFixed(3));
    expect(html()).toContain('205000');
    expect(html()).toContain(`Fissura ${VERSION}`);
    // A picture's letters can spell anything.
    const text = html().replace(/base64,[^"]+/g, '');
    expect(text).not.toMatch(/<script|<link|(src|href)="(?!data:)|url\(|NaN|undefined/);
  });

  test('keeps names as text', () => {
    expect(html()).toContain('<h1>=1+2, &quot;a&quot;; &lt;b&gt;&amp;é&lt;/b&gt;</h1>');
    expect(html()).not.toContain('<b>&');
  });

  test('has a picture in which the body is drawn in colours', () => {
    const png = Buffer.from(/base64,([^"]+)/.exec(html())[1], 'base64');
    const pixels = inflateSync(png.subarray(png.indexOf('IDAT') + 4));
    expect(pixels.length).toBe((1 + 3 * png.readUInt32BE(16)) * png.readUInt32BE(20));
    expect(pixels.filter((value) => value !== 255).length / pixels.length).toBeGreaterThan(0.2);
    expect(new Set(pixels).size).toBeGreaterThan(100);
  });
});

test('round-off beside a large K reads as zero, and a light load case keeps its digits', () => {
  const rows = [
    { loadCase: 'heavy', K1: 1119.476, K2: -3e-11, error: 0.00042 },
    { loadCase: 'light', K1: 0.0111948, K2: 0.002, error: null },
  ];
  expect(formatCells(['K1', 'K2', 'error'], rows)).toEqual([
    ['1119.5', '0.0', '0.042%'],
    ['0.011195', '0.002000', '–'],
  ]);
});
