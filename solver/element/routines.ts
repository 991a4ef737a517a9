/** A byte offset in an element's memory. */
export type Address = number;

/** An exported variable. That of a buffer holds its address. */
type Variable = { readonly value: number };

export const BUFFERS = [
  'input',
  'nodes',
  'xi',
  'x',
  'shapes',
  'normal',
  'field',
  'modes',
  'station',
  'polar',
  'directions',
] as const;

export type BufferName = (typeof BUFFERS)[number];

/** The exports of ./assembly/index.ts, where each is documented. A boolean comes back as 0 or 1. */
export interface Routines extends Record<BufferName | 'det' | 'weight', Variable> {
  allocate(bytes: number): Address;

  createType(dim: number, count: number, corners: number, reference: Address, all: Address, linear: Address): Address;
  loadCell(type: Address): number;
  moveTo(p: number, q: number, r: number): void;
  moveToCentre(): void;
  moveToPoint(x: number, y: number, z: number): number;
  cornerShapes(): Address;
  toSpace(jets: Address, count: number): void;
  createSurveyed(type: Address, affineRule: Address, rule: Address, margin: number): Address;
  survey(
    coordinates: Address,
    cellNodes: Address,
    cellTypes: Address,
    cells: number,
    byType: Address,
    measures: Address,
    boxes: Address,
  ): void;

  chartInSpace(chosen: boolean): void;
  setFrontCount(count: number): void;
  setFront(index: number, angle: number): void;
  aheadOf(index: number): number;

  evaluateExactModes(r: number, theta: number): void;
  setZoneCount(count: number, bluntDistance: number): void;
  setZone(index: number, isTabulated: boolean): Address;
  evaluateTips(): void;
  evaluateField(amplitudes: Address): void;
  addComponents(sums: Address, x: number, y: number, z: number): void;
  addDivergences(sums: Address, factor: number): void;

  remotenessOfCell(): number;
  integrateWhole(rule: Address): void;
  integratePiece(least: number, extra: number): void;
  integrateColumn(least: number, axis: number, points: number): void;
  beginFacet(): number;
  weighOnFacet(measure: number): void;
  integrateFacet(points: number): void;

  setAnalysis(axisymmetric: boolean, planeStress: boolean): void;
  setLaw(lambda: number, mu: number, beta: number, alpha: number): void;
  beginGram(columns: number): number;
  addStiffness(): void;
  finishGram(): Address;

  beginAuxiliary(curved: boolean): void;
  findPolar(point: Address, front: number): void;
  evaluateAuxiliary(front: number): void;
  evaluateAuxiliaryAt(r: number, theta: number, radius: number): void;
  setLoadCases(records: Address, length: number, count: number): void;
  addVolumeTerms(): void;
  addSurfaceTerms(normal: Address, energyOnly: boolean): void;
}
