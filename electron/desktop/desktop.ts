/** The life cycle: at most one window, and on macOS an application that stays without one. */
import { app } from 'electron';
import type { Application } from '../backend/context.ts';
import type { Command } from '../commands.ts';
import { MainWindow } from './window.ts';

export class Desktop {
  window?: MainWindow;
  private readonly application: Application;
  /** The question on closing cancels a quit. These two let it go on once the question is answered. */
  private isQuitting = false;
  private quitsOnClose = false;

  constructor(application: Application) {
    this.application = application;
  }

  /** Must be called before the application is ready, as macOS sends `open-file` that early. */
  followLifeCycle(): void {
    app.on('open-file', (event, path) => {
      event.preventDefault();
      this.open(path);
    });
    app.on('activate', () => this.showWindow());
    app.on('before-quit', () => (this.isQuitting = true));
    // Without a listener Electron quits at once; `forget` decides that.
    app.on('window-all-closed', () => undefined);
  }

  showWindow(): void {
    if (this.window || !app.isReady()) return;
    const window = (this.window = new MainWindow(this.application));
    window.frame.on('close', () => {
      if (!window.isAnswered) this.quitsOnClose = this.isQuitting;
      this.isQuitting = false;
    });
    window.frame.on('closed', () => void this.forget(window));
  }

  command(command: Command): void {
    if (this.window) this.window.session.context.emit('command', command);
    else this.showWindow();
  }

  private open(path: string): void {
    const context = this.window?.session.context;
    context?.access.grantStudy(path);
    context?.emit('openRequest', { path });
    this.application.startWith = { path }; // for a page that is not listening yet
    this.showWindow();
    if (this.window?.frame.isMinimized()) this.window.frame.restore();
  }

  private async forget(window: MainWindow): Promise<void> {
    this.window = undefined;
    this.application.startWith = undefined;
    await window.session.close();
    if (this.quitsOnClose || process.platform !== 'darwin') app.quit();
  }
}
