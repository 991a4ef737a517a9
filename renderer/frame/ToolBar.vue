<script setup lang="ts">
import { Activity, ChartLine, FolderOpen, House, Moon, Play, Redo2, Save, Square, Sun, Undo2 } from 'lucide-vue-next';
import type { Component } from 'vue';
import type { Command } from '../../electron/commands.ts';
import { host } from '../host/index.ts';
import { useDocumentStore } from '../stores/document.ts';
import { useRunStore } from '../stores/run.ts';
import { useStudyStore } from '../stores/study.ts';
import { useSweepStore } from '../stores/sweep.ts';
import { useThemeStore } from '../stores/theme.ts';
import { execute, isEnabled, menuItemOf } from './commands.ts';
import ExportMenu from './ExportMenu.vue';
import IconButton from './IconButton.vue';
import MenuButton from './MenuButton.vue';
import RunProgress from './RunProgress.vue';
import { shortcutOf } from './shortcuts.ts';

/** The desktop has these in its own menu bar. */
const MENUS: Record<string, Command[]> = {
  File: ['new', 'open', 'save', 'saveAs', 'importMesh'],
  Edit: ['undo', 'redo'],
  Solve: ['run', 'grow', 'sweep', 'previewMesh', 'cancel'],
};
const BUTTONS: [Command, string, Component][] = [
  ['open', 'Open', FolderOpen],
  ['save', 'Save', Save],
  ['undo', 'Undo', Undo2],
  ['redo', 'Redo', Redo2],
];

const document = useDocumentStore();
const study = useStudyStore();
const sweep = useSweepStore();
const run = useRunStore();
const theme = useThemeStore();
</script>

<template>
  <header class="bar inline">
    <button class="button quiet" title="Templates and recent files" @click="execute('new')">
      <House :size="15" />Start page
    </button>
    <hr />
    <template v-if="host.kind === 'browser'">
      <MenuButton v-for="(commands, name) in MENUS" :key="name" :items="commands.map((command) => menuItemOf(command))">
        <button class="button quiet">{{ name }}</button>
      </MenuButton>
      <hr />
    </template>
    <IconButton
      v-for="[command, label, icon] in BUTTONS"
      :key="command"
      :label="label"
      :icon="icon"
      :shortcut="shortcutOf(command)"
      :disabled="!isEnabled(command)"
      @click="execute(command)"
    />
    <hr />
    <h1 class="truncated" :title="document.file?.path ?? undefined">
      {{ document.file?.name }} <span v-if="document.dirty" class="hint">· unsaved</span>
    </h1>
    <template v-if="run.job">
      <RunProgress />
      <button class="button" :title="shortcutOf('cancel')" @click="execute('cancel')">
        <Square :size="12" />Cancel
      </button>
    </template>
    <button v-if="study.draft.growth" class="button" @click="execute('grow')"><Activity :size="15" />Grow</button>
    <button v-if="sweep.variations.length" class="button" @click="execute('sweep')">
      <ChartLine :size="15" />Sweep
    </button>
    <button class="button primary run" :title="`Solve for K (${shortcutOf('run')})`" @click="execute('run')">
      <Play :size="13" fill="currentColor" />Run
    </button>
    <hr />
    <ExportMenu />
    <IconButton
      :label="theme.dark ? 'Light theme' : 'Dark theme'"
      :icon="theme.dark ? Sun : Moon"
      @click="theme.toggle()"
    />
  </header>
</template>

<style scoped>
.bar {
  flex: none;
  height: 42px;
  padding: 0 8px;
  border-bottom: 1px solid var(--border);
  background: var(--panel);
}
hr {
  height: 18px;
  margin: 0 4px;
  border: 0;
  border-left: 1px solid var(--border);
}
h1 {
  flex: 1;
  margin: 0 4px;
  font-size: 13px;
  font-weight: 600;
}
h1 .hint {
  font-weight: 400;
}
.run {
  padding: 0 18px;
}
</style>
