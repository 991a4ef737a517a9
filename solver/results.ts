/** What a solve hands back. All of it is plain data that survives a structured clone. */
import type { Cells } from './mesh/mesh.ts';
import type { Vec3 } from './vector.ts';

export interface Progress {
  /** A few words for the user, such as "Factorising". */
  stage: string;
  /** The share of the whole run that is done, from 0 to 1. It never falls. */
  fraction: number;
}

export interface FactorRow {
  loadCase: string;
  crack: string;
  /** Counts from 1 within the crack; `point` counts from 1 along the front. */
  front: number;
  point: number;
  X: number;
  Y: number;
  Z: number;
  s: number;
  Rinf: number;
  Rsup: number;
  K1: number;
  K2: number;
  K3: number;
  G: number;
  T: number | null;
  error: number | null;
  /** The next three are there when a material has a toughness, and null at a front whose own has none. */
  Keq?: number | null;
  /** Keq over the toughness. */
  utilisation?: number | null;
  /** In degrees, from e1 toward e2. */
  kinkAngle?: number | null;
}

export interface ProbeRow {
  loadCase: string;
  probe: number;
  X: number;
  Y: number;
  Z: number;
  DX: number;
  DY: number;
  DZ: number;
  SIXX: number;
  SIYY: number;
  SIZZ: number;
  SIXY: number;
  SIXZ: number;
  SIYZ: number;
}

export interface NodeRow {
  loadCase: string;
  name: string;
  X: number;
  Y: number;
  Z: number;
  DX: number;
  DY: number;
  DZ: number;
}

export interface MeshSummary {
  nodes: number;
  cells: Record<string, number>;
  groups: string[];
  measure: number;
}

/** One solve of the automatic mesh. */
export interface RefinementStep {
  dofs: number;
  /** The largest √(K1² + K2² + K3²) of all rows. */
  K: number;
  /** The largest estimated error. */
  error: number;
}

/** A front as its rows of `factors` sample it: one entry of each list per `point`. */
export interface FrontOutline {
  crack: string;
  front: number;
  /** Which end of a polyline (0 first, 1 last) or side of a strip (0 back, 1 forward) it is; otherwise 0. */
  edge: number;
  closed: boolean;
  /** The name of the material at the front. */
  material: string;
  /** Whether the minus side is of a material with other constants. */
  betweenMaterials: boolean;
  points: Vec3[];
  /** The direction of advance, and the normal that the signs of K refer to. */
  e1: Vec3[];
  e2: Vec3[];
  /** The distance to the nearest boundary or other crack, leaving out the surfaces that the front runs into. */
  ligament: number[];
}

/** A node's kind is an index into this list; its name is the prefix and its number. */
export const NODE_PREFIXES = ['N', 'NX', 'NM', 'NP'] as const;
export const NodeKind = { plain: 0, enriched: 1, minusLip: 2, plusLip: 3 } as const;
export const EnrichedBy = { jump: 1, tip: 2 } as const;
export const SurfaceKind = { outer: 0, minusLip: 1, plusLip: 2 } as const;

export interface NodalFields {
  loadCase: string;
  /** DX, DY, DZ per node. */
  displacement: Float64Array;
  /** SIXX, SIYY, SIZZ, SIXY, SIXZ, SIYZ per node, averaged over its cells; finite on a front too. */
  stress: Float32Array;
}

/** The mesh opened along its cracks: cut cells are replaced by linear simplices, and lip nodes are doubled. */
export interface CrackedMesh extends Cells {
  nodeKind: Uint8Array;
  nodeNumber: Int32Array;
  /** The node on the other lip, or -1. */
  twin: Int32Array;
  /** A sum of EnrichedBy flags. */
  enrichedBy: Uint8Array;
  /** The cell of the solved mesh that each cell comes from. */
  parentCell: Int32Array;
  /** The outer boundary and the lips: `dim` nodes per facet (segments in 2D, triangles in 3D), facing outward. */
  facets: Int32Array;
  facetKind: Uint8Array;
  /** The parent cell of each facet; an edge between facets of one parent and one plane is no edge of the mesh. */
  facetParent: Int32Array;
  /** The nodes on each named face or group. */
  groups: Record<string, Int32Array>;
  fields: NodalFields[];
}

export interface SolveResult {
  dofs: number;
  seconds: Record<string, number>;
  warnings: string[];
  mesh: MeshSummary;
  factors: FactorRow[];
  probes: ProbeRow[];
  fronts: FrontOutline[];
  /** Empty unless the mesh is automatic. */
  history: RefinementStep[];
  /** There when the solve was asked for it. */
  cracked?: CrackedMesh;
}

export interface GrowthResult extends SolveResult {
  /** `failed`: a step could not be solved, and the first warning says why. */
  stop: 'length' | 'toughness' | 'threshold' | 'boundary' | 'cancelled' | 'failed';
  cycles: number;
  factors: (FactorRow & { step: number; cycles: number })[];
  steps: GrowthStep[];
}

export interface GrowthStep {
  step: number;
  cycles: number;
  /** How far the fastest point has advanced since step 0. */
  advance: number;
  /** The largest equivalent K at the peak of the cycle. */
  K: number;
  fronts: FrontOutline[];
}

export interface SweepResult {
  /** The varied parameters; each is also a column of `factors`. One named like a column, `T`, is `parameter T`. */
  parameters: string[];
  factors: (FactorRow & Record<string, unknown>)[];
  /** One per combination of values, in order. `failure` is the message of one that did not solve. */
  runs: { values: Record<string, number>; K: number | null; utilisation: number | null; failure?: string }[];
  /** Where K reaches the toughness along the first parameter, for each combination of the others. */
  critical: Record<string, number>[];
  seconds: Record<string, number>;
  warnings: string[];
}
