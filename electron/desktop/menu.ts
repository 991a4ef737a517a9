import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { VERSION } from '../../solver/version.ts';
import { COMMANDS, type Command } from '../commands.ts';

const separator: Item = { type: 'separator' };
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));
const editRoles = () => roles('cut', 'copy', 'paste', 'selectAll');

function menuTemplate(send: (command: Command) => void): Item[] {
  // The page handles the shortcuts. On macOS, where they are always registered, it sees each key before the menu does.
  const items = (...commands: Command[]): Item[] =>
    commands.map((command) => {
      const { label, shortcut }: { label: string; shortcut?: string } = COMMANDS[command];
      const accelerator = shortcut?.replace('Mod', 'CommandOrControl');
      return { label, accelerator, registerAccelerator: false, click: () => send(command) };
    });
  const isMac = process.platform === 'darwin';
  const exports: Item = {
    label: 'Export',
    submenu: items('exportCsv', 'exportXlsx', 'exportVtu', 'exportHtml', 'exportPng'),
  };
  const file = [...items('new', 'open', 'save', 'saveAs'), separator, ...items('importMesh'), exports, separator];
  return [
    ...(isMac ? roles('appMenu') : []),
    { label: '&File', submenu: [...file, ...roles(isMac ? 'close' : 'quit')] },
    { label: '&Edit', submenu: [...items('undo', 'redo'), separator, ...editRoles()] },
    { label: '&Run', submenu: [...items('run', 'grow', 'sweep', 'previewMesh'), separator, ...items('cancel')] },
    { label: '&View', submenu: [...roles('zoomIn', 'zoomOut', 'resetZoom'), separator, ...roles('togglefullscreen')] },
    isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: roles('about') },
  ];
}

export function setUpMenu(send: (command: Command) => void): void {
  app.setAboutPanelOptions({ applicationName: 'Fissura', applicationVersion: VERSION });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(send)));
  // Unlike a browser, Electron gives a text box no menu of its own.
  app.on('web-contents-created', (_event, contents) => {
    contents.on('context-menu', (_click, { isEditable }) => isEditable && Menu.buildFromTemplate(editRoles()).popup());
  });
}
