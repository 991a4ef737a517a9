/** MED from Salome and code_aster, versions 2 to 4: an HDF5 file. Nodes and cells belong to families, and families to groups. */
import type { default as H5, Dataset, Group } from 'h5wasm/node';
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { quote } from '../../study/names.ts';
import { decodeText } from '../../study/text.ts';
import { checkCount, Draft, type DraftGroup } from './draft.ts';
import { kindNamed, type CellKind } from './kinds.ts';

// The library is an ES module that only `import()` can bring into the command's CommonJS bundle.
let h5: typeof H5;
let hdf5: Awaited<typeof H5.ready>;

async function loadLibrary(): Promise<void> {
  h5 = (await import('h5wasm/node')).default;
  hdf5 = await h5.ready;
  hdf5.activate_throwing_error_handler();
}

/** MED lists its solids mirrored, which `buildMesh` undoes; their mid-edge nodes are in Fissura's order. */
const KIND_NAMES: Record<string, string> = {
  ...{ PO1: 'POI1', SE2: 'SEG2', SE3: 'SEG3', SE4: 'SEG4' },
  ...{ TR3: 'TRIA3', TR6: 'TRIA6', TR7: 'TRIA7', QU4: 'QUAD4', QU8: 'QUAD8', QU9: 'QUAD9' },
  ...{ TE4: 'TETRA4', T10: 'TETRA10', PY5: 'PYRAM5', P13: 'PYRAM13' },
  ...{ PE6: 'PENTA6', P15: 'PENTA15', P18: 'PENTA18', HE8: 'HEXA8', H20: 'HEXA20', H27: 'HEXA27' },
};
const GROUP_NAME_BYTES = 80;
const MOST_NAME_BYTES = 2 ** 20;

type Families = Map<number, DraftGroup[]>;

function failDamaged(): never {
  throw new InputError('the MED file is truncated or damaged. Export it again.');
}

/** Links to other files are neither groups nor datasets here, and so are never followed. */
function childOf(parent: Group | undefined, name: string): Group | undefined {
  const child = parent?.keys().includes(name) && parent.get(name);
  return child instanceof h5.Group ? child : undefined;
}

function childrenOf(parent: Group | undefined): Group[] {
  return (parent?.keys() ?? []).map((name) => parent!.get(name)).filter((child) => child instanceof h5.Group);
}

function datasetOf(parent: Group | undefined, name: string): Dataset | undefined {
  const child = parent?.keys().includes(name) && parent.get(name);
  return child instanceof h5.Dataset ? child : undefined;
}

const nameOf = (group: Group): string => group.path.slice(group.path.lastIndexOf('/') + 1);
const attribute = (group: Group, name: string): number => Number(group.attrs[name]?.value ?? 0);

/** Undefined if there is no such dataset. Otherwise it must hold `count` numbers. */
function readNumbers(parent: Group, name: string, count: number): ArrayLike<number> | undefined {
  const dataset = datasetOf(parent, name);
  if (!dataset) return undefined;
  const values = dataset.metadata.total_size === count ? dataset.value : undefined;
  if (values instanceof BigInt64Array || values instanceof BigUint64Array) return Float64Array.from(values, Number);
  return ArrayBuffer.isView(values) ? (values as Float64Array) : failDamaged();
}

/** Reads the bytes themselves, as h5wasm misjudges the shape of a list of fixed-length arrays. */
function readGroupNames(dataset: Dataset): string[] {
  const { size, total_size: count, vlen } = dataset.metadata;
  if (vlen || size * count > MOST_NAME_BYTES) failDamaged();
  const pointer = hdf5._malloc(size * count);
  try {
    hdf5.get_dataset_data(dataset.file_id, dataset.path, null, null, null, BigInt(pointer));
    return Array.from({ length: Math.floor((size * count) / GROUP_NAME_BYTES) }, (_, k) => {
      const bytes = hdf5.HEAPU8.slice(pointer + k * GROUP_NAME_BYTES, pointer + (k + 1) * GROUP_NAME_BYTES);
      return decodeText(bytes.includes(0) ? bytes.subarray(0, bytes.indexOf(0)) : bytes).trim();
    });
  } finally {
    hdf5._free(pointer);
  }
}

function readFamilies(draft: Draft, families: Group[]): Families {
  const groupsOf = (family: Group) => {
    const names = datasetOf(childOf(family, 'GRO'), 'NOM');
    return (names ? readGroupNames(names) : []).filter(Boolean).map((name) => draft.group(name));
  };
  return new Map(families.map((family) => [attribute(family, 'NUM'), groupsOf(family)]));
}

/** All the x come first, then all the y, and so on. */
function readNodes(draft: Draft, nodes: Group, dim: number, families: Families): void {
  const count = (datasetOf(nodes, 'COO')?.metadata.total_size ?? NaN) / dim;
  if (!Number.isInteger(count)) failDamaged();
  checkCount(count, LIMITS.meshNodes, 'nodes');
  const xyz = readNumbers(nodes, 'COO', dim * count)!;
  const [numbers, family] = ['NUM', 'FAM'].map((name) => readNumbers(nodes, name, count));
  for (let k = 0; k < count; k++) {
    draft.addNode(numbers?.[k] ?? k + 1, xyz[k], dim > 1 ? xyz[count + k] : 0, dim > 2 ? xyz[2 * count + k] : 0);
    for (const group of families.get(family?.[k] ?? 0) ?? []) draft.addMember(group.nodes, k);
  }
}

function kindOf(cells: Group): CellKind {
  const name = nameOf(cells);
  if (Object.hasOwn(KIND_NAMES, name)) return kindNamed(KIND_NAMES[name])!;
  throw new InputError(`MED cells of type ${quote(name)}, such as polygons and polyhedra, are unsupported.`);
}

/** The first nodes of all cells come first, then the second nodes, and so on. They count from 1. */
function readCells(draft: Draft, cells: Group, families: Families): void {
  const kind = kindOf(cells);
  const count = (datasetOf(cells, 'NOD')?.metadata.total_size ?? NaN) / kind.nodes;
  if (!Number.isInteger(count)) failDamaged();
  checkCount(draft.cellCount + count, LIMITS.meshCells, 'cells');
  const connectivity = readNumbers(cells, 'NOD', kind.nodes * count)!;
  const [numbers, family] = ['NUM', 'FAM'].map((name) => readNumbers(cells, name, count));
  const nodes = new Int32Array(kind.nodes);
  for (let k = 0; k < count; k++) {
    for (let j = 0; j < kind.nodes; j++) {
      nodes[j] = connectivity[j * count + k] - 1;
      if (nodes[j] < 0 || nodes[j] >= draft.nodeCount) failDamaged();
    }
    const cell = draft.addCell(numbers?.[k] ?? draft.cellCount + 1, kind, nodes);
    for (const group of families.get(family?.[k] ?? 0) ?? []) draft.addMember(group.cells, cell);
  }
}

function readFile(file: Group): Draft {
  const draft = new Draft();
  const [mesh, ...others] = childrenOf(childOf(file, 'ENS_MAA'));
  if (!mesh) throw new InputError('this HDF5 file holds no MED mesh.');
  if (others.length)
    draft.warnings.push(`The file holds several meshes; only the first, ${quote(nameOf(mesh))}, is read.`);
  if (attribute(mesh, 'TYP') || attribute(mesh, 'REP')) {
    throw new InputError(
      'the MED mesh is a structured grid, or is not in Cartesian coordinates. Export it unstructured.',
    );
  }
  // From MED 3 on, nodes and cells lie under a time step, and families outside the mesh.
  const step = childOf(mesh, 'NOE') ? mesh : childrenOf(mesh)[0];
  const families = childOf(mesh, 'FAS') ?? childOf(childOf(file, 'FAS'), nameOf(mesh));
  const familiesOf = (name: string) => readFamilies(draft, childrenOf(childOf(families, name)));
  const dim = attribute(mesh, 'ESP') || attribute(mesh, 'DIM');
  readNodes(draft, childOf(step, 'NOE') ?? failDamaged(), dim, familiesOf('NOEUD'));
  const cellFamilies = familiesOf('ELEME');
  for (const cells of childrenOf(childOf(step, 'MAI'))) readCells(draft, cells, cellFamilies);
  return draft;
}

export async function readMed(path: string): Promise<Draft> {
  if (!hdf5) await loadLibrary();
  try {
    const file = new h5.File(path, 'r');
    try {
      return readFile(file);
    } finally {
      file.close();
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    return failDamaged();
  }
}
