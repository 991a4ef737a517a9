/** The application's window, and the backend session of the page in it. */
import { BrowserWindow, dialog, nativeTheme, type Event, type WebContents } from 'electron';
import type { Application } from '../backend/context.ts';
import type { Platform } from '../backend/platform.ts';
import { Session } from '../backend/session.ts';
import { CHANNELS } from '../messages.ts';
import type { DocumentState } from '../protocol.ts';
import { chooseFile, deliverFile } from './dialogs.ts';
import { ICON } from './paths.ts';
import { PAGE_URL } from './scheme.ts';
import { WEB_PREFERENCES } from './security.ts';

/** A page that crashes sooner than this after a crash would only do it again. */
const LEAST_MILLISECONDS_BETWEEN_CRASHES = 10_000;

export class MainWindow {
  readonly frame: BrowserWindow;
  readonly contents: WebContents;
  session: Session;
  /** The user has answered the question on closing. */
  isAnswered = false;
  private readonly application: Application;
  private isHung = false;
  private lastCrash = -Infinity;

  constructor(application: Application) {
    this.application = application;
    this.frame = new BrowserWindow({
      title: 'Fissura',
      icon: ICON,
      width: 1440,
      height: 900,
      minWidth: 1024,
      minHeight: 640,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1f26' : '#ffffff',
      webPreferences: WEB_PREFERENCES,
    });
    this.contents = this.frame.webContents;
    this.frame.on('close', (event) => this.askBeforeClosing(event));
    this.frame.on('unresponsive', () => (this.isHung = true));
    this.frame.on('responsive', () => (this.isHung = false));
    this.contents.on('render-process-gone', (_event, { reason }) => reason !== 'clean-exit' && this.recover());
    this.session = this.loadPage();
  }

  private loadPage(): Session {
    const session: Session = new Session(
      this.application,
      this.platformOf(() => session === this.session),
    );
    this.isHung = false;
    this.frame.loadURL(PAGE_URL).catch((error: Error) => console.error(error.message));
    return session;
  }

  /** A late answer to a page that has gone must not reach the one after it. */
  private platformOf(isCurrent: () => boolean): Platform {
    const isLive = () => isCurrent() && !this.frame.isDestroyed();
    return {
      send: (message) => isLive() && this.contents.send(CHANNELS.message, message),
      chooseFile: (purpose, suggestion) => chooseFile(this.frame, purpose, suggestion),
      deliverFile: (suggestion, write) => deliverFile(this.frame, suggestion, write),
      showDocument: (state) => isLive() && this.showDocument(state),
      closeWindow: () => {
        this.isAnswered = true;
        if (isLive()) this.frame.close();
      },
    };
  }

  /** The window takes its title from the page. */
  private showDocument(state: DocumentState | null): void {
    if (process.platform !== 'darwin') return;
    this.frame.setDocumentEdited(state?.dirty ?? false);
    this.frame.setRepresentedFilename(state?.path ?? '');
  }

  /** The page asks the question. One that hangs cannot, and its work is left to the draft. */
  private askBeforeClosing(event: Event): void {
    if (this.isAnswered || this.isHung || !this.session.context.document?.dirty) return;
    event.preventDefault();
    this.session.context.emit('command', 'close');
  }

  /** The new page is offered the draft that the crashed one left. */
  private recover(): void {
    const isRepeated = performance.now() - this.lastCrash < LEAST_MILLISECONDS_BETWEEN_CRASHES;
    this.lastCrash = performance.now();
    void this.session.close().then(() => {
      if (this.frame.isDestroyed()) return;
      if (!isRepeated) return void (this.session = this.loadPage());
      dialog.showErrorBox(
        'Fissura’s window keeps failing',
        'Unsaved work will be offered at the next start. Try a newer graphics driver.',
      );
      this.frame.destroy();
    });
  }
}
