/** Electron's main process. No top-level `await` here: the application would never become ready. */
import { app } from 'electron';
import { createApplication } from './backend/session.ts';
import { readArguments } from './desktop/arguments.ts';
import { Desktop } from './desktop/desktop.ts';
import { firstFolder } from './desktop/dialogs.ts';
import { setUpIpc } from './desktop/ipc.ts';
import { setUpMenu } from './desktop/menu.ts';
import { CHILD_SCRIPT } from './desktop/paths.ts';
import { registerScheme, serveInterface } from './desktop/scheme.ts';
import { confineContents, confineSession } from './desktop/security.ts';

app.setName('Fissura');
registerScheme();
confineContents();

const application = createApplication({ childScript: CHILD_SCRIPT, startWith: readArguments(), folder: firstFolder() });
const desktop = new Desktop(application);
desktop.followLifeCycle();

app
  .whenReady()
  .then(() => {
    confineSession();
    serveInterface();
    setUpIpc(desktop);
    setUpMenu((command) => desktop.command(command));
    desktop.showWindow();
  })
  .catch((error: unknown) => {
    console.error(error);
    app.exit(1);
  });
