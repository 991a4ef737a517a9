import type { ImportedMesh } from '../../electron/protocol.ts';
import type { Units } from '../../solver/study/model.ts';
import type { Study } from '../../solver/study/schema.ts';
import { convertUnits } from '../../solver/study/units.ts';
import { changeAnalysis } from './analysis.ts';
import { setBody } from './body.ts';
import { describeUnconverted } from './labels.ts';
import { siteOf } from './site.ts';

export interface ImportChoices {
  units: Units;
  analysis: Study['analysis'];
  refine: boolean;
}

export const canRefine = ({ summary }: ImportedMesh): boolean =>
  Object.keys(summary.cells).every((type) => /^(TRIA|TETRA)/.test(type));

/**
 * A copy of `base` with the mesh as its body, and what could not be carried over. The mesh cannot be scaled, so the
 * study takes the mesh's units.
 */
export function withImportedBody(
  base: Study,
  mesh: ImportedMesh,
  choices: ImportChoices,
): { study: Study; notes: string[] } {
  const converted = convertUnits(base, choices.units);
  const study = structuredClone(converted.study);
  setBody(study, { type: 'import', file: mesh.file });
  const notes = [
    ...converted.unconverted
      .filter((path) => !path.startsWith('body.'))
      .map((path) => describeUnconverted(path, choices.units)),
    ...changeAnalysis(study, choices.analysis, siteOf(study, undefined, mesh)),
  ];
  study.mesh = choices.refine && canRefine(mesh) ? { type: 'auto' } : { type: 'as-is' };
  return { study, notes };
}
