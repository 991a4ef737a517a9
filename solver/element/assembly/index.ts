// The AssemblyScript module's exports. ../routines.ts gives their types to the host.
import { create, input } from './buffers';
import { TipMaterials, evaluateModes } from './tip-modes';

export { beginAuxiliary, evaluateAuxiliary, evaluateAuxiliaryAt, findPolar, polar, station } from './auxiliary';
export { allocate, input } from './buffers';
export {
  cornerShapes,
  createType,
  det,
  loadCell,
  moveTo,
  moveToCentre,
  moveToPoint,
  nodes,
  shapes,
  toSpace,
  x,
  xi,
} from './cell-map';
export { aheadOf, chartInSpace, setFront, setFrontCount } from './chart';
export { setAnalysis, setLaw } from './elasticity';
export { addSurfaceTerms, addVolumeTerms, directions, setLoadCases } from './eshelby';
export { addComponents, addDivergences, evaluateField, field } from './field';
export { remotenessOfCell } from './grading';
export { beginGram, finishGram } from './gram';
export {
  beginFacet,
  integrateColumn,
  integrateFacet,
  integratePiece,
  integrateWhole,
  normal,
  weighOnFacet,
  weight,
} from './quadrature';
export { addStiffness } from './stiffness';
export { createSurveyed, survey } from './survey';
export { evaluateTips, setZone, setZoneCount } from './tip-functions';
export { modes } from './tip-modes';

const materials = create<TipMaterials>();

/** Fills `modes` for the materials in `input`. */
export function evaluateExactModes(r: f64, theta: f64): void {
  materials.read(input);
  evaluateModes(materials, r, theta);
}
