import { expect, test } from 'vitest';
import { meshFiles, readMesh } from '../../../solver/io/read/index.ts';
import { describeGroup, read, sample, samplePath, save } from './files.ts';

const NODES = '*NODE\n1, 0, 0\n2, 1, 0\n3, 2, 0\n4, 0, 1\n5, 1, 1\n6, 2, 1\n';
const SQUARES = '*ELEMENT, TYPE=CPS4, ELSET=all\n1, 1, 2, 5, 4\n2, 2, 3, 6, 5\n';
const SPARE_NODES = `*NODE\n${Array.from({ length: 17 }, (_, k) => `${7 + k}, ${3 + k}, 0\n`).join('')}`;

test('instances are moved, then turned, and keep their sets and surfaces', async () => {
  const mesh = await readMesh(samplePath('assembly.inp'));
  const nodesIn = (name) => describeGroup(mesh, name).nodes;
  expect(mesh.cellTypes).toHaveLength(2);
  expect(nodesIn('Origin')).toEqual(['0,5,0']);
  expect(nodesIn('Corners')).toEqual(['0,6,0', '1,0,0']);
  expect(nodesIn('Points')).toEqual(nodesIn('Corners'));
  expect(nodesIn('Feet')).toEqual([...nodesIn('A.Foot'), ...nodesIn('B.Foot')].sort());
  expect(nodesIn('Whole')).toHaveLength(8);
  expect(nodesIn('Tip, upper')).toEqual(['1,1,1']);
  expect(mesh.groups.has('Foot')).toBe(false);
  expect(describeGroup(mesh, 'Side').faces).toEqual(['-1,6,0 -1,6,1 0,6,0 0,6,1']);
  expect(describeGroup(mesh, 'Skin').faces).toHaveLength(6);
  expect([mesh.nodeNumbers, mesh.warnings]).toEqual([undefined, []]);
});

test('a side is that of the element as written, even if it is clockwise', async () => {
  const mesh = await read(`${NODES}*ELEMENT, TYPE=CPE4\n1, 1, 4, 5, 2\n*SURFACE, NAME=left\n1, S1\n`);
  expect(describeGroup(mesh, 'left').faces).toEqual(['0,0,0 0,1,0']);
});

test('the members of a set may be written as reals', async () => {
  const mesh = await read(`${NODES}${SQUARES}*NSET, NSET=left\n1.0,4.\n`);
  expect(describeGroup(mesh, 'left').nodes).toEqual(['0,0,0', '0,1,0']);
});

test('includes are followed and listed', async () => {
  const parts = [save('job/mesh data/nœuds.txt', NODES.slice(6)), save('job/mesh data/cells.inp', SQUARES)];
  const main = save('job/main.inp', '*NODE, INPUT="mesh data/nœuds.txt"\n*include,input=mesh data\\cells.inp\n');
  expect((await readMesh(main)).cellTypes).toHaveLength(2);
  expect(await meshFiles(main)).toEqual([main, ...parts]);
});

test('a file that stops after its elements is whole if its unused nodes lie far from them', async () => {
  expect((await read(`${NODES}7, 50, 50\n${SQUARES}`)).cellTypes).toHaveLength(2);
});

test.each([
  [NODES + SQUARES.replace(/2, 2.*\n/, ''), /looks truncated.*node 3/],
  [NODES + SQUARES.slice(0, -4), /truncated: it ends inside element 2/],
  [sample('assembly.inp').toString().split('*End Assembly')[0], /\*END ASSEMBLY is missing/],
  [`${NODES}*ELEMENT, TYPE=CPS4\n1, 1, 2, 5\n2, 2, 3, 6, 5\n`, /element 1 needs 4 nodes/],
  [`${NODES}*ELEMENT, TYPE=CPS3\n1, 1, 2, 5, 4\n`, /element 1 needs 3 nodes, as a TRIA3/],
  [`${NODES}*ELEMENT, TYPE=COH2D4\n31, 1, 2, 5, 4\n`, /line 9: element 31 is of the unsupported type "COH2D4"/],
  [`${NODES}${SQUARES}2, 1, 2, 5, 4\n`, /element 2 is defined twice/],
  [`${NODES}${SQUARES}*NGEN\n1, 3\n`, /\*NGEN is unsupported/],
  [`*SYSTEM\n1, 0, 0\n${NODES}${SQUARES}`, /\*SYSTEM is unsupported/],
  [`${NODES}${SQUARES}*NSET, NSET=a\nb\n`, /"a" refers to the undefined nset "b"/],
  [`${NODES}${SQUARES}*SURFACE, NAME=a\n2, S5\n`, /"S5", which element 2 lacks/],
  ['*INCLUDE, INPUT=gone.inp\n', /part: Cannot read .*gone.inp: there is no such file/],
  ['*INCLUDE, INPUT=part\n', /include one another/],
])('refusal %#', (text, message) => expect(read(text)).rejects.toThrow(message));

test.each([
  ['*TIE, NAME=glue\n', /only shared nodes join cells/],
  ['*NSET, NSET=top\n4, 5, 66\n', /"top" names nodes or elements that the mesh file does not define/],
  ['*NSET, NSET=top\n4, 5', /ends without a line break, in the set "top"/],
  ['*NSET, NSET=top\n1, 2, 3, 4, 5, 6, 1, 2,\n', /ends with a full line of the set "top"/],
  [`${SPARE_NODES}*ELSET, ELSET=first\n1\n`, /may be truncated.*no element uses node 7 \(17 unused/],
])('warning %#', async (tail, message) => {
  expect((await read(NODES + SQUARES + tail)).warnings).toEqual([expect.stringMatching(message)]);
});

test.each([
  '*NSET, NSET=top\n1, 2, 3, 4, 5, 6, 1, 2,\n3,\n',
  '*NSET, NSET=top\n1, 2, 3, 4, 5, 6, 1, 2,\n** end\n',
  '*NODE\n7, 2.5, 0.5\n*NSET, NSET=centre\n7\n',
  `${SPARE_NODES}*ELSET, ELSET=first\n1\n** end\n`,
])('a whole file that ends in its sets gets no warning (%#)', async (tail) => {
  expect((await read(NODES + SQUARES + tail)).warnings).toEqual([]);
});

test('a linear element may list middle nodes, or be padded with zeros', async () => {
  const nodes = `${NODES}7, 1, 0.5\n8, 0, 0.5\n`;
  const mesh = await read(`${nodes}*ELEMENT, TYPE=CPS3\n1, 1, 3, 4, 2, 7, 8\n2, 3, 6, 4, 0\n** end\n`);
  expect(mesh.cellNodes).toHaveLength(6);
});
