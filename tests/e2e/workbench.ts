/** What the tests do to the page and read from it, in a user's terms. */
import type { Page } from 'playwright-core';
import type { App } from './harness.ts';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const row = (page: Page, name: string) => page.getByRole('treeitem', { name, exact: true });
export const viewOf = (page: Page) => page.getByRole('application');

export const openTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();
export const choose = (page: Page, name: string, label: string) =>
  page.getByRole('combobox', { name, exact: true }).selectOption({ label });

export async function fill(page: Page, values: Record<string, string | number>) {
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(String(value));
}

export async function chooseInMenu(page: Page, menu: string, item: string | RegExp) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
  await page.getByRole('menu').waitFor({ state: 'hidden' });
}

/** Opens a template or a blank study, and drops whatever was unsaved. */
export async function startFrom(page: Page, choice: string) {
  if (await button(page, 'Start page').isVisible()) await button(page, 'Start page').click();
  await button(page, choice).click();
  if (await page.getByRole('dialog').isVisible()) await button(page, 'Don’t save').click();
  await button(page, 'Run').waitFor();
}

export const toNumber = (text: string) => Number(text.replace('−', '-').replace(/[,\s]/g, ''));
export const answer = async (page: Page) => toNumber(await page.locator('[data-answer]').innerText());
export const legendOf = (page: Page) => page.getByRole('img', { name: /^Legend/ }).getAttribute('aria-label');
export const columnOf = (page: Page, key: string) => page.locator(`[data-column=${key}]`).allInnerTexts();

/** The CSV file that `action` downloads, by default that of the open tab, as one object per row. */
export async function csvOf(app: App, action = () => button(app.page, 'Save these rows as CSV').click()) {
  const { text } = await app.download(action);
  const [names, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(names.map((name, k) => [name, cells[k]])));
}
