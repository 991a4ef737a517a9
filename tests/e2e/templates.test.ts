import { expect } from 'vitest';
import catalogue from '../../resources/templates/catalogue.json';
import { edgeCrackK, expectNear } from '../view/helpers.ts';
import { test } from './harness.ts';
import { answer, fill, row, startFrom } from './workbench.ts';

const { PI, sqrt, cos } = Math;
const griffith = (stress: number, a: number) => stress * sqrt(PI * a);
const finiteWidth = (a: number, width: number) => 1 / sqrt(cos((PI * a) / width));
const shapeFactor = (a: number, c: number) => sqrt(1 + 1.464 * (a / c) ** 1.65);

/** Each template's title, its largest K by a handbook formula, and how far that formula and the run may be apart. */
const EXPECTED: [title: string, K: number, tolerance: number][] = [
  ['Edge crack', edgeCrackK(100, 15, 50), 0.006],
  ['Centre crack', griffith(100, 15) * finiteWidth(15, 100), 0.005],
  // √(K1² + K2²) of the wide plate, corrected for the crack's projected length.
  ['Inclined crack', griffith(100, 15) * cos(PI / 6) * finiteWidth(15 * cos(PI / 6), 100), 0.02],
  // The standard's geometry function is 9.659 at a/W = 0.5.
  ['Compact tension', (20000 / 25 / sqrt(50)) * 9.659, 0.01],
  // Bowie's factor is 1.82 at a/R = 0.5; the width is corrected for the hole and for the crack.
  ['Cracks at a hole', griffith(70, 5) * 1.82 * finiteWidth(10, 100) * finiteWidth(15, 100), 0.03],
  ['Interface crack', griffith(50, 10) * finiteWidth(10, 100), 0.06],
  ['Edge crack in a 3D plate', 1.04 * edgeCrackK(50, 40, 100), 0.04],
  // Newman and Raju at the deepest point, or for the corner crack at the end of its short axis.
  ['Surface crack', (griffith(200, 5) / shapeFactor(5, 10)) * 1.17, 0.07],
  ['Corner crack', (griffith(200, 6) / shapeFactor(6, 8)) * 1.24, 0.1],
  ['Embedded crack', griffith(200, 5) / shapeFactor(5, 10), 0.06],
];
const OTHERS = ['Lug', 'Fatigue growth', 'Critical crack size'];

test('no template is left out', () => expect(EXPECTED.length + OTHERS.length).toBe(catalogue.length));

test.for(EXPECTED)('%s', async ([title, K, tolerance], { app }) => {
  await startFrom(app.page, title);
  // Curved fronts at full accuracy would take most of the tests' time.
  if (/^(Surface|Corner|Embedded)/.test(title)) {
    await row(app.page, 'Mesh and method').click();
    await fill(app.page, { Tolerance: 0.1 });
  }
  await app.run();
  await app.screenshot(title);
  expectNear(await answer(app.page), K, tolerance);
});

test('Lug: twice the size under four times the force gives √2 times K', async ({ app }) => {
  await startFrom(app.page, 'Lug');
  await app.run();
  await app.screenshot('Lug');
  const K = await answer(app.page);
  await fill(app.page, { a: 8, radius: 20, width: 100, thickness: 20, force: 60000 });
  await app.run();
  expectNear(await answer(app.page), Math.SQRT2 * K, 0.003);
});

test('Fatigue growth: without the hole, the life is the integral of the Paris law', async ({ app }) => {
  await startFrom(app.page, 'Fatigue growth');
  await fill(app.page, { 'Advance up to': 3 });
  await row(app.page, 'hole').click();
  await app.page.keyboard.press('Delete');
  await app.run('Grow');
  await app.screenshot('Fatigue growth');
  const rate = (a: number) => 2.182e-13 * (0.9 * edgeCrackK(60, a, 50)) ** 3;
  const cycles = Array.from({ length: 30 }, (_, k) => 0.1 / rate(8.05 + 0.1 * k)).reduce((sum, part) => sum + part);
  expectNear(await answer(app.page), cycles, 0.03);
});

test('Critical crack size: the sweep finds where K is the toughness', async ({ app }) => {
  await startFrom(app.page, 'Critical crack size');
  await fill(app.page, { From: 17.5, To: 22.5 });
  await app.run('Sweep');
  await app.screenshot('Critical crack size');
  expectNear(edgeCrackK(150, await answer(app.page), 50), 2750, 0.01);
});
