import { describe, expect, test } from 'vitest';
import { BANDS } from '../../renderer/view/result/fields.ts';
import { expectNear, handbookK, studyOf } from '../view/helpers.ts';
import { openApp } from './harness.ts';
import { boundsOf, pictureOf, tokenOf } from './picture.ts';
import { answer, button, columnOf, csvOf, fill, legendOf, openTab, toNumber, viewOf } from './workbench.ts';

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const lipDots = async (page, picture, lip) => picture.coloured(await tokenOf(page, `lip-${lip}`), 5);

describe('a plate in 3D', () => {
  let app;
  const study = studyOf({
    analysis: '3d',
    body: { type: 'plate', min: [0, -15, 0], max: [10, 15, 2] },
    mesh: { type: 'grid', element: 'HEXA20', divisions: [15, 21, 1] },
    materials: [{ name: 'steel', E: 200000, nu: 0, toughness: 2000 }],
    cracks: [{ name: 'crack', type: 'half-plane', point: ['a', 0, 0], normal: [0, 1, 0], direction: [1, 0, 0] }],
  });

  test('follows the length of its crack in K, in the picture and in the CSV file', async () => {
    app = await openApp({ study });
    const { page } = app;
    const lipLengths = [];
    for (const a of [3, 5]) {
      await fill(page, { a });
      await app.run();
      const K = await answer(page);
      expectNear(K, handbookK(a), 0.015);
      for (const cell of await columnOf(page, 'K1')) expectNear(toNumber(cell), handbookK(a), 0.015);

      const rows = await csvOf(app);
      expect(rows.length).toBeGreaterThanOrEqual(3);
      expectNear(Math.max(...rows.map((row) => Number(row.K1))), K, 1e-4);
      for (const row of rows) expect(Number(row.X)).toBeCloseTo(a, 6);

      await viewOf(page).press('h');
      await viewOf(page).press('z');
      const picture = await pictureOf(page);
      expect(BANDS.filter((band) => picture.coloured(band).length > 20).length).toBeGreaterThanOrEqual(10);
      const [plus, minus] = [await lipDots(page, picture, 'plus'), await lipDots(page, picture, 'minus')];
      expect(mean(minus.map(({ y }) => y)) - mean(plus.map(({ y }) => y))).toBeGreaterThan(2);
      lipLengths.push(boundsOf(plus).width);
    }
    expectNear(lipLengths[1] / lipLengths[0], 5 / 3, 0.15);
    expect(await legendOf(page)).toMatch(/Displacement \(.*mm\) from .*NP, plus lip; NM, minus lip/);
    expect(await page.getByRole('region', { name: 'Answer' }).innerText()).toMatch(/Margin to the toughness × 1\.7/);
    await app.screenshot('view-3d');
  });

  test('is clipped, shown by its lips alone, and saved as a picture', async () => {
    const { page } = app;
    const whole = boundsOf((await pictureOf(page)).vivid());
    await button(page, 'Clipping plane').click();
    await page.getByLabel('Clipping axis').selectOption('Y');
    const half = boundsOf((await pictureOf(page)).vivid());
    expect(half.height / whole.height).toBeLessThan(0.55);
    await button(page, 'Clipping plane').click();
    await button(page, 'Lips alone').click();
    expect(boundsOf((await pictureOf(page)).vivid()).height / whole.height).toBeLessThan(0.15);
    await button(page, 'Lips alone').click();

    const { name, bytes } = await app.download(() => button(page, 'Save the view as PNG').click());
    expect([name, bytes.toString('latin1', 1, 4)]).toEqual(['view.png', 'PNG']);
    expect(bytes.readUInt32BE(16)).toBeCloseTo(2 * (await viewOf(page).boundingBox()).width, -1);
    expect(bytes.length).toBeGreaterThan(30_000);
  });

  test('plots K along its front', async () => {
    await openTab(app.page, 'Front');
    await app.page.getByRole('img', { name: /^Plot of K/ }).waitFor();
    const rows = await csvOf(app);
    expect(Number(rows.at(-1)['Arc length s (mm)'])).toBeCloseTo(2, 6);
    for (const row of rows) expectNear(Number(row.K1), handbookK(5), 0.015);
    await app.close();
  });
});

describe('a strip on an automatic mesh', () => {
  let app;

  test('gives K with its error, and a stress legend that the tip does not swamp', async () => {
    app = await openApp({ study: studyOf({ probes: [[9, 14]] }), colorScheme: 'dark' });
    const { page } = app;
    await app.run();
    expectNear(await answer(page), handbookK(5), 0.005);
    expect(await page.getByRole('region', { name: 'Answer' }).innerText()).toMatch(/± [\d.e-]+%/);

    await page.getByLabel('Field', { exact: true }).selectOption('SIYY');
    const top = toNumber(/to ≥ (\S+);/.exec(await legendOf(page))[1]);
    expect([top > 300, top < 1500]).toEqual([true, true]);
    await app.screenshot('view-stress');

    await button(page, 'Display').click();
    await page.getByLabel('Legend maximum').fill('250,5');
    await page.keyboard.press('Enter');
    await page.keyboard.press('Escape');
    expect(await legendOf(page)).toMatch(/to ≥ 25[01]/);
  });

  test('plots an opening and a stress that agree with K and with the load', async () => {
    const { page } = app;
    await openTab(page, 'Opening');
    const lip = (await csvOf(app)).map((row) => Object.values(row).map(Number));
    const [r, opening] = lip.find(([r]) => r > 0.05);
    expectNear(opening, (8 * 0.91 * handbookK(5) * Math.sqrt(r / (2 * Math.PI))) / 200000, 0.04);

    await openTab(page, 'Line');
    await page.getByLabel('Plotted field').selectOption('SIYY');
    for (const [label, value] of Object.entries({ 'From X': 0, 'From Y': 5, 'To Y': 5 })) {
      await page.getByLabel(label).fill(String(value));
      await page.keyboard.press('Enter');
    }
    const meanStress = async () => mean((await csvOf(app)).map((row) => Number(row['Stress SIYY'])));
    await expect.poll(async () => Math.abs((await meanStress()) - 100), { timeout: 15_000 }).toBeLessThan(2);

    await openTab(page, 'Convergence');
    expectNear(Number((await csvOf(app)).at(-1).K), await answer(page), 1e-4);
    await openTab(page, 'Probes');
    expectNear(toNumber((await columnOf(page, 'SIYY'))[0]), 100, 0.02);
  });

  test('names a clicked node, its twin and their opening', async () => {
    const { page } = app;
    await viewOf(page).press('c');
    const [mouth] = (await lipDots(page, await pictureOf(page), 'plus')).sort((a, b) => a.x - b.x);
    await page.mouse.click(mouth.x + 2, mouth.y);
    const card = await page.getByRole('region', { name: 'Node' }).innerText();
    expect(card).toMatch(/^NP(\d+)[^]*twin NM\1\b/);
    // At the mouth the opening is 4σaV/E′, where V is 4.93 for a crack through half the width.
    expectNear(toNumber(/Opening (\S+)/.exec(card)[1]), (4 * 100 * 5 * 4.93 * 0.91) / 200000, 0.02);
    await app.screenshot('view-node');

    await fill(page, { a: 4 });
    expect(await viewOf(page).getAttribute('aria-label')).toBe('Model view');
    await app.close();
  });
});

test('a table of 100,000 nodes sorts and filters with a few rows of elements', async () => {
  const app = await openApp({ study: studyOf({ mesh: { type: 'grid', element: 'QUAD4', divisions: [199, 501] } }) });
  const { page } = app;
  await app.run();
  await openTab(page, 'Nodes');
  const table = page.getByRole('grid', { name: 'Nodes' });
  expect(Number(await table.getAttribute('aria-rowcount'))).toBeGreaterThan(100_000);
  expect(await table.getByRole('row').count()).toBeLessThan(40);

  const extreme = (name) => page.locator(`[data-extreme="${name}"]`).innerText();
  await table.getByRole('button', { name: 'DY' }).click();
  expect((await columnOf(page, 'DY'))[0]).toBe(await extreme('min DY'));
  await table.press('End');
  await expect.poll(async () => (await columnOf(page, 'DY')).at(-1), { timeout: 10_000 }).toBe(await extreme('max DY'));

  await page.getByLabel('Filter by face').selectOption('xmin');
  await page.getByLabel('Filter by kind of node').selectOption('NM and NP');
  const rows = await csvOf(app);
  expect(rows.map(({ name, X, Y }) => [name.slice(0, 2), Number(X), Number(Y)])).toEqual([
    ['NM', 0, expect.closeTo(0, 9)],
    ['NP', 0, expect.closeTo(0, 9)],
  ]);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, 'Copy these rows').click();
  await page.getByText('Copied 2 rows').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(`${rows[1].name}\t0\t`);
  await app.close();
});
