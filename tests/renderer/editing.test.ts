import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { changeAnalysis } from '../../renderer/study/analysis.ts';
import { addHole, changeShape, insertCorner, removeCorner } from '../../renderer/study/body.ts';
import * as defaults from '../../renderer/study/defaults.ts';
import { withImportedBody } from '../../renderer/study/import.ts';
import { LOAD_LABELS } from '../../renderer/study/labels.ts';
import { LIBRARY_NAMES, libraryMaterial } from '../../renderer/study/materials.ts';
import { renameItem } from '../../renderer/study/names.ts';
import { removeParameter, renameParameter, wordsInFormulas } from '../../renderer/study/parameter-names.ts';
import { parameterUnits } from '../../renderer/study/parameters.ts';
import { parisFactor, sampleLaw } from '../../renderer/study/paris.ts';
import { siteOf } from '../../renderer/study/site.ts';
import catalogue from '../../resources/templates/catalogue.json';
import { parseStudy } from '../../solver/study/parse.ts';
import { checkStudy, resolveStudy } from '../../solver/study/resolve.ts';
import { convertUnits } from '../../solver/study/units.ts';

const template = (id) =>
  parseStudy(readFileSync(new URL(`../../resources/templates/${id}.fissura.json`, import.meta.url)));
const site = (study) => siteOf(study, resolveStudy(study));
const loadedFaces = (study) => study.loadCases[0].loads[0].on;
const MM = { length: 'mm', stress: 'MPa' };
const UNITS = [MM, { length: 'm', stress: 'Pa' }, { length: 'in', stress: 'ksi' }];

describe.each(catalogue.map(({ id }) => id))('the template %s', (id) => {
  test('is sound, and every parameter but an angle converts', () => {
    expect(checkStudy(template(id))).toEqual([]);
    expect(convertUnits(template(id), UNITS[2]).unconverted.filter((path) => !path.endsWith('angle'))).toEqual([]);
  });

  test('stays sound in the other dimension and back', () => {
    const study = template(id);
    for (const analysis of [study.analysis === '3d' ? 'plane-stress' : '3d', study.analysis]) {
      changeAnalysis(study, analysis, site(study));
      expect(checkStudy(study)).toEqual([]);
    }
  });
});

test.each(['edge-crack', 'centre-crack', 'inclined-crack', 'compact-tension'])(
  '%s keeps its crack through 3D',
  (id) => {
    const study = template(id);
    const points = () => resolveStudy(study).cracks[0].points.flat();
    const before = points();
    expect(changeAnalysis(study, '3d', site(study))).toEqual([]);
    expect(changeAnalysis(study, 'plane-strain', site(study))).toEqual([]);
    points().forEach((value, k) => expect(value).toBeCloseTo(before[k], 6));
  },
);

test('a crack that has no counterpart in 2D is reported', () => {
  const study = template('surface-crack');
  expect(changeAnalysis(study, 'plane-strain', site(study))).toEqual([expect.stringContaining('"crack"')]);
});

test('a total force on another thickness, and a hole that is turned, are reported', () => {
  const study = template('compact-tension');
  delete study.thickness;
  expect(changeAnalysis(study, '3d', site(study))).toEqual([expect.stringContaining('total forces')]);
  const block = { ...template('edge-crack-3d'), mesh: undefined };
  addHole(block, { name: 'bore', center: [70, 50, 10], radius: 3, axis: 'x' });
  expect(changeAnalysis(block, 'plane-strain', site(block))).toEqual([expect.stringContaining('"bore" ran along x')]);
});

test('importing a mesh into a study reports what it cannot carry over', () => {
  const mesh = { file: 'a.msh', min: [0, -1, 0], max: [1, 1, 0], groups: [], summary: { cells: { TRIA3: 2 } } };
  const notesOf = (study, units) =>
    withImportedBody(study, mesh, { units, analysis: 'plane-strain', refine: true }).notes;
  expect(notesOf(template('edge-crack'), UNITS[1])).toEqual([]);
  expect(notesOf(template('surface-crack'), MM)).toEqual([expect.stringContaining('no 2D counterpart')]);
  const study = template('edge-crack');
  study.parameters.spare = 3;
  expect(notesOf(study, UNITS[1])).toEqual([expect.stringContaining('parameters.spare was not converted')]);
});

test.each(UNITS.flatMap((units) => ['plane-stress', '3d'].map((analysis) => [analysis, units])))(
  'every new item is sound in %s, %j',
  (analysis, units) => {
    const { study } = convertUnits(defaults.blankStudy(analysis), units);
    const here = site(study);
    const shapes = analysis === '3d' ? ['half-plane', 'strip', 'ellipse', 'level-sets'] : ['polyline', 'level-sets'];
    study.cracks = shapes.map((type, k) => defaults.newCrack(type, here, type, 0.2 * (k + 1)));
    study.supports = ['on', 'at', 'relation'].map((type) => defaults.newSupport(type, here));
    study.loadCases[0].loads = Object.keys(LOAD_LABELS).map((type) => defaults.newLoad(type, here, study));
    study.materials = [libraryMaterial(LIBRARY_NAMES[0], units)];
    study.materials.push({ ...defaults.newMaterial(here, study.materials), alpha: 1e-5 });
    study.mesh = defaults.newMesh('grid', here);
    study.growth = defaults.newGrowth(here, study);
    expect(checkStudy(study)).toEqual([]);

    for (const k of [0, 1, 2]) {
      const [center, radius] = defaults.nextHole(here, k);
      addHole(study, { name: `hole ${k}`, center, radius });
    }
    expect(checkStudy(study)).toEqual([]);
  },
);

test('loads stay on their edges when corners come and go', () => {
  const study = template('edge-crack');
  changeShape(study, 'polygon', site(study));
  expect(loadedFaces(study)).toEqual(['edge1', 'edge3']);
  insertCorner(study, 1, [25, -75]);
  expect(loadedFaces(study)).toEqual(['edge1', 'edge2', 'edge4']);
  removeCorner(study, 1);
  expect(loadedFaces(study)).toEqual(['edge1', 'edge3']);
  changeShape(study, 'plate', site(study));
  expect(loadedFaces(study)).toEqual(['ymin', 'ymax']);
});

test('references follow a new name', () => {
  const lug = template('lug');
  renameItem(lug, ['body', 'holes', 0], 'bore');
  expect(loadedFaces(lug)).toEqual(['bore']);
  const growth = template('fatigue-growth');
  renameItem(growth, ['loadCases', 0], 'flight');
  expect(growth.growth.loadCase).toBe('flight');
});

test('renaming or removing a parameter leaves the model as it was', () => {
  const study = { ...template('inclined-crack'), title: 'a', probes: [['1e1*e', 'abs(a)']] };
  study.parameters = { ...study.parameters, e: '-a/5' };
  const essence = (edited) => {
    const { title, cracks, probes } = resolveStudy(edited);
    return { title, cracks, probes };
  };
  for (const name of ['a', 'e', 'angle']) {
    expect(essence(renameParameter(study, name, 'longer'))).toEqual(essence(study));
    expect(essence(removeParameter(study, name))).toEqual(essence(study));
  }
});

test('a parameter is in use only where a formula names it', () => {
  const study = { ...template('edge-crack'), title: 'a', cracks: [] };
  const used = Object.keys(study.parameters).filter((name) => wordsInFormulas(study).has(name));
  expect(used).toEqual(['width', 'height', 'stress']);
});

test('a parameter has the unit that its use implies', () => {
  expect(parameterUnits(template('compact-tension'))).toEqual({ a: 'mm', W: 'mm', thickness: 'mm', force: 'N' });
  expect(parameterUnits(template('inclined-crack'))).toMatchObject({ a: 'mm', angle: '', stress: 'MPa' });
});

test('C converts from mixed units', () => {
  const K = { length: 'm', stress: 'MPa' };
  expect(parisFactor({ rate: 'mm', K }, MM, 4)).toBeCloseTo(1e-6, 15);
  expect(parisFactor({ rate: 'm', K }, MM, 2)).toBeCloseTo(1, 12);
  expect(parisFactor({ rate: 'in', K: UNITS[2] }, K, 3)).toBeCloseTo(0.0254 / 1.098843 ** 3, 7);
});

test.each(UNITS)('the laws of the library look usual in %j, and not when C is off by a thousand', (units) => {
  const materials = LIBRARY_NAMES.map((name) => libraryMaterial(name, units)).filter(({ paris }) => paris);
  expect(materials).not.toEqual([]);
  for (const { E, paris } of materials) {
    const oddity = (factor) => sampleLaw({ E, m: paris.m, C: factor * paris.C }, units, MM).oddity;
    expect([1e-3, 1, 1e3].map(oddity)).toEqual(['slow', undefined, 'fast']);
  }
});
