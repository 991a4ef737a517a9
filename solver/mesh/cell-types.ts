/** Every cell type as a table. Nodes are in VTK's order; corners come first. */
import type { Vec3 } from '../vector.ts';
import { PYRAMID_TABLE, shapeTable } from './shape-functions.ts';

export type CellName =
  | 'TRIA3'
  | 'TRIA6'
  | 'QUAD4'
  | 'QUAD8'
  | 'QUAD9'
  | 'TETRA4'
  | 'TETRA10'
  | 'HEXA8'
  | 'HEXA20'
  | 'PENTA6'
  | 'PENTA15'
  | 'PYRAM5';

export type Family = 'triangle' | 'quadrangle' | 'tetrahedron' | 'hexahedron' | 'prism' | 'pyramid';

export interface CellType {
  /** Its place in CELL_TYPES, which is what a mesh stores. */
  id: number;
  name: CellName;
  family: Family;
  dim: 2 | 3;
  degree: 1 | 2;
  corners: number;
  /** The nodes in the reference cell, which lies in [0, 1]³. */
  reference: Vec3[];
  /** The corners of each edge. In a quadratic cell, node `corners + k` is the middle of edge k. */
  edges: number[][];
  /** The corners of each face (in 2D, of each edge), counter-clockwise as seen from outside. */
  faces: number[][];
  /** All the nodes of each face: its corners, then the middles of its edges in the same turn. */
  faceNodes: number[][];
}

/** Reads "01 12" as [[0, 1], [1, 2]]. */
const digits = (text: string): number[][] => text.split(' ').map((word) => [...word].map(Number));

const OUTLINES: Record<Family, { corners: string; edges: string; faces: string }> = {
  triangle: { corners: '000 100 010', edges: '01 12 20', faces: '01 12 20' },
  quadrangle: { corners: '000 100 110 010', edges: '01 12 23 30', faces: '01 12 23 30' },
  tetrahedron: { corners: '000 100 010 001', edges: '01 12 20 03 13 23', faces: '021 013 123 203' },
  hexahedron: {
    corners: '000 100 110 010 001 101 111 011',
    edges: '01 12 23 30 45 56 67 74 04 15 26 37',
    faces: '0321 4567 0154 1265 2376 3047',
  },
  // Unlike VTK's linear wedge, the first triangle turns counter-clockwise as seen from the second.
  prism: { corners: '000 100 010 001 101 011', edges: '01 12 20 34 45 53 03 14 25', faces: '021 345 0143 1254 2035' },
  pyramid: { corners: '000 100 110 010 001', edges: '01 12 23 30 04 14 24 34', faces: '0321 014 124 234 304' },
};

/** The powers of ξ, η and ζ that span each type's shape functions. */
const LINEAR: Record<Exclude<Family, 'pyramid'>, string> = {
  triangle: '000 100 010',
  quadrangle: '000 100 010 110',
  tetrahedron: '000 100 010 001',
  hexahedron: '000 100 010 001 110 101 011 111',
  prism: '000 100 010 001 101 011',
};

const DEFINITIONS: [CellName, Family, string?][] = [
  ['TRIA3', 'triangle'],
  ['TRIA6', 'triangle', '200 110 020'],
  ['QUAD4', 'quadrangle'],
  ['QUAD8', 'quadrangle', '200 020 210 120'],
  ['QUAD9', 'quadrangle', '200 020 210 120 220'],
  ['TETRA4', 'tetrahedron'],
  ['TETRA10', 'tetrahedron', '200 020 002 110 101 011'],
  ['HEXA8', 'hexahedron'],
  ['HEXA20', 'hexahedron', '200 020 002 210 201 120 021 102 012 211 121 112'],
  ['PENTA6', 'prism'],
  ['PENTA15', 'prism', '200 110 020 201 111 021 002 102 012'],
  ['PYRAM5', 'pyramid'],
];

function defineType([name, family, quadratic]: (typeof DEFINITIONS)[number], id: number): CellType {
  const corners = digits(OUTLINES[family].corners) as Vec3[];
  const edges = digits(OUTLINES[family].edges);
  const faces = digits(OUTLINES[family].faces);
  const dim = faces[0].length === 2 ? 2 : 3;
  const middles = edges.map(([a, b]) => corners[a].map((value, k) => (value + corners[b][k]) / 2) as Vec3);
  const reference = quadratic ? [...corners, ...middles] : corners;
  if (name === 'QUAD9') reference.push([0.5, 0.5, 0]);

  const middleOf = (a: number, b: number) => corners.length + edges.findIndex((e) => e.includes(a) && e.includes(b));
  const middlesOf = (face: number[]) =>
    face.slice(0, dim === 2 ? 1 : undefined).map((corner, k) => middleOf(corner, face[(k + 1) % face.length]));

  const isQuadratic = quadratic !== undefined;
  return {
    id,
    name,
    family,
    dim,
    degree: isQuadratic ? 2 : 1,
    corners: corners.length,
    reference,
    edges,
    faces,
    faceNodes: faces.map((face) => (isQuadratic ? [...face, ...middlesOf(face)] : face)),
  };
}

export const CELL_TYPES: readonly CellType[] = DEFINITIONS.map(defineType);
export const CELL = Object.fromEntries(CELL_TYPES.map((type) => [type.name, type])) as Record<CellName, CellType>;

const tables: Int32Array[][] = [];

/** The tables of a type's shape functions, and of those of its corners alone: the linear partition of unity. */
export function shapeTablesOf({ id, family, reference, corners }: CellType): Int32Array[] {
  if (family === 'pyramid') return [PYRAMID_TABLE, PYRAMID_TABLE];
  const quadratic = DEFINITIONS[id][2];
  if (!tables[id]) {
    const linear = shapeTable(reference.slice(0, corners), digits(LINEAR[family]));
    tables[id] = [quadratic ? shapeTable(reference, digits(`${LINEAR[family]} ${quadratic}`)) : linear, linear];
  }
  return tables[id];
}
