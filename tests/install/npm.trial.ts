/** Installs the package as a user would, outside the checkout. The git URL gives the last commit. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { libraryExample, makeFolder, ROOT, STRIP, writeStudy } from '../cli/helpers.ts';
import { launchBrowser } from '../e2e/browser.ts';
import { expectStripK, node, npm } from './helpers.ts';

const SOURCES = {
  tarball(folder) {
    npm(ROOT, 'pack', '--pack-destination', folder);
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  'git URL': () => `git+${pathToFileURL(ROOT)}`,
};

describe.each(Object.keys(SOURCES))('installed from its %s', (source) => {
  const folder = makeFolder();
  const study = writeStudy(STRIP, folder);
  const fissura = (...args) =>
    JSON.parse(node(folder, process.env.npm_execpath, 'exec', '--offline', '--', 'fissura', ...args, '--json'));

  beforeAll(() => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    npm(folder, 'install', SOURCES[source](folder));
  });

  test('it brings no build tool or browser', () => {
    expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
      'fissura',
      'h5wasm',
      'zod',
    ]);
  });

  test('it solves, sweeps and writes its files', () => {
    expectStripK(fissura('solve', study, '--out', 'out'));
    expect(readdirSync(join(folder, 'out'))).toHaveLength(6);
    expectStripK(fissura('sweep', study, '--vary', 'a=5,6'));
  });

  test('it holds the validation cases', () => {
    const { passed, failed } = fissura('validate', 'ssnv191');
    expect([passed > 0, failed]).toEqual([true, 0]);
  });

  test('the library runs, and has types', () => {
    const { code, output } = libraryExample();
    writeFileSync(join(folder, 'example.js'), code);
    expect(node(folder, 'example.js').trim()).toBe(output);
    const typed = `import { readStudy, solveStudy } from 'fissura';
      const { result, study } = await solveStudy(readStudy('a'));
      export const K: number = result.factors[0].K1;
      // @ts-expect-error
      export const unit: number = study.units.length;`;
    writeFileSync(join(folder, 'typed.ts'), typed);
    const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
    node(folder, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts');
  });

  test('the application opens in a browser and solves', async () => {
    const command = join(folder, 'node_modules', 'fissura', 'dist', 'solver', 'fissura.cjs');
    const host = spawn(process.execPath, [command, study, '--no-open'], {
      env: { ...process.env, FISSURA_HOME: makeFolder() },
    });
    onTestFinished(() => void host.kill());
    const [url] = await once(createInterface(host.stdout), 'line');
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url);
    await page.getByRole('button', { name: 'Run', exact: true }).first().click();
    await page
      .getByText(/11\.[12]\d/)
      .first()
      .waitFor();
  });
});
