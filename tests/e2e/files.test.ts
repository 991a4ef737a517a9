import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect } from 'vitest';
import { STRIP, writeStudy } from '../cli/helpers.ts';
import { edgeCrackK, expectNear } from '../view/helpers.ts';
import { openApp, test } from './harness.ts';
import { answer, button, choose, chooseInMenu, field, fill, row, startFrom } from './workbench.ts';

/** A Gmsh file of a 10 × 30 strip in coarse triangles, whose ends are the groups "bottom" and "top". */
function stripMesh(across = 3, along = 7) {
  const id = (i: number, j: number) => 1 + i + j * (across + 1);
  const nodes = [];
  const cells = [];
  for (let j = 0; j <= along; j++) {
    for (let i = 0; i <= across; i++) {
      nodes.push(`${id(i, j)} ${(10 * i) / across} ${(30 * j) / along - 15} 0`);
      if (i < across && (j === 0 || j === along)) cells.push(`1 2 ${j ? 2 : 1} 1 ${id(i, j)} ${id(i + 1, j)}`);
      if (i === across || j === along) continue;
      cells.push(`2 2 3 1 ${id(i, j)} ${id(i + 1, j)} ${id(i + 1, j + 1)}`);
      cells.push(`2 2 3 1 ${id(i, j)} ${id(i + 1, j + 1)} ${id(i, j + 1)}`);
    }
  }
  const section = (name: string, lines: string[]) => `$${name}\n${lines.length}\n${lines.join('\n')}\n$End${name}\n`;
  const groups = section('PhysicalNames', ['1 1 "bottom"', '1 2 "top"', '2 3 "strip"']);
  const elements = section(
    'Elements',
    cells.map((cell, k) => `${k + 1} ${cell}`),
  );
  return `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${groups}${section('Nodes', nodes)}${elements}`;
}

async function drop(page, name: string, text: string) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

test('import a mesh, add a crack, solve, and export each format', async ({ app, page }) => {
  const path = join(app.folder, 'pièce 1.msh');
  writeFileSync(path, stripMesh());
  await startFrom(page, 'New 2D study');
  await chooseInMenu(page, 'File', 'Import Mesh');
  await app.chooseFile(path);
  await page.getByText('measures 10 × 30 mm').waitFor();
  await choose(page, 'Kind of analysis', 'Plane stress');
  await app.screenshot('import');
  await button(page, 'Import').click();
  await button(page, 'Put in a crack').click();
  await row(page, 'load').click();
  await button(page, 'Add load').click();
  for (const face of ['top', 'bottom']) await button(page, face).click();
  await app.run();
  const K = await answer(page);
  expectNear(K, edgeCrackK(100, 2.5, 10), 0.006);

  const exported = (item: string) => app.download(() => chooseInMenu(page, 'Export', item));
  const digits = String(Math.floor(K));
  expect((await exported('K Table')).text).toContain(`,${digits}.`);
  await chooseInMenu(page, 'Export', 'Semicolons');
  expect((await exported('K Table')).text).toContain(`;${digits},`);
  expect((await exported('Nodes')).text).toMatch(/;NM\d+;/);
  const sheets = Object.values(unzipSync((await exported('Workbook')).bytes)).map((bytes) => strFromU8(bytes));
  expect(sheets.join()).toContain(`<v>${digits}.`);
  expect((await exported('Cracked Mesh')).text).toContain('UnstructuredGrid');
  expect((await exported('Report')).text).toMatch(/pièce 1[^]*data:image\/png/);
  expect((await exported('Picture')).bytes.toString('latin1', 1, 4)).toBe('PNG');

  await page.keyboard.press('ControlOrMeta+S');
  await app.chooseFile(join(app.folder, 'part.fissura.json'));
  await page.getByText('Saved part').waitFor();
  await page.reload();
  await row(page, 'Body').click();
  await page.getByText('42 TRIA3').waitFor();
});

test('a dropped study opens once the question about unsaved work is answered; a bad one changes nothing', async ({
  app,
  page,
}) => {
  await startFrom(page, 'Edge crack');
  await fill(page, { a: 11 });
  await expect.poll(() => page.title()).toBe('• Edge crack – Fissura');
  await drop(page, 'bad.fissura.json', '{ "format": 1, "untis": {} }');
  await page.getByText('untis').waitFor();

  const lug = readFileSync(new URL('../../resources/templates/lug.fissura.json', import.meta.url), 'utf8');
  await drop(page, 'lug.fissura.json', lug);
  await page.getByRole('dialog').waitFor();
  await app.screenshot('unsaved');
  await page.keyboard.press('Escape');
  expect(await field(page, 'a').inputValue()).toBe('11');
  await drop(page, 'lug.fissura.json', lug);
  await button(page, 'Don’t save').click();
  await row(page, 'pin').waitFor();
});

test('the browser host’s dialog walks through folders, explains a wrong name and asks before replacing', async ({
  app,
  page,
}) => {
  const { folder, screenshot } = app;
  await startFrom(page, 'Centre crack');
  mkdirSync(join(folder, 'brackets'));
  const path = writeStudy({ ...STRIP, title: 'Old' }, join(folder, 'brackets'));
  const dialog = page.locator('dialog');

  await page.keyboard.press('ControlOrMeta+o');
  await dialog.getByLabel('File name').fill('absent.json');
  await page.keyboard.press('Enter');
  await dialog.getByText(/no such file/).waitFor();
  await screenshot('file-dialog');
  await page.keyboard.press('Escape');
  await dialog.waitFor({ state: 'detached' });

  await page.keyboard.press('ControlOrMeta+Shift+s');
  await dialog.getByRole('button', { name: 'brackets' }).click();
  await dialog.getByRole('button', { name: /strip\.fissura\.json/ }).click();
  await dialog.getByRole('button', { name: 'Save' }).click();
  await dialog.getByText(/exists already/).waitFor();
  expect(JSON.parse(readFileSync(path, 'utf8')).title).toBe('Old');
  await dialog.getByRole('button', { name: 'Replace' }).click();
  await expect.poll(() => JSON.parse(readFileSync(path, 'utf8')).title, { timeout: 10_000 }).toBe('Centre crack');
});

test('after a crash, unsaved work is offered back, and a saved study reopens with its results', async ({
  app,
  page,
}) => {
  await startFrom(page, 'Edge crack');
  await fill(page, { a: 20 });
  await app.run();
  const K = await answer(page);
  await page.keyboard.press('ControlOrMeta+S');
  await app.chooseFile(join(app.folder, 'rib.fissura.json'));
  await page.getByText('Saved rib').waitFor();
  await fill(page, { a: '12.125 +' });
  const home = join(app.folder, '.home');
  const kept = () => readdirSync(home, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  const isKept = () => kept().some((name) => readFileSync(join(home, name), 'utf8').includes('12.125 +'));
  await expect.poll(isKept, { timeout: 10_000 }).toBe(true);
  app.host.kill('SIGKILL');
  await page.getByText('Fissura has stopped').waitFor();
  await app.close();

  ({ page } = app = await openApp({ folder: app.folder }));
  await app.screenshot('recovery');
  await button(page, 'Recover').click();
  expect(await field(page, 'a').inputValue()).toBe('12.125 +');
  await button(page, 'Start page').click();
  await page.getByRole('button', { name: /^rib/ }).click();
  await button(page, 'Don’t save').click();
  expect(await answer(page)).toBe(K);
  expect(await field(page, 'a').inputValue()).toBe('20');
  expect(await page.getByText('Out of date.').count()).toBe(0);
});
