import { expect } from 'vitest';
import { childrenOf, HAS_PS } from '../electron/processes.ts';
import { edgeCrackK, expectNear } from '../view/helpers.ts';
import { test } from './harness.ts';
import { answer, button, field, fill, row, startFrom } from './workbench.ts';

async function startLongRun(page) {
  await startFrom(page, 'Edge crack in a 3D plate');
  await row(page, 'Mesh and method').click();
  await fill(page, { 'Divisions x': 61, 'Divisions y': 101, 'Divisions z': 12 });
  await button(page, 'Run').click();
  const progress = () => page.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.value);
  await expect.poll(progress, { timeout: 60_000 }).toBeGreaterThan(0);
}

test.runIf(HAS_PS)('Cancel ends the solver process, and the forms work meanwhile', async ({ app, page }) => {
  await startLongRun(page);
  await app.screenshot('running');
  const busy = childrenOf(app.host.pid);
  expect(busy).not.toEqual([]);
  await fill(page, { a: 33 });
  await button(page, 'Cancel').click();
  await page.getByText('Cancelled.').waitFor();
  await expect.poll(() => busy.every((pid) => childrenOf(app.host.pid).includes(pid)), { timeout: 5000 }).toBe(false);
  expect(await field(page, 'a').inputValue()).toBe('33');
});

test.runIf(HAS_PS)(
  'a killed solver leaves the study whole, with advice, and the next run works',
  async ({ app, page }) => {
    await startLongRun(page);
    for (const pid of childrenOf(app.host.pid)) process.kill(pid, 'SIGKILL');
    await expect(app.finished()).rejects.toThrow(/memory/);
    await app.screenshot('solver-died');
    expect(await field(page, 'Divisions y').inputValue()).toBe('101');
    await fill(page, { 'Divisions x': 21, 'Divisions y': 31, 'Divisions z': 2 });
    await app.run();
    expectNear(await answer(page), edgeCrackK(50, 40, 100), 0.08);
  },
);

test('K follows a slider in the same solver processes, and the whole drag is one undo step', async ({ app, page }) => {
  await startFrom(page, 'Edge crack');
  const slider = page.getByRole('slider', { name: 'Slider for a' });
  await slider.press('ArrowRight');
  expectNear(await answer(page), edgeCrackK(100, 15.5, 50), 0.006);
  const warm = HAS_PS && childrenOf(app.host.pid);
  const { x, y, width, height } = (await slider.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 6 });
  const a = Number(await field(page, 'a').inputValue());
  expect(a).toBeGreaterThan(20);
  const miss = async () => Math.abs((await answer(page)) / edgeCrackK(100, a, 50) - 1);
  await expect.poll(miss, { timeout: 60_000 }).toBeLessThan(0.006);
  await page.mouse.up();
  if (HAS_PS) expect([warm.length, childrenOf(app.host.pid)]).toEqual([2, warm]);
  await button(page, 'Undo').click();
  expect(await field(page, 'a').inputValue()).toBe('15');
});
