/** Opens the built application in a real browser, with a folder of its own for studies and settings. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, afterEach, expect, test as plainTest } from 'vitest';
import { launchBrowser } from './browser.ts';

const COMMAND = fileURLToPath(new URL('../../dist/solver/fissura.mjs', import.meta.url));
/** Generous, since drawing in software on a busy machine is slow; just under the time that a test is given. */
const TIMEOUT = 110_000;

export interface AppOptions {
  /** A study, or the path of one. Without it the application starts by itself. */
  study?: object | string;
  /** That of an earlier application, to start again with its files and settings. */
  folder?: string;
  colorScheme?: 'light' | 'dark';
  viewport?: { width: number; height: number };
}

export type App = Awaited<ReturnType<typeof openApp>>;

let browser: Promise<Browser> | undefined;
const folders: string[] = [];
const closers: (() => Promise<void>)[] = [];
/** Uncaught exceptions and console errors, breaches of the content security policy among them. */
const errors: string[] = [];

afterEach(() => expect(errors.splice(0)).toEqual([]));
afterAll(async () => {
  await Promise.all(closers.map((close) => close()));
  await (await browser)?.close();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

function makeFolder(): string {
  folders.push(mkdtempSync(join(tmpdir(), 'fissura e2e ')));
  return folders.at(-1)!;
}

function studyArguments(study: AppOptions['study'], folder: string): string[] {
  if (typeof study !== 'object') return study ? [study] : [];
  const path = join(folder, 'study.fissura.json');
  writeFileSync(path, JSON.stringify(study));
  return [path];
}

async function startHost(study: AppOptions['study'], folder: string) {
  const host = spawn(process.execPath, [COMMAND, ...studyArguments(study, folder), '--browser', '--no-open'], {
    cwd: folder,
    env: { ...process.env, FISSURA_HOME: join(folder, '.home') },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  createInterface(host.stderr).on('line', (line) => line.startsWith('Fissura is running') || console.error(line));
  const exited = once(host, 'exit');
  for await (const line of createInterface(host.stdout)) return { host, exited, url: /http\S+/.exec(line)![0] };
  throw new Error('The browser host did not start. Run `npm run build` first.');
}

export async function openApp(options: AppOptions = {}) {
  const { folder = makeFolder(), colorScheme = 'light', viewport = { width: 1280, height: 720 } } = options;
  browser ??= launchBrowser();
  const { host, exited, url } = await startHost(options.study, folder);
  const context = await (await browser).newContext({ viewport, colorScheme, reducedMotion: 'reduce' });
  context.setDefaultTimeout(TIMEOUT);
  const page = await context.newPage();

  async function close(): Promise<void> {
    await context.close();
    host.kill();
    await exited;
  }
  closers.push(close);

  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  // The browser logs the broken connection to a host that a test has killed.
  page.on('console', (message) => message.type() === 'error' && !host.killed && errors.push(message.text()));
  await page.goto(url);
  await page.locator('[data-run]').waitFor();

  /** Waits for the run under way to end, and throws its message if it failed. */
  async function finished(): Promise<void> {
    await page.locator('[data-run]:not([data-run=running])').waitFor();
    if (await page.locator('[data-run=failed]').count())
      throw new Error(await page.getByRole('alert').first().innerText());
  }

  /** Presses Run, or Grow or Sweep, and waits for the results. */
  async function run(button = 'Run'): Promise<void> {
    await page.getByRole('button', { name: button, exact: true }).first().click();
    await finished();
  }

  async function download(action: () => Promise<unknown>) {
    const [file] = await Promise.all([page.waitForEvent('download'), action()]);
    const bytes = readFileSync(await file.path());
    return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** Answers the file dialog. */
  async function chooseFile(path: string): Promise<void> {
    await page.getByLabel('File name').fill(path);
    await page.getByLabel('File name').press('Enter');
    await page.getByLabel('File name').waitFor({ state: 'detached' });
  }

  /** Writes a picture into the folder that FISSURA_SCREENSHOTS names, if it is set. */
  async function screenshot(name: string): Promise<void> {
    const target = process.env.FISSURA_SCREENSHOTS;
    if (!target) return;
    mkdirSync(target, { recursive: true });
    await page.locator('.viewport[aria-busy=true]').waitFor({ state: 'detached' });
    await page.screenshot({ path: join(target, `${name}.png`), animations: 'disabled' });
  }

  return { page, host, folder, run, finished, download, chooseFile, screenshot, close };
}

/** A test that takes `app` or `page` shares one application with the others of its file. */
export const test = plainTest.extend<{ app: App; page: App['page'] }>({
  // eslint-disable-next-line no-empty-pattern -- vitest reads what a fixture needs from this pattern
  app: [async ({}, use) => use(await openApp()), { scope: 'file' }],
  page: ({ app }, use) => use(app.page),
});
