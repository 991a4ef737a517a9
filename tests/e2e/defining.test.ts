import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { edgeCrackK, expectNear } from '../view/helpers.ts';
import { test } from './harness.ts';
import { answer, button, choose, chooseInMenu, csvOf, field, fill, row, startFrom } from './workbench.ts';

let saves = 0;

const valueOf = (page, name: string) => field(page, name).inputValue();

async function savedStudy({ page, folder, chooseFile }) {
  const path = join(folder, `saved ${++saves}.fissura.json`);
  await page.keyboard.press('ControlOrMeta+Shift+S');
  await chooseFile(path);
  await page.getByText(`Saved saved ${saves}`).waitFor();
  return JSON.parse(readFileSync(path, 'utf8'));
}

test('the first start is a 3D plate: change the crack, Run, read K, export it', async ({ app, page }) => {
  await app.screenshot('first-start');
  await fill(page, { a: 30 });
  await app.run();
  await app.screenshot('first-run');
  // Through the thickness of a free plate, K peaks a few per cent above its plane value.
  const K = await answer(page);
  expectNear(K, 1.04 * edgeCrackK(50, 30, 100), 0.04);

  const rows = await csvOf(app, () => chooseInMenu(page, 'Export', 'K Table'));
  const column = (name: string) => rows.map((cells) => Number(cells[name]));
  for (const x of column('X')) expect(x).toBeCloseTo(30, 6);
  expectNear(Math.max(...column('K1')), K, 1e-3);
});

test('a 2D study from nothing, by keyboard', async ({ app, page }) => {
  const { keyboard } = page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  async function tabTo(name: string) {
    const isThere = () => field(page, name).evaluate((input) => input === document.activeElement);
    for (let tabs = 0; !(await isThere()); tabs++) {
      expect(tabs).toBeLessThan(16);
      await press('Tab');
    }
  }
  await startFrom(page, 'New 2D study');
  await row(page, 'Study').focus();
  await press(...Array(5).fill('ArrowDown'), '+');
  await tabTo('Point 2 x');
  await keyboard.type('32,5');
  await row(page, 'crack').focus();
  await press(...Array(3).fill('ArrowDown'), '+');
  await tabTo('Pressure');
  await keyboard.type('-2*20');
  await press('ControlOrMeta+Enter');
  await app.finished();
  expectNear(await answer(page), edgeCrackK(40, 32.5, 100), 0.006);
});

test('a 3D study from nothing, by mouse, with a load on a clicked face', async ({ app, page }) => {
  await startFrom(page, 'New 3D study');
  await row(page, 'Body').click();
  await fill(page, { 'Upper corner z': 10 });
  await row(page, 'steel').click();
  await fill(page, { 'Poisson’s ratio': 0 });
  await button(page, 'Put in a crack').click();
  await fill(page, { 'Point on the front x': 40 });
  await row(page, 'Mesh and method').click();
  await choose(page, 'Mesh', 'Grid');
  await fill(page, { 'Divisions x': 31, 'Divisions y': 51, 'Divisions z': 2 });

  const view = page.getByRole('application');
  const { width, height } = (await view.boundingBox())!;
  await view.click({ position: { x: width / 2 + 20, y: height / 3 } });
  await page.getByText('On zmax').waitFor();
  await app.screenshot('face-menu');
  await page.getByRole('menuitem', { name: 'Pressure or tension' }).click();
  expect(await button(page, 'zmax').getAttribute('aria-pressed')).toBe('true');
  await expect(app.run()).rejects.toThrow(/balance/);
  for (const face of ['zmax', 'ymin', 'ymax']) await button(page, face).click();
  await app.run();
  expectNear(await answer(page), edgeCrackK(100, 40, 100), 0.02);
});

test('an error shows beside its field as it is typed, and Run leads to it', async ({ app, page }) => {
  await startFrom(page, 'Edge crack');
  await row(page, 'alloy steel').click();
  await fill(page, { 'Young’s modulus': '2*widht' });
  await page.getByRole('region', { name: 'Form' }).getByText('Did you mean "width"?').waitFor();
  await row(page, 'Probes').click();
  await button(page, 'Run').click();
  expect(await field(page, 'Young’s modulus').getAttribute('aria-invalid')).toBe('true');
  await app.screenshot('problem');
  await fill(page, { 'Young’s modulus': '205,000' });
  await page.getByText('The comma is a decimal point: 205').waitFor();
  expect(await field(page, 'Young’s modulus').getAttribute('aria-invalid')).toBe('false');
});

test('undo takes back a whole entry or a deletion, and brings the results up to date again', async ({ app, page }) => {
  await startFrom(page, 'Edge crack');
  await app.run();
  await field(page, 'a').clear();
  await page.keyboard.type('22.5');
  await page.getByText('Out of date.').waitFor();
  await app.screenshot('out-of-date');
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await valueOf(page, 'a')).toBe('15');
  expect(await page.getByText('Out of date.').count()).toBe(0);
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  expect(await valueOf(page, 'a')).toBe('22.5');

  await row(page, 'crack').click();
  await page.keyboard.press('Delete');
  expect(await row(page, 'crack').count()).toBe(0);
  await button(page, 'Undo').click();
  expect(await row(page, 'crack').count()).toBe(1);
});

test('other units describe the same plate', async ({ app, page }) => {
  await startFrom(page, 'Edge crack');
  await choose(page, 'Length unit', 'm');
  expect(await valueOf(page, 'a')).toBe('0.015');
  await app.run();
  expectNear(await answer(page), edgeCrackK(100, 0.015, 0.05), 0.006);
});

test('in a box that is no part of the study, undo takes back only the typing', async ({ page }) => {
  await startFrom(page, 'Critical crack size');
  await fill(page, { a: 12 });
  const from = await valueOf(page, 'From');
  await field(page, 'From').press('End');
  await page.keyboard.type('7');
  expect(await valueOf(page, 'From')).toBe(`${from}7`);
  await page.keyboard.press('ControlOrMeta+Z');
  expect([await valueOf(page, 'From'), await valueOf(page, 'a')]).toEqual([from, '12']);
});

test('the Paris law is typed in the units of its source and stored in those of the study', async ({ app, page }) => {
  await startFrom(page, 'Fatigue growth');
  await fill(page, { 'Coefficient C': '1,35*10^-10' });
  await field(page, 'Exponent m').clear();
  await page.keyboard.type('2.25');
  expect(await valueOf(page, 'Coefficient C')).toBe('1.35e-10');
  const { C, m } = (await savedStudy(app)).materials[0].paris;
  expect(m).toBe(2.25);
  expectNear(C * (20 * Math.sqrt(1000)) ** m, 1000 * 1.35e-10 * 20 ** m, 1e-9);

  await choose(page, 'da/dN is in', 'mm/cycle');
  expect(await valueOf(page, 'Coefficient C')).toBe('1.35e-7');
  await fill(page, { 'Coefficient C': '1.35e-10' });
  await page.getByText('unusually slow').waitFor();
});

test('the forms reach the rarer keys of a study', async ({ app, page }) => {
  await startFrom(page, 'New 2D study');
  await button(page, 'Put in a crack').click();
  await choose(page, 'Method', 'Meshed (on cell faces)');
  await row(page, 'load').click();
  await button(page, 'Add load').click();
  await choose(page, 'Type', 'Lip pressure');
  await row(page, 'crack').click();
  await fill(page, { Name: 'weld toe' });
  await row(page, 'Supports').click();
  await button(page, 'xmax').click();
  await button(page, 'Add support').click();
  await choose(page, 'Holds', 'A relation of points');
  await row(page, 'Mesh and method').click();
  await choose(page, 'Mesh', 'Grid');
  await choose(page, 'Spacing', 'Given lines');
  await fill(page, { 'Lines along x (mm)': '0; 12,5; 25; 100', 'Lines along y (mm)': '-100 0 100' });
  await choose(page, 'Enrichment', 'Within a radius');
  await button(page, 'Add ring').click();
  await row(page, 'Probes').click();
  await button(page, 'Add probe').click();
  await row(page, 'steel').click();
  await choose(page, 'Library', 'Titanium Ti-6Al-4V');

  expect(await savedStudy(app)).toMatchObject({
    cracks: [{ name: 'weld toe', method: 'meshed' }],
    loadCases: [{ loads: [{ type: 'lip-pressure', crack: 'weld toe', value: 100 }] }],
    symmetry: ['xmax'],
    supports: [{ relation: [{ DY: 1 }, { DY: 1 }], value: 0 }],
    mesh: {
      lines: [
        [0, 12.5, 25, 100],
        [-100, 0, 100],
      ],
    },
    enrichment: { type: 'radius', radius: 10 },
    rings: [[3, 6]],
    probes: [[75, 0]],
    materials: [{ E: 114000, toughness: 1739.3 }],
  });
  expect(await page.getByRole('complementary').getByRole('alert').count()).toBe(0);
});
