/** Checks that a model can grow, and puts it in the form that the steps work on. */
import { layOutCracks } from '../crack/layout.ts';
import { InputError } from '../errors.ts';
import { meshBody } from '../mesh/auto/index.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { withFlatMirrors } from '../mesh/mirrors.ts';
import type { Growth, Material, Model } from '../study/model.ts';
import { MOST_STEPS } from './march.ts';
import { movableLevelSets } from './shapes/level-sets.ts';
import type { Setting } from './state.ts';

/** The model's growth, once nothing in the study stands against it. */
function checkedGrowth({ growth, cracks, materials }: Model): Growth {
  if (!growth) throw new InputError('is missing. Give the load case that cycles, and the length to grow by.', 'growth');
  if (growth.increment && growth.length > MOST_STEPS * growth.increment) {
    throw new InputError(
      `would take more than ${MOST_STEPS} steps. Make it larger, or leave it out.`,
      'growth.increment',
    );
  }
  const meshed = cracks.find((crack) => crack.method === 'meshed');
  if (meshed)
    throw new InputError('a "meshed" crack is tied to the mesh, and cannot grow. Use "xfem".', `${meshed.path}.method`);

  // A front tells its material by name.
  const lawOf = ({ nu, paris, toughness }: Material) => JSON.stringify([nu, paris, toughness]);
  const namesake = materials.find(
    (material) => lawOf(material) !== lawOf(materials.find(({ name }) => name === material.name)!),
  );
  if (namesake)
    throw new InputError('is also the name of a different material. Give each its own.', `${namesake.path}.name`);
  return growth;
}

export function prepareGrowth(model: Model, imported?: Mesh): Omit<Setting, 'solve'> {
  const { body, dim } = model;
  const growth = checkedGrowth(model);
  const mesh = body.type === 'import' ? imported : meshBody(body, dim).toMesh();
  if (!mesh) throw new TypeError('An imported body needs its mesh in the options.');
  const layout = layOutCracks(model, withFlatMirrors(mesh, model.symmetry));
  if (layout.fronts.length === 0) {
    throw new InputError(
      'no crack has a front inside the body, so nothing can grow. Add one that ends in it.',
      'cracks',
    );
  }
  const cracks = layout.cracks.map((crack) =>
    crack.type === 'level-sets' ? movableLevelSets(crack, layout, dim) : crack,
  );
  return { model: { ...model, cracks, loadCases: [model.loadCases[growth.loadCase]] }, growth, solid: layout.solid };
}
