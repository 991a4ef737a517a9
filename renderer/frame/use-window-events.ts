/** Connects the window to the commands: keys, the desktop's menu, and dropped files. */
import { ref } from 'vue';
import type { Command } from '../../electron/commands.ts';
import { host } from '../host/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useStudyStore } from '../stores/study.ts';
import { execute } from './commands.ts';
import { complain } from './notify.ts';
import { commandOf } from './shortcuts.ts';

const isDialogOpen = () => [...document.querySelectorAll('dialog')].some(({ open }) => open);
const carriesFiles = (event: DragEvent) => !!event.dataTransfer?.types.includes('Files');

/** In a text box that is no part of the study, such as a table's filter, Undo is the box's own. */
function hasOwnUndo(target: Element | null): boolean {
  return (
    target instanceof HTMLInputElement &&
    ['text', 'search'].includes(target.type) &&
    (!target.closest('[data-study]') || !!target.closest('[data-not-study]'))
  );
}

/** On macOS a text box undoes nothing unless it is told to, so keys and the menu both come through here. */
function perform(command: Command): void {
  if ((command === 'undo' || command === 'redo') && hasOwnUndo(document.activeElement)) document.execCommand(command);
  else if (!isDialogOpen()) void execute(command);
}

function onKey(event: KeyboardEvent): void {
  const command = commandOf(event);
  if (!command) return;
  event.preventDefault();
  perform(command);
}

export function useWindowEvents() {
  const { open, openDropped } = useDocumentStore();
  const isDraggingFile = ref(false);

  addEventListener('keydown', onKey);
  addEventListener('focusout', () => useStudyStore().endGesture());
  addEventListener('dragover', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    isDraggingFile.value = !isDialogOpen();
  });
  addEventListener('dragleave', (event) => event.relatedTarget || (isDraggingFile.value = false));
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    isDraggingFile.value = false;
    if (!file) return;
    event.preventDefault();
    if (!isDialogOpen()) openDropped(file).catch(complain);
  });

  host.on('command', perform);
  host.on('openRequest', ({ path }) => void open(path).catch(complain));
  host.on('disconnected', complain);

  return { isDraggingFile };
}
