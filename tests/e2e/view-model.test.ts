import { expect, test } from 'vitest';
import { studyOf } from '../view/helpers.ts';
import { openApp } from './harness.ts';
import { boundsOf, pictureOf, tokenOf } from './picture.ts';
import { button, viewOf } from './workbench.ts';

const inColour = async (page, token) => (await pictureOf(page)).coloured(await tokenOf(page, token), 6);

/** From the plate's coordinates, 0 to 10 by −15 to 15, to the page's. */
async function platePixels(page) {
  const { left, bottom, width, height } = boundsOf(await inColour(page, 'body'));
  return (x, y): [number, number] => [left + (width + 1) * (x / 10), bottom + 1 - ((height + 1) * (y + 15)) / 30];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

test('in 2D the pointer drags a tip, draws a crack and a hole, and picks a face', async () => {
  const app = await openApp({ study: studyOf() });
  const { page } = app;
  const at = await platePixels(page);

  await drag(page, at(5, 0), at(7, 0));
  const tip = boundsOf(await inColour(page, 'crack')).right;
  expect(Math.abs(tip - at(7, 0)[0])).toBeLessThan(8);
  expect(Number(await page.getByRole('textbox', { name: 'a', exact: true }).inputValue())).toBeCloseTo(7, 0);

  await button(page, 'Draw a crack').click();
  for (const point of [at(10, -8), at(7, -8), at(5, -10)]) await page.mouse.click(...point);
  await app.screenshot('view-drawing');
  await page.keyboard.press('Enter');
  expect(await button(page, 'Draw a crack').getAttribute('aria-pressed')).toBe('false');
  expect(Math.abs(boundsOf(await inColour(page, 'crack')).bottom - at(5, -10)[1])).toBeLessThan(8);

  const solid = (await inColour(page, 'body')).length;
  await button(page, 'Draw a hole').click();
  await drag(page, at(5, 8), at(8, 8));
  await page.mouse.move(0, 0);
  const removed = 1 - (await inColour(page, 'body')).length / solid;
  expect(removed).toBeCloseTo((9 * Math.PI) / 300, 1);

  await page.mouse.click(...at(10, 3));
  await page.getByText('On xmax').waitFor();
  await app.screenshot('view-face');
  await app.close();
});

test('a block a micron wide shows its embedded crack, and zooms to it by keyboard', async () => {
  const size = 1e-6;
  const study = studyOf({
    units: { length: 'm', stress: 'Pa' },
    analysis: '3d',
    body: { type: 'plate', min: [0, 0, 0], max: [size, size, size] },
    cracks: [
      {
        name: 'penny',
        type: 'ellipse',
        center: [size / 2, size / 2, size / 2],
        normal: [0, 1, 0],
        axis: [1, 0, 0],
        semiAxes: [size / 20, size / 20],
      },
    ],
  });
  const app = await openApp({ study, colorScheme: 'dark' });
  const far = boundsOf(await inColour(app.page, 'crack'));
  await viewOf(app.page).press('c');
  await viewOf(app.page).press('y');
  const near = boundsOf(await inColour(app.page, 'crack'));
  await app.screenshot('view-penny');
  expect(near.width).toBeGreaterThan(5 * far.width);
  expect(near.width / near.height).toBeCloseTo(1, 1);
  const disc = (await pictureOf(app.page)).where((red, green) => red > green + 60);
  expect(disc.length / near.width ** 2).toBeCloseTo(Math.PI / 4, 1);
  await app.close();
});

test('the mesh preview draws the cells of a grid', async () => {
  const app = await openApp({ study: studyOf({ mesh: { type: 'grid', element: 'QUAD4', divisions: [10, 31] } }) });
  const bare = (await inColour(app.page, 'body')).length;
  await button(app.page, 'Preview the mesh').click();
  await app.page.getByText('310 cells').first().waitFor();
  expect((await inColour(app.page, 'body')).length).toBeLessThan(0.9 * bare);
  await app.close();
});
