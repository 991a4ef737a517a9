import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findElectron, installedBinary } from '../../electron/launcher/electron-binary.ts';
import { makeFolder, ROOT, STRIP, writeStudy } from '../cli/helpers.ts';

const DESKTOP = { platform: 'linux', env: { DISPLAY: ':0' } };

/** A stand-in for Electron's package, whose installer counts its runs and then does `script`. */
function packageThat(script) {
  const folder = makeFolder();
  writeFileSync(
    join(folder, 'install.js'),
    `process.chdir(__dirname); const fs = require('fs'); fs.appendFileSync('runs', '1'); ${script}`,
  );
  return folder;
}

test('a missing binary is fetched once', () => {
  const folder = packageThat(
    `fs.mkdirSync('dist'); fs.writeFileSync('dist/app', ''); fs.writeFileSync('path.txt', 'app');`,
  );
  for (const home of [makeFolder(), makeFolder()])
    expect(findElectron(home, folder, DESKTOP)).toEqual({ binary: join(folder, 'dist', 'app') });
  expect(readFileSync(join(folder, 'runs'), 'utf8')).toBe('1');
});

test('a failed download is not tried again at the next start', () => {
  const [home, folder] = [makeFolder(), packageThat('process.exit(1)')];
  for (let start = 0; start < 2; start++)
    expect(findElectron(home, folder, DESKTOP).lacking).toMatch(/could not be fetched/);
  expect(readFileSync(join(folder, 'runs'), 'utf8')).toBe('1');
});

test('nothing is fetched where there is no display', () => {
  const folder = packageThat('');
  expect(findElectron(makeFolder(), folder, { platform: 'linux', env: {} }).lacking).toMatch(/no display/);
  expect(existsSync(join(folder, 'runs'))).toBe(false);
});

const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
const executablePath = hasDisplay && installedBinary();
if (!executablePath) console.warn('Skipped: the test in real Electron, which needs its binary and a display.');

test.skipIf(!executablePath)('real Electron opens a study and solves it', async () => {
  const args = [join(ROOT, 'dist', 'electron', 'main.mjs'), writeStudy(STRIP)];
  const env = { ...process.env, FISSURA_HOME: makeFolder(), ELECTRON_RUN_AS_NODE: undefined };
  const app = await _electron.launch({ executablePath, args, env });
  onTestFinished(() => app.close());
  const page = await app.firstWindow();
  expect(await page.evaluate('typeof require + typeof process')).toBe('undefinedundefined');
  await page.getByRole('button', { name: 'Run', exact: true }).first().click();
  await page
    .getByText(/11\.[12]\d/)
    .first()
    .waitFor();
});
