/** Carries a study from one analysis to another, and so between two and three dimensions. */
import { evaluateScalar } from '../../solver/study/evaluate.ts';
import type { Scalar, Study, StudyCrack } from '../../solver/study/schema.ts';
import { changeShape } from './body.ts';
import { newCrack, newMesh } from './defaults.ts';
import { loadsOf, mapFaces, supportsOf } from './names.ts';
import { round } from './numbers.ts';
import { dimensionOf, lengthIn, type Site } from './site.ts';

export const ANALYSIS_LABELS: Record<Study['analysis'], string> = {
  'plane-stress': 'Plane stress',
  'plane-strain': 'Plane strain',
  axisymmetric: 'Axisymmetric',
  '3d': '3D',
};

type Numbers = (values: Scalar[]) => number[];
const tidy = (values: number[]) => values.map((value) => round(value, 10) + 0);

/** A straight crack is drawn out through the thickness. */
function extrude(crack: StudyCrack, site: Site, numbers: Numbers): StudyCrack | undefined {
  if (crack.type !== 'polyline' || crack.points.length !== 2) return undefined;
  const { points, ...named } = crack;
  const [[x0, y0], [x1, y1]] = points.map(numbers);
  const length = Math.hypot(x1 - x0, y1 - y0);
  const direction = tidy([(x1 - x0) / length, (y1 - y0) / length, 0]);
  const frame = { normal: tidy([-direction[1], direction[0], 0]), direction };
  if (!direction.every(Number.isFinite)) return undefined;
  const startsOutside = [x0, y0].some((value, axis) => value <= site.min[axis] || value >= site.max[axis]);
  if (startsOutside) return { ...named, type: 'half-plane', point: [...points[1].slice(0, 2), 0], ...frame };
  const center = tidy([(x0 + x1) / 2, (y0 + y1) / 2, 0]);
  return { ...named, type: 'strip', center, ...frame, halfLength: round(length / 2, 10) };
}

/** A crack whose fronts run along z has the same section everywhere. */
function section(crack: StudyCrack, site: Site, numbers: Numbers): StudyCrack | undefined {
  if (crack.type !== 'half-plane' && crack.type !== 'strip') return undefined;
  const [dx, dy, dz] = numbers(crack.direction);
  if (dz !== 0 || numbers(crack.normal)[2] !== 0 || !Math.hypot(dx, dy)) return undefined;
  const unit = [dx, dy].map((value) => value / Math.hypot(dx, dy));
  const origin = numbers(crack.type === 'strip' ? crack.center : crack.point);
  const at = (distance: number) => tidy(unit.map((component, axis) => origin[axis] + distance * component));
  const named = { name: crack.name, type: 'polyline' as const, ...(crack.method && { method: crack.method }) };
  if (crack.type === 'strip') {
    const [half] = numbers([crack.halfLength]);
    return { ...named, points: [at(-half), at(half)] };
  }
  const toBoundary = unit.map((value, axis) =>
    value ? ((value > 0 ? site.min : site.max)[axis] - origin[axis]) / value : -Infinity,
  );
  return { ...named, points: [at(Math.max(...toBoundary)), crack.point.slice(0, 2)] };
}

/** Gives every point and vector `dim` components. */
function resizeVectors(study: Study, dim: number): void {
  const resize = (vector: Scalar[]) => [vector[0], vector[1], 0].slice(0, dim);
  const [loads, supports] = [loadsOf(study), supportsOf(study)];
  const terms = supports.flatMap((support) => support.relation ?? []);
  for (const item of [...supports, ...terms, ...loads]) if ('at' in item && item.at) item.at = resize(item.at);
  for (const item of [...supports, ...terms]) if (dim === 2) delete item.DZ;
  for (const load of loads) if (Array.isArray(load.value)) load.value = resize(load.value);
  if (study.probes) study.probes = study.probes.map(resize);
  if (study.body.type === 'plate') [study.body.min, study.body.max] = [study.body.min, study.body.max].map(resize);
  for (const hole of (study.body.type !== 'import' && study.body.holes) || []) {
    hole.center = resize(hole.center);
    delete hole.axis;
  }
}

function changeDimension(study: Study, analysis: Study['analysis'], old: Site): string[] {
  const notes: string[] = [];
  const dim = dimensionOf({ analysis });
  const numbers: Numbers = (values) => values.map((value) => evaluateScalar(value, study) ?? NaN);
  if (study.body.type === 'polygon') {
    changeShape(study, 'plate', old);
    notes.push('A polygon is for 2D only, so the body is now the box around it.');
  }
  const { body } = study;
  if (body.type === 'plate' && dim === 2) {
    study.thickness = body.min[2] === 0 ? body.max[2] : round(old.max[2] - old.min[2], 10);
    mapFaces(study, (face) => (/^z(min|max)$/.test(face) ? [] : [face]));
    const turned = body.holes?.filter(({ axis = 'z' }) => axis !== 'z') ?? [];
    notes.push(...turned.map(({ name, axis }) => `"${name}" ran along ${axis}. In 2D it runs along z.`));
  }
  const keepsThickness = body.type === 'plate' && study.thickness !== undefined;
  if (!keepsThickness && loadsOf(study).some(({ type }) => type === 'force')) {
    notes.push('The total forces now act on another thickness, which changes the stress. Check them.');
  }
  resizeVectors(study, dim);
  const depth = study.thickness ?? lengthIn(old, 0.2);
  if (body.type === 'plate' && dim === 3) body.max[2] = depth;
  const site = { ...old, dim, min: old.min.with(2, 0), max: old.max.with(2, dim === 3 ? numbers([depth])[0] : 0) };

  study.cracks = study.cracks.map((crack) => {
    const carried = crack.type === 'level-sets' ? crack : (dim === 3 ? extrude : section)(crack, site, numbers);
    if (!carried) notes.push(`"${crack.name}" has no ${dim}D counterpart, so it is now a plain edge crack.`);
    return carried ?? newCrack(dim === 3 ? 'half-plane' : 'polyline', site, crack.name);
  });
  if (study.mesh?.type === 'grid') study.mesh = dim === 2 ? { type: 'auto' } : newMesh('grid', site);
  if (dim === 3 && study.enrichment && 'radii' in study.enrichment) delete study.enrichment;
  return notes;
}

/** Changes the study in place, and says what could not be carried over. */
export function changeAnalysis(study: Study, analysis: Study['analysis'], site: Site): string[] {
  const notes = dimensionOf({ analysis }) === site.dim ? [] : changeDimension(study, analysis, site);
  study.analysis = analysis;
  if (!analysis.startsWith('plane')) delete study.thickness;
  return notes;
}
