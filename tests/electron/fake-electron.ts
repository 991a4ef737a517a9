/** As much of the `electron` module as the shell uses. Like the real one, it refuses what is called at the wrong time. */
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

export function emitCancellable(emitter, name, ...args) {
  const event = { defaultPrevented: false, preventDefault: () => (event.defaultPrevented = true) };
  emitter.emit(name, event, ...args);
  return event.defaultPrevented;
}

export function createFakeElectron() {
  const [windows, popups] = [[], []];
  let isReady = false;
  let becomeReady;
  const ready = new Promise((resolve) => (becomeReady = resolve)).then(() => (isReady = true));
  const onlyWhen = (expected, action = (..._) => undefined) =>
    vi.fn((...args) => {
      if (isReady !== expected)
        throw new Error(`This must be called ${expected ? 'after' : 'before'} the app is ready.`);
      return action(...args);
    });

  const app = Object.assign(new EventEmitter(), {
    isPackaged: false,
    hasQuit: false,
    isReady: () => isReady,
    whenReady: () => ready,
    setName: vi.fn(),
    getPath: vi.fn(),
    setAboutPanelOptions: vi.fn(),
    exit: vi.fn(),
    quit() {
      app.emit('before-quit');
      for (const window of [...windows]) window.close();
      app.hasQuit = windows.length === 0;
    },
  });

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), { send: vi.fn(), setWindowOpenHandler: vi.fn() });
    loadURL = vi.fn(async () => undefined);
    isMinimized = vi.fn(() => false);
    restore = vi.fn();
    setDocumentEdited = vi.fn();
    setRepresentedFilename = vi.fn();
    isDestroyed = () => !windows.includes(this);
    options;

    constructor(options) {
      super();
      onlyWhen(true)();
      this.options = options;
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }

    close() {
      if (!emitCancellable(this, 'close')) this.destroy();
    }

    destroy() {
      windows.splice(windows.indexOf(this), 1);
      this.emit('closed');
    }
  }

  const defaultSession = {
    setPermissionRequestHandler: onlyWhen(true),
    setPermissionCheckHandler: onlyWhen(true),
    setSpellCheckerEnabled: onlyWhen(true),
    webRequest: { onBeforeRequest: onlyWhen(true) },
  };
  const electron = {
    app,
    BrowserWindow,
    ipcMain: new EventEmitter(),
    session: { defaultSession },
    protocol: { registerSchemesAsPrivileged: onlyWhen(false), handle: onlyWhen(true) },
    dialog: { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showMessageBox: vi.fn(), showErrorBox: vi.fn() },
    Menu: {
      buildFromTemplate: (items) => ({ items, popup: () => popups.push(items) }),
      setApplicationMenu: onlyWhen(true),
    },
    nativeTheme: { shouldUseDarkColors: false },
    contextBridge: { exposeInMainWorld: vi.fn() },
    ipcRenderer: Object.assign(new EventEmitter(), { send: vi.fn() }),
    webUtils: { getPathForFile: (file) => file.path ?? '' },
  };
  return { electron, windows, popups, becomeReady };
}
