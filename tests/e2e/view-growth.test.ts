import { expect, test } from 'vitest';
import { expectNear, handbookK, studyOf } from '../view/helpers.ts';
import { openApp } from './harness.ts';
import { boundsOf, pictureOf, tokenOf } from './picture.ts';
import { answer, button, columnOf, csvOf, openTab } from './workbench.ts';

const mesh = { type: 'grid', element: 'QUAD8', divisions: [31, 41] };
const materials = [{ name: 'steel', E: 200000, nu: 0.3, toughness: handbookK(4.5), paris: { C: 2e-13, m: 3 } }];

test('a growth shows its life, why it stopped, and its path step by step', async () => {
  const growth = { loadCase: 'tension', length: 5 };
  const app = await openApp({ study: studyOf({ mesh, materials, growth, parameters: { a: 3 } }) });
  const { page } = app;
  await app.run('Grow');
  const lengths = Array.from({ length: 150 }, (_, k) => 3.005 + k / 100);
  const life = lengths.reduce((cycles, a) => cycles + 0.01 / (2e-13 * handbookK(a) ** 3), 0);
  expectNear(await answer(page), life, 0.03);
  await page.getByText('K reaches the toughness').first().waitFor();

  const curve = await csvOf(app);
  expectNear(Number(curve.at(-1).Cycles), life, 0.03);
  expectNear(Number(curve.at(-1).Advance), 1.5, 0.03);

  async function drawnLength(step) {
    await page.getByLabel('Growth step').fill(String(step));
    return boundsOf((await pictureOf(page)).coloured(await tokenOf(page, 'crack'))).width;
  }
  const late = curve.length - 2;
  expectNear((await drawnLength(late)) / (await drawnLength(0)), 1 + curve[late].Advance / 3, 0.08);
  await app.screenshot('view-growth');
  await app.close();
});

test('a sweep shows the critical value, its curve and the value that failed', async () => {
  const app = await openApp({ study: studyOf({ mesh, materials }) });
  const { page } = app;
  await page.getByRole('treeitem', { name: 'Parameter sweep' }).click();
  await button(page, 'Add a parameter to vary').click();
  await page.getByLabel('Values').selectOption('list');
  await page.getByRole('textbox', { name: 'List' }).fill('0; 3; 4; 5');
  await app.run('Sweep');
  expectNear(await answer(page), 4.5, 0.01);

  const [failed, ...solved] = await csvOf(app);
  expect([failed.K, solved.length]).toEqual(['', 3]);
  for (const row of solved) expectNear(Number(row.K), handbookK(Number(row['a (mm)'])), 0.01);
  await openTab(page, 'Runs');
  expect((await columnOf(page, 'failure')).map(Boolean)).toEqual([true, false, false, false]);
  await app.screenshot('view-sweep');
  await app.close();
});
