/** The loads of a load case, as functions of the point that a basis is at. */
import { fieldPoint } from '../crack/polar.ts';
import { InputError } from '../errors.ts';
import { facesNamed, facesOfGroup, findGroup } from '../mesh/groups.ts';
import { fromAxis } from '../mesh/solid.ts';
import type { Basis } from '../space/basis.ts';
import { integrateFace, type Probe } from '../space/facets.ts';
import type { Field, Hole, Load, LoadCase, Model } from '../study/model.ts';
import { add, along, dot, norm, scale, subtract, unit, vectorAt, type Vec3 } from '../vector.ts';
import { measureAt } from './elasticity.ts';

export interface FaceLoad {
  faces: Set<number>;
  /** Whether it may vary in a way that the mesh does not show. */
  varies: boolean;
  traction(basis: Basis): Vec3;
}

export interface Loading {
  faces: FaceLoad[];
  /** By crack. */
  lipPressures: Field[][];
  bodyForces: Field[][];
  temperatures: Field[];
  /** In the plane, per unit thickness. */
  points: { at: Vec3; force: Vec3; path: string }[];
}

/** A formula at the basis's current point, or at another one as seen from the current piece. */
export function valueAt({ cut, piece, chart }: Basis, field: Field, point?: Vec3): number {
  return field.constant ?? field.at(fieldPoint(cut.layout, field, point ?? chart.x, piece && { cut, piece }));
}

export const sumAt = (basis: Basis, fields: Field[], point?: Vec3): number =>
  fields.reduce((sum, field) => sum + valueAt(basis, field, point), 0);

const vectorValueAt = (basis: Basis, fields: Field[]) => fields.map((field) => valueAt(basis, field)) as Vec3;

export const varies = (fields: Field[]): boolean => fields.some((field) => field.constant === undefined);

/** For a load on faces that varies. The weights keep a jump in one component from hiding behind a jump in another. */
export function faceProbes(basis: Basis, { varies, traction }: FaceLoad): Probe[] {
  return varies ? [() => dot(traction(basis), [1, Math.PI, Math.PI ** 2])] : [];
}

export function lipProbes(basis: Basis, pressures: Field[]): Probe[] {
  return varies(pressures) ? [() => sumAt(basis, pressures)] : [];
}

export function bodyForceAt(basis: Basis, { bodyForces }: Loading): Vec3 {
  return bodyForces.reduce<Vec3>((sum, fields) => add(sum, vectorValueAt(basis, fields)), [0, 0, 0]);
}

export function tractionAt(basis: Basis, { faces }: Loading, face: number): Vec3 {
  return faces.reduce<Vec3>((sum, load) => (load.faces.has(face) ? add(sum, load.traction(basis)) : sum), [0, 0, 0]);
}

/** The temperature is interpolated from the loaded part's nodes, so that the load and the integrals see one field. */
export function nodalTemperatures(basis: Basis, { temperatures }: Loading): number[] {
  const { chart } = basis;
  if (temperatures.some((field) => field.polar)) basis.enter(basis.piece ?? basis.pieces()[0]);
  return temperatures.length > 0
    ? Array.from({ length: chart.count }, (_, a) => sumAt(basis, temperatures, chart.node(a)))
    : [];
}

export function temperatureAt({ chart }: Basis, nodal: number[]): number {
  let sum = 0;
  for (let a = 0; a < nodal.length; a++) sum += chart.value(a) * nodal[a];
  return sum;
}

function resultantOf(basis: Basis, model: Model, load: FaceLoad): Vec3 {
  let sum: Vec3 = [0, 0, 0];
  const visit = () => void (sum = along(sum, measureAt(basis, model.analysis), load.traction(basis)));
  for (const face of load.faces) integrateFace(basis, face, visit, faceProbes(basis, load));
  return sum;
}

const areaOf = (basis: Basis, model: Model, faces: Set<number>) =>
  resultantOf(basis, model, { faces, varies: false, traction: () => [1, 0, 0] })[0];

const evenly = (faces: Set<number>, traction: Vec3): FaceLoad => ({ faces, varies: false, traction: () => traction });

/** A pin presses on the half of the wall that it is pushed against, with the cosine of the angle from its force. */
function bearing(basis: Basis, model: Model, hole: Hole, faces: Set<number>, force: Vec3): FaceLoad[] {
  const across = force.with(hole.axis, 0) as Vec3;
  const axial = evenly(faces, scale(subtract(force, across), 1 / areaOf(basis, model, faces)));
  if (norm(across) === 0) return [axial];
  const direction = unit(across);
  const pressing = (peak: number): FaceLoad => ({
    faces,
    varies: true,
    traction({ chart }) {
      const radial = unit(fromAxis(hole, chart.x));
      return scale(radial, peak * Math.max(0, dot(radial, direction)));
    },
  });
  const carried = dot(resultantOf(basis, model, pressing(1)), direction);
  return [pressing(norm(across) / carried), ...(force[hole.axis] === 0 ? [] : [axial])];
}

/** A total force is shared among the named faces by their areas; a group of loose nodes shares it evenly. */
function addTotalForce(
  basis: Basis,
  model: Model,
  { on, path }: Load & { type: 'force' },
  force: Vec3,
  loading: Loading,
): void {
  const { mesh } = basis.cut;
  const groups = on.map((name) => findGroup(mesh, name, `${path}.on`));
  if (groups.every((group) => group.nodes.length > 0 && facesOfGroup(mesh, group).length === 0)) {
    const nodes = [...new Set(groups.flatMap((group) => [...group.nodes]))];
    const share = scale(force, 1 / nodes.length);
    for (const node of nodes) loading.points.push({ at: vectorAt(mesh.coordinates, node), force: share, path });
    return;
  }
  const faces = facesNamed(mesh, on, `${path}.on`);
  const area = areaOf(basis, model, faces);
  if (!(area > 0)) throw new InputError('the face has no area to carry the force.', `${path}.on`);
  for (const hole of model.body.type === 'import' ? [] : model.body.holes.filter(({ name }) => on.includes(name))) {
    const wall = facesNamed(mesh, [hole.name], path);
    loading.faces.push(...bearing(basis, model, hole, wall, scale(force, areaOf(basis, model, wall) / area)));
    for (const face of wall) faces.delete(face);
  }
  loading.faces.push(evenly(faces, scale(force, 1 / area)));
}

export function loadingOf(basis: Basis, model: Model, { loads }: LoadCase): Loading {
  const loading: Loading = {
    faces: [],
    lipPressures: model.cracks.map(() => []),
    bodyForces: [],
    temperatures: [],
    points: [],
  };
  const perThickness = model.analysis.startsWith('plane') ? 1 / model.thickness : 1;
  const facesOf = (load: Load & { on: string[] }) => facesNamed(basis.cut.mesh, load.on, `${load.path}.on`);
  for (const load of loads) {
    switch (load.type) {
      case 'pressure': {
        const traction = (at: Basis) => scale(at.normal, -valueAt(at, load.value));
        loading.faces.push({ faces: facesOf(load), varies: varies([load.value]), traction });
        break;
      }
      case 'traction':
        loading.faces.push({
          faces: facesOf(load),
          varies: varies(load.value),
          traction: (at) => vectorValueAt(at, load.value),
        });
        break;
      case 'force':
        addTotalForce(basis, model, load, scale(load.value, perThickness), loading);
        break;
      case 'point-force':
        loading.points.push({ at: load.at, force: scale(load.value, perThickness), path: load.path });
        break;
      case 'lip-pressure':
        loading.lipPressures[load.crack].push(load.value);
        break;
      case 'body-force':
        loading.bodyForces.push(load.value);
        break;
      case 'temperature':
        loading.temperatures.push(load.value);
    }
  }
  return loading;
}
