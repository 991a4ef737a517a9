import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startBrowserHost } from '../../electron/browser/server.ts';
import { createConnection } from '../../renderer/host/connection.ts';
import { readFrames } from '../../renderer/host/frames.ts';
import { COMMAND, importedStrip, makeFolder, STRIP, STRIP_MESH, writeStudy } from '../cli/helpers.ts';
import { applicationIn, SLOW } from './helpers.ts';
import { childrenOf, HAS_PS, processes } from './processes.ts';

const folder = makeFolder();
let host;
beforeAll(async () => {
  mkdirSync(join(folder, 'renderer'));
  writeFileSync(join(folder, 'renderer', 'index.html'), 'the page');
  writeFileSync(join(folder, 'outside.html'), 'private');
  host = await startBrowserHost(applicationIn(folder), join(folder, 'renderer'));
});
afterAll(() => host.close());

async function openPage(url) {
  const address = `${url}pages/${Math.random().toString(36).slice(2)}`;
  const closer = new AbortController();
  const stream = await fetch(address, closer);
  const connection = createConnection(async (body) => void (await fetch(address, { method: 'POST', body })));
  readFrames(stream.body, connection.receive).catch(() => undefined);
  onTestFinished(() => closer.abort());
  const next = (event) => new Promise((resolve) => connection.on(event, resolve));
  return { ...connection, next, close: () => closer.abort() };
}

describe('requests', () => {
  /** Unlike `fetch`, this sends the path and the headers as they are. `TOKEN` stands for the token. */
  async function statusOf(path, headers = {}) {
    const { port, pathname } = new URL(host.url);
    const request = get({ host: '127.0.0.1', port, headers, path: path.replace('/TOKEN/', pathname) });
    return (await once(request, 'response'))[0].resume().statusCode;
  }

  test('the page is served on loopback, with a strict policy', async () => {
    expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{48}\/$/);
    const response = await fetch(host.url);
    expect(await response.text()).toBe('the page');
    expect(response.headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
  });

  test.each([
    ['/', {}],
    ['/pages/1', {}],
    [`/${'0'.repeat(48)}/`, {}],
    ['/TOKEN/', { Host: 'foreign.invalid' }],
    ['/TOKEN/pages/1', { Origin: 'http://foreign.invalid' }],
    ['/TOKEN/pages/1', { Origin: 'null' }],
  ])('%s with %j is forbidden', async (path, headers) => {
    expect(await statusOf(path, headers)).toBe(403);
  });

  test.each(['../outside.html', '%2e%2e/outside.html', '..%2foutside.html', '..\\outside.html', 'downloads/x'])(
    '%s is not served',
    async (path) => expect(await statusOf(`/TOKEN/${path}`)).toBe(404),
  );
});

describe('files', () => {
  test('the dialog lists studies only while it is open, and asks before it replaces one', async () => {
    const { call, next } = await openPage(host.url);
    const path = writeStudy(STRIP);
    const folder = dirname(path);
    writeFileSync(join(folder, 'notes.txt'), '');
    await expect(call('listFolder', { folder })).rejects.toThrow(/No file dialog/);
    const saving = call('saveStudy', { study: { ...STRIP, title: 'New' } });
    expect(await next('fileDialog')).toMatchObject({ purpose: 'save-study', name: 'New.fissura.json' });
    expect((await call('listFolder', { folder })).entries).toMatchObject([{ name: 'strip.fissura.json' }]);
    expect(await call('answerDialog', { folder, name: '..', replace: false })).toMatchObject({ next: 'enter' });
    expect(await call('answerDialog', { folder, name: 'strip', replace: false })).toMatchObject({ next: 'confirm' });
    await call('answerDialog', { folder, name: 'strip', replace: true });
    expect(await saving).toEqual({ path, name: 'strip' });
    expect(JSON.parse(readFileSync(path, 'utf8')).title).toBe('New');
  });

  test('a dropped study or mesh opens', async () => {
    const { call } = await openPage(host.url);
    const upload = (name, text) => call('uploadFile', { name, bytes: Buffer.from(text) });
    expect(await upload('a.fissura.json', JSON.stringify(STRIP))).toMatchObject({
      document: { path: null, name: 'a' },
    });
    expect(await upload('a.msh', STRIP_MESH)).toMatchObject({ mesh: { name: 'a.msh', summary: { nodes: 4 } } });
    await expect(upload('a.pdf', '')).rejects.toThrow(/neither/);
  });

  test('a dropped mesh is saved beside its study', async () => {
    const { call, next } = await openPage(host.url);
    const folder = makeFolder();
    const { mesh } = await call('uploadFile', { name: 'a.msh', bytes: Buffer.from(STRIP_MESH) });
    const saving = call('saveStudy', { study: importedStrip(mesh.file) });
    await next('fileDialog');
    await call('answerDialog', { folder, name: 'part', replace: false });
    expect(JSON.parse(readFileSync((await saving).path, 'utf8')).body.file).toBe('a.msh');
    expect(readFileSync(join(folder, 'a.msh'), 'utf8')).toBe(STRIP_MESH);
  });

  test('an export can be downloaded once', async () => {
    const { call, next } = await openPage(host.url);
    const download = next('download');
    await call('exportTable', { name: 'K/table', columns: ['K1'], values: [Float64Array.of(1.5)] });
    const { url, name } = await download;
    expect([name, await (await fetch(host.url + url)).text()]).toEqual(['K table.csv', 'K1\n1.5\n']);
    expect((await fetch(host.url + url)).status).toBe(404);
  });
});

describe.runIf(HAS_PS)('no solver outlives', () => {
  test.each([
    ['its page', (page) => page.close()],
    ['a stopped host', (_, command) => command.kill('SIGTERM')],
    ['a killed host', (_, command) => command.kill('SIGKILL')],
  ])('%s', async (_, end) => {
    const command = spawn(process.execPath, [COMMAND, '--browser', '--no-open'], {
      env: { ...process.env, FISSURA_HOME: makeFolder() },
    });
    onTestFinished(() => void command.kill());
    const [url] = await once(createInterface(command.stdout), 'line');
    const page = await openPage(url);
    void page.call('solve', { study: SLOW });
    await page.next('progress');
    const solvers = childrenOf(command.pid);
    expect(solvers).toHaveLength(2);
    end(page, command);
    await expect.poll(() => processes().filter(({ pid }) => solvers.includes(pid)), { timeout: 3000 }).toEqual([]);
  });
});
