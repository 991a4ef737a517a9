/** The real main process, preload script and client, joined through a fake `electron` module. */
import { fork } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { COMMANDS } from '../../electron/commands.ts';
import { CHANNELS } from '../../electron/messages.ts';
import { connectToDesktop } from '../../renderer/host/desktop.ts';
import { pack } from '../../solver/io/pack.ts';
import { makeFolder, ROOT, STRIP, writeStudy } from '../cli/helpers.ts';
import { createFakeElectron, emitCancellable } from './fake-electron.ts';
import { isRunning, SLOW } from './helpers.ts';

const PAGE = 'fissura://app/';
const UNSAVED = { path: null, name: 'Bracket', study: STRIP, dirty: true };
const lastArgument = (mock) => mock.mock.lastCall.at(-1);

vi.mock('node:child_process', { spy: true });
vi.mock('../../electron/desktop/paths.ts', () => ({
  PRELOAD: 'preload.cjs',
  ICON: 'icon.png',
  RENDERER_FOLDER: join(ROOT, 'renderer'),
  CHILD_SCRIPT: join(ROOT, 'dist', 'solver', 'child.mjs'),
}));

/** Unless it is packaged, the main script is among the arguments. */
async function startDesktop({ args = [], platform = 'linux', isPackaged = true, beforeMain, beforeReady } = {}) {
  const { electron, windows, popups, becomeReady } = createFakeElectron();
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('FISSURA_HOME', makeFolder());
  const facts = { argv: ['fissura', ...args], platform, defaultApp: isPackaged ? undefined : true };
  vi.stubGlobal('process', Object.create(process, Object.getOwnPropertyDescriptors(facts)));
  electron.app.isPackaged = isPackaged;
  electron.app.getPath.mockReturnValue(makeFolder());
  beforeMain?.(electron.app);
  await import('../../electron/main.ts');
  beforeReady?.(electron.app);
  becomeReady();
  await setImmediate();
  onTestFinished(() => [...windows].forEach((window) => window.destroy()));

  const [window] = windows;
  const trusted = { sender: window.webContents, senderFrame: { url: PAGE, parent: null } };
  electron.ipcRenderer.send.mockImplementation((channel, ...rest) => electron.ipcMain.emit(channel, trusted, ...rest));
  window.webContents.send.mockImplementation((channel, message) => electron.ipcRenderer.emit(channel, {}, message));
  await import('../../electron/preload.ts');
  const page = connectToDesktop(lastArgument(electron.contextBridge.exposeInMainWorld));
  const commands = [];
  page.on('command', (command) => commands.push(command));
  return { ...electron, windows, popups, window, page, trusted, commands };
}

test('the window is isolated, and can neither navigate, open windows nor use the network', async () => {
  const { window, session } = await startDesktop();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  for (const event of ['will-navigate', 'will-frame-navigate', 'will-attach-webview']) {
    expect(emitCancellable(window.webContents, event)).toBe(true);
  }
  expect(lastArgument(window.webContents.setWindowOpenHandler)()).toEqual({ action: 'deny' });
  const { webRequest, setPermissionCheckHandler, setPermissionRequestHandler } = session.defaultSession;
  const verdicts = [];
  for (const url of [`${PAGE}assets/a.js`, 'https://foreign.invalid/', 'file:///a']) {
    lastArgument(webRequest.onBeforeRequest)({ url }, ({ cancel }) => verdicts.push(cancel));
  }
  expect(verdicts).toEqual([false, true, true]);
  for (const [permission, isGranted] of Object.entries({ media: false, 'clipboard-sanitized-write': true })) {
    const answer = vi.fn();
    lastArgument(setPermissionRequestHandler)(null, permission, answer);
    expect(answer).toHaveBeenCalledWith(isGranted);
    expect(lastArgument(setPermissionCheckHandler)(null, permission)).toBe(isGranted);
  }
});

test('its scheme serves the interface with the policy, and nothing else', async () => {
  const serve = lastArgument((await startDesktop()).protocol.handle);
  expect((await serve({ url: PAGE })).headers.get('content-security-policy')).toContain("script-src 'self';");
  for (const url of [`${PAGE}..%2fresources/icons/icon.png`, 'fissura://other/'])
    expect((await serve({ url })).status).toBe(404);
});

test('only the top frame of its own page is answered', async () => {
  const { ipcMain, window, trusted } = await startDesktop();
  const strangers = [
    { sender: {} },
    ...[null, { url: PAGE, parent: {} }, { url: 'fissura://app.invalid/', parent: null }].map((senderFrame) => ({
      senderFrame,
    })),
  ];
  for (const stranger of [...strangers, {}])
    ipcMain.emit(CHANNELS.call, { ...trusted, ...stranger }, pack({ id: 1, call: 'recentFiles' }));
  ipcMain.emit(CHANNELS.call, trusted, 'not bytes');
  await setImmediate();
  expect(window.webContents.send).toHaveBeenCalledTimes(1);
});

test('it opens the study of its command line, and a dropped one', async () => {
  const path = writeStudy(STRIP);
  const { page } = await startDesktop({ args: ['--some-switch', '--set=a=3', path] });
  expect((await page.call('start')).document).toMatchObject({ path, study: { parameters: { a: 3 } } });
  expect(await page.openDropped({ path })).toMatchObject({ document: { study: { parameters: { a: 5 } } } });
  await expect(page.openDropped({})).rejects.toThrow(/not a file on a disk/);
});

test('unpackaged, its main script is not taken for the study, whatever switches come first', async () => {
  const path = writeStudy(STRIP);
  const { page } = await startDesktop({ isPackaged: false, args: ['--no-sandbox', '--inspect=0', 'main.mjs', path] });
  expect(await page.call('start')).toMatchObject({ document: { path }, failure: null });
});

test('it starts without a folder of documents', async () => {
  const beforeMain = (app) =>
    app.getPath.mockImplementation(() => {
      throw new Error("Failed to get 'documents' path");
    });
  const { page, dialog } = await startDesktop({ beforeMain });
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  await page.call('openStudy', {});
  expect(lastArgument(dialog.showOpenDialog).defaultPath).toBe(homedir());
});

test('closing the window in the middle of a run ends both solver processes', async () => {
  const { page, window } = await startDesktop();
  fork.mockClear();
  void page.call('solve', { study: SLOW });
  await new Promise((resolve) => page.on('progress', resolve));
  const pids = fork.mock.results.map(({ value }) => value.pid);
  expect(pids.map(isRunning)).toEqual([true, true]);
  window.close();
  await expect.poll(() => pids.map(isRunning), { timeout: 5000 }).toEqual([false, false]);
});

test('saving completes the name, and asks before that replaces a file', async () => {
  const { page, dialog } = await startDesktop();
  const path = writeStudy({});
  dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: path.replace('.fissura.json', '') });
  dialog.showMessageBox.mockResolvedValueOnce({ response: 0 }).mockResolvedValueOnce({ response: 1 });
  expect([await page.call('saveStudy', { study: STRIP }), readFileSync(path, 'utf8')]).toEqual([null, '{}']);
  expect(await page.call('saveStudy', { study: STRIP })).toMatchObject({ path });
  await page.call('exportImage', { name: 'view', png: Uint8Array.of(1) });
  expect(existsSync(path.replace('.fissura.json', '.png'))).toBe(true);
});

test('the menu holds every command', async () => {
  const { Menu, commands } = await startDesktop();
  const click = (item) => (item.submenu ? item.submenu.forEach(click) : item.click?.());
  lastArgument(Menu.setApplicationMenu).items.forEach(click);
  expect([...commands, 'close'].sort()).toEqual(Object.keys(COMMANDS).sort());
});

test('a text box has a context menu, and nothing else has', async () => {
  const { window, popups } = await startDesktop();
  for (const isEditable of [false, true]) window.webContents.emit('context-menu', {}, { isEditable });
  expect(popups).toEqual([expect.arrayContaining([{ role: 'paste' }])]);
});

test.each([
  ['linux', 'closing', true],
  ['darwin', 'closing', false],
  ['darwin', 'quitting', true],
])('on %s, %s with unsaved work waits for the page’s answer', async (platform, action, quits) => {
  const { app, page, window, windows, commands } = await startDesktop({ platform });
  await page.call('reportDocument', UNSAVED);
  expect(window.setDocumentEdited.mock.calls).toEqual(platform === 'darwin' ? [[true]] : []);
  if (action === 'quitting') app.quit();
  else window.close();
  expect([windows.length, commands]).toEqual([1, ['close']]);
  void page.call('closeWindow');
  await expect.poll(() => windows.length).toBe(0);
  await setImmediate();
  expect(app.hasQuit).toBe(quits);
});

test('on macOS, a file may come before the application is ready, and the dock brings the window back', async () => {
  const path = writeStudy(STRIP);
  const beforeReady = (app) => expect(emitCancellable(app, 'open-file', path)).toBe(true);
  const { app, page, window, windows } = await startDesktop({ platform: 'darwin', beforeReady });
  expect((await page.call('start')).document.path).toBe(path);
  window.close();
  app.emit('activate');
  expect([windows.length, windows[0] === window]).toEqual([1, false]);
});

test('on macOS, a file dropped on the dock reaches the open page, and brings its window back', async () => {
  const { app, page, window } = await startDesktop({ platform: 'darwin' });
  const request = new Promise((resolve) => page.on('openRequest', resolve));
  window.isMinimized.mockReturnValue(true);
  emitCancellable(app, 'open-file', writeStudy(STRIP));
  expect(await page.call('openStudy', await request)).toMatchObject({ name: 'strip' });
  expect(window.restore).toHaveBeenCalled();
});

test('a crashed page is loaded again and offered its unsaved work', async () => {
  const { page, window } = await startDesktop();
  await page.call('reportDocument', UNSAVED);
  window.webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  await expect.poll(() => window.loadURL.mock.calls.length).toBe(2);
  expect((await page.call('start')).recovered).toMatchObject([{ name: 'Bracket' }]);
});
