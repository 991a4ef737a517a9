import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { MESH_EXTENSIONS } from '../../solver/io/read/extensions.ts';
import { withStudyEnding } from '../backend/file-names.ts';
import type { FilePurpose, Suggestion } from '../backend/platform.ts';

// A filter's extension has no dot, and macOS looks only at the last one of a name.
const STUDIES = { name: 'Fissura studies', extensions: ['json'] };
const MESHES = { name: 'Meshes', extensions: MESH_EXTENSIONS };
const ALL = { name: 'All files', extensions: ['*'] };

/** Where the first dialog starts. `getPath` throws if the folder cannot be found, as on a network drive that is away. */
export function firstFolder(): string {
  try {
    return app.isPackaged ? app.getPath('documents') : process.cwd();
  } catch {
    return homedir();
  }
}

async function mayReplace(window: BrowserWindow, path: string): Promise<boolean> {
  const message = `${basename(path)} exists already. Replace it?`;
  const options = { message, buttons: ['Cancel', 'Replace'], defaultId: 0, cancelId: 0 };
  return (await dialog.showMessageBox(window, { type: 'warning', ...options })).response === 1;
}

/** The dialog has confirmed only the name that was typed, so one that `complete` changes is confirmed here. */
async function askWhereToSave(
  window: BrowserWindow,
  { folder, name }: Suggestion,
  filter: FileFilter,
  complete: (path: string) => string,
) {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(folder, name),
    filters: [filter],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) return null;
  const path = complete(filePath);
  return path === filePath || !existsSync(path) || (await mayReplace(window, path)) ? path : null;
}

export async function chooseFile(window: BrowserWindow, purpose: FilePurpose, suggestion: Suggestion) {
  if (purpose === 'save-study') return askWhereToSave(window, suggestion, STUDIES, withStudyEnding);
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: suggestion.folder,
    filters: [purpose === 'open-study' ? STUDIES : MESHES, ALL],
    properties: ['openFile'],
  });
  return canceled ? null : (filePaths[0] ?? null);
}

export async function deliverFile(
  window: BrowserWindow,
  suggestion: Suggestion,
  write: (path: string) => Promise<void>,
) {
  const ending = extname(suggestion.name);
  const filter = { name: `${ending.slice(1).toUpperCase()} files`, extensions: [ending.slice(1)] };
  const complete = (path: string) => (path.toLowerCase().endsWith(ending) ? path : path + ending);
  const path = await askWhereToSave(window, suggestion, filter, complete);
  if (path) await write(path);
  return path;
}
