/** The few words by which the tree and the forms call an item, or what befell it. */
import type { Units } from '../../solver/study/model.ts';
import type { Study, StudyLoad, StudyMesh, StudySupport } from '../../solver/study/schema.ts';
import { formatScalar } from './numbers.ts';

export const LOAD_LABELS: Record<StudyLoad['type'], string> = {
  pressure: 'Pressure',
  traction: 'Traction',
  force: 'Force',
  'lip-pressure': 'Lip pressure',
  'body-force': 'Body force',
  temperature: 'Temperature',
};

export const MESH_LABELS: Record<StudyMesh['type'], string> = {
  auto: 'Automatic',
  grid: 'Grid',
  'as-is': 'As imported',
};

export const meshOf = ({ mesh, body }: Study): StudyMesh => mesh ?? { type: body.type === 'import' ? 'as-is' : 'auto' };

export function placeOf(item: StudyLoad | StudySupport): string {
  if ('at' in item && item.at) return `(${item.at.map(formatScalar).join(', ')})`;
  if ('on' in item && item.on) return [item.on].flat().join(', ');
  return 'crack' in item ? item.crack : '';
}

export function supportLabel(support: StudySupport): string {
  if (support.relation) return 'Relation';
  return ['Hold', ...(['DX', 'DY', 'DZ', 'DNOR'] as const).filter((key) => support[key] !== undefined)].join(' ');
}

/** What to tell the user of a place that `convertUnits` left as it was. */
export function describeUnconverted(path: string, { length }: Units): string {
  if (path === 'body.file') return `The mesh file is not scaled: its coordinates are now read as ${length}.`;
  return `${path} was not converted, since its unit cannot be told. Check it.`;
}
