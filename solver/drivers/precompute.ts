/**
 * The two tip modes as finite element solutions (Chahine, Laborde and Renard): a square of the tip's own materials
 * with a meshed crack, graded toward the tip. Its boundary is loaded like that of a homogeneous body in mode I or II;
 * whatever singularity the materials have then arises by itself.
 */
import { layOutCracks } from '../crack/layout.ts';
import { gridMesh } from '../mesh/grid.ts';
import { Monitor } from '../monitor.ts';
import { stressOf, type Law } from '../physics/elasticity.ts';
import type { TipLaws } from '../physics/materials.ts';
import { Basis } from '../space/basis.ts';
import { exactModes, MODE_VALUES, type TipModes } from '../space/tip-modes.ts';
import { constantField } from '../study/constant-field.ts';
import type { Field, FieldPoint, Load, LoadCase, Model } from '../study/model.ts';
import { clamp } from '../vector.ts';
import { analyse } from './analyse.ts';

/** The size of the tip cells unless the study gives one, as a share of R1. */
const DEFAULT_SIZE = 1e-6;
const GROWTH = 1.5;
const MOST_CACHED = 8;

const cache = new Map<string, Promise<TipModes>>();

/** Coordinates from −reach to reach whose steps grow from `size` in the middle, up to an eighth of the reach. */
function gradedLine(reach: number, size: number): number[] {
  const half = [0];
  for (let step = size; half[half.length - 1] < reach; step = Math.max(size, Math.min(GROWTH * step, reach / 8))) {
    half.push(half[half.length - 1] + step);
  }
  return [
    ...half
      .slice(1)
      .map((x) => -x)
      .reverse(),
    ...half,
  ];
}

const path = 'enrichment';

function field(polar: boolean, at: (point: FieldPoint) => number): Field {
  return { path, constant: undefined, polar, at, unchecked: at };
}

/** The tractions of a homogeneous body in mode I or II. Imposed displacements would mostly strain the stiffer half. */
function modeLoads(law: Law, mode: number): LoadCase {
  const homogeneous = exactModes(law, law);
  const [values, gradient, stress] = [new Float64Array(MODE_VALUES), new Float64Array(9), new Float64Array(9)];
  const component = (entry: number, sign: number) =>
    field(true, ({ r, theta }) => {
      homogeneous.at(r, theta, values);
      [gradient[0], gradient[1], gradient[3], gradient[4]] = values.subarray(6 * mode + 2);
      stressOf(law, gradient, 0, stress);
      return sign * stress[entry];
    });
  const loads = ['xmin', 'xmax', 'ymin', 'ymax'].map((face, k): Load => {
    const [axis, sign] = [k >> 1, k % 2 ? 1 : -1];
    return {
      path,
      type: 'traction',
      on: [face],
      value: [component(axis, sign), component(3 + axis, sign), constantField(0, path)],
    };
  });
  return { path, name: `mode ${mode + 1}`, loads, supports: [] };
}

function squareModel({ analysis, units }: Model, { upper, lower }: TipLaws, line: number[]): Model {
  const reach = line[line.length - 1];
  const own = { where: undefined, group: undefined };
  return {
    title: '',
    units,
    parameters: {},
    analysis: analysis === 'plane-stress' ? analysis : 'plane-strain',
    dim: 2,
    thickness: 1,
    body: { type: 'plate', min: [-reach, -reach, 0], max: [reach, reach, 0], holes: [] },
    mesh: { type: 'grid', element: 'QUAD8', lines: [line, line] },
    materials: [
      { ...lower.material, ...own },
      { ...upper.material, ...own, where: field(false, ({ y }) => Number(y > 0)) },
    ],
    cracks: [
      {
        path,
        name: 'tip',
        method: 'meshed',
        type: 'polyline',
        points: [
          [-reach, 0, 0],
          [0, 0, 0],
        ],
      },
    ],
    enrichment: { type: 'none' },
    symmetry: [],
    supports: [
      { path, type: 'at', at: [0, 0, 0], components: [constantField(0, path), constantField(0, path), undefined] },
    ],
    loadCases: [modeLoads(upper, 0), modeLoads(upper, 1)],
    rings: [],
    probes: [],
  };
}

async function computeModes(model: Model, laws: TipLaws, outer: number, size: number): Promise<TipModes> {
  const line = gradedLine(1.25 * outer, size);
  const square = squareModel(model, laws, line);
  const mesh = gridMesh('QUAD8', [line, line]);
  const { space, cases } = await analyse(
    { model: square, layout: layOutCracks(square, mesh), monitor: new Monitor(), threads: 1 },
    mesh,
  );

  const basis = new Basis(space);
  const gradient = new Float64Array(9);
  const cells = line.length - 1;
  const spanOf = (x: number, least: number, most: number) =>
    clamp(
      line.findLastIndex((tick) => tick <= x),
      least,
      most,
    );
  const at: TipModes['at'] = (r, theta, out) => {
    const [x, y] = [r * Math.cos(theta), r * Math.sin(theta)];
    const i = spanOf(x, 0, cells - 1);
    const j = theta >= 0 ? spanOf(y, cells / 2, cells - 1) : spanOf(y, 0, cells / 2 - 1);
    basis
      .load(i + cells * j)
      .moveTo([(x - line[i]) / (line[i + 1] - line[i]), (y - line[j]) / (line[j + 1] - line[j]), 0]);
    cases.forEach(({ displacement }, mode) => {
      const [u1, u2] = basis.displacement(displacement);
      basis.gradient(displacement, gradient);
      out.set([u1, u2, gradient[0], gradient[1], gradient[3], gradient[4]], 6 * mode);
    });
  };
  return { at };
}

/** Computed once for each pair of materials and each size. `outer` is R1. */
export function precomputedModes(
  model: Model,
  laws: TipLaws,
  outer: number,
  size = DEFAULT_SIZE * outer,
): Promise<TipModes> {
  const key = [laws.upper, laws.lower]
    .flatMap(({ mu, kappa }) => [mu, kappa])
    .concat(outer, size)
    .join();
  if (cache.size >= MOST_CACHED && !cache.has(key)) cache.clear();
  if (!cache.has(key)) cache.set(key, computeModes(model, laws, outer, clamp(size, 1e-9 * outer, outer / 2)));
  return cache.get(key)!;
}
