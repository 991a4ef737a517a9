/** Names of items, and the places that refer to them. */
import type { Study, StudyLoad, StudySupport } from '../../solver/study/schema.ts';
import { setAt, valueAt, type Path } from './paths.ts';

/** `crack`, then `crack 2`, `crack 3`… */
export function freshName(stem: string, items: { name: string }[] = []): string {
  const isTaken = (name: string) => items.some((item) => item.name === name);
  let name = stem;
  for (let k = 2; isTaken(name); k++) name = `${stem} ${k}`;
  return name;
}

export const loadsOf = (study: Study): StudyLoad[] => study.loadCases.flatMap((loadCase) => loadCase.loads ?? []);
export const supportsOf = (study: Study): StudySupport[] =>
  [study, ...study.loadCases].flatMap((owner) => owner.supports ?? []);

/** Replaces each face that a load, a support or the symmetry names by none, one or several. */
export function mapFaces(study: Study, replace: (face: string) => string[]): void {
  for (const user of [...loadsOf(study), ...supportsOf(study)]) {
    if ('on' in user && user.on) user.on = [user.on].flat().flatMap(replace);
  }
  if (study.symmetry) study.symmetry = study.symmetry.flatMap(replace);
}

/** Renames the hole, material, crack or load case at `item`, and whatever refers to it. */
export function renameItem(study: Study, item: Path, name: string): void {
  const old = valueAt(study, [...item, 'name']);
  const follow = (other: string) => (other === old ? name : other);
  setAt(study, [...item, 'name'], name);
  if (item[0] === 'loadCases' && study.growth) study.growth.loadCase = follow(study.growth.loadCase);
  if (item[0] === 'cracks') for (const load of loadsOf(study)) if ('crack' in load) load.crack = follow(load.crack);
  if (item[0] === 'body') mapFaces(study, (face) => [follow(face)]);
}
