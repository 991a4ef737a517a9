import { COMMANDS, type Command } from '../../electron/commands.ts';

const IS_MAC = navigator.platform.startsWith('Mac');
const SHORTCUTS = new Map<string, Command>([
  ['Mod+Y', 'redo'],
  ...Object.entries(COMMANDS).flatMap(([name, command]) =>
    'shortcut' in command ? [[command.shortcut, name as Command] as const] : [],
  ),
]);

/** As it is written on this computer's keys. */
export function shortcutOf(name: Command): string | undefined {
  const command = COMMANDS[name];
  return 'shortcut' in command ? command.shortcut.replace('Mod+', IS_MAC ? '⌘' : 'Ctrl+') : undefined;
}

export function commandOf(event: KeyboardEvent): Command | undefined {
  if (!(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey) return undefined;
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  return SHORTCUTS.get(`Mod+${event.shiftKey && key !== '.' ? 'Shift+' : ''}${key}`);
}
