<script setup lang="ts">
import { ChevronRight, CircleAlert, Plus } from 'lucide-vue-next';
import { computed, nextTick, reactive, useTemplateRef, watch } from 'vue';
import { useProblemStore } from '../stores/problems.ts';
import { useSelectionStore } from '../stores/selection.ts';
import { useStudyStore } from '../stores/study.ts';
import { formatPath, startsWith } from '../study/paths.ts';
import { isItem, type Row } from './rows.ts';
import { useTreeStore } from './tree.ts';

const tree = useTreeStore();
const study = useStudyStore();
const selection = useSelectionStore();
const problems = useProblemStore();
const list = useTemplateRef('list');
const folded = reactive(new Set<string>());

const keyOf = (row: Row) => formatPath(row.path);
const holds = (parent: Row, row: Row) =>
  parent.level < row.level && !!parent.path.length && startsWith(row.path, parent.path);
const parents = computed(() => new Set(tree.rows.filter((row, k) => tree.rows[k + 1]?.level > row.level)));
const closed = computed(() => [...parents.value].filter((row) => folded.has(keyOf(row))));
const visible = computed(() => tree.rows.filter((row) => !closed.value.some((parent) => holds(parent, row))));
const faulty = computed(() => {
  const rows = problems.all.map(({ path }) => tree.rowOf(path));
  return new Set([...rows, ...closed.value.filter((parent) => rows.some((row) => holds(parent, row)))]);
});
const firstAdd = (row: Row) => Object.keys(row.add ?? {})[0];
const selectedElement = () => list.value?.querySelector<HTMLElement>('[aria-selected=true]');

function toggle(row: Row) {
  if (!folded.delete(keyOf(row))) folded.add(keyOf(row));
}

async function onKey(event: KeyboardEvent) {
  const row = tree.selected;
  const index = visible.value.indexOf(row);
  const goTo = (target?: Row) => target && selection.select(target.path);
  const isOpen = parents.value.has(row) && !folded.has(keyOf(row));
  const actions: Record<string, () => unknown> = {
    ArrowDown: () => goTo(visible.value[index + 1]),
    ArrowUp: () => goTo(visible.value[index - 1]),
    Home: () => goTo(visible.value[0]),
    End: () => goTo(visible.value.at(-1)),
    ArrowLeft: () => (isOpen ? toggle(row) : goTo(tree.rows.findLast((parent) => holds(parent, row)))),
    ArrowRight: () => folded.delete(keyOf(row)),
    Delete: () => isItem(row) && tree.remove(row),
    '+': () => tree.add(row, firstAdd(row)),
  };
  if (!actions[event.key] || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  actions[event.key]();
  await nextTick();
  selectedElement()?.focus();
}

async function reveal() {
  for (const parent of closed.value) if (holds(parent, tree.selected)) folded.delete(keyOf(parent));
  await nextTick();
  selectedElement()?.scrollIntoView({ block: 'nearest' });
}

watch(() => keyOf(tree.selected), reveal, { immediate: true });
watch(
  () => study.generation,
  () => folded.clear(),
);
</script>

<template>
  <div ref="list" class="tree" role="tree" aria-label="Model" @keydown="onKey">
    <div
      v-for="row in visible"
      :key="keyOf(row)"
      role="treeitem"
      :aria-label="row.label"
      :aria-description="faulty.has(row) ? 'has a problem' : row.detail"
      :aria-level="row.level"
      :aria-selected="row === tree.selected"
      :aria-expanded="parents.has(row) ? !folded.has(keyOf(row)) : undefined"
      :tabindex="row === tree.selected ? 0 : -1"
      @click="selection.select(row.path)"
    >
      <ChevronRight class="twist" :size="14" @click="toggle(row)" />
      <component :is="row.icon" class="icon" :size="14" />
      <span class="label truncated">{{ row.label }}</span>
      <span class="detail truncated">{{ row.detail }}</span>
      <CircleAlert v-if="faulty.has(row)" class="alert" :size="14" />
      <!-- A shortcut for the mouse; the keyboard has the + key and the buttons of the form. -->
      <span v-if="row.add" class="add" :title="`Add ${firstAdd(row)}`" @click.stop="tree.add(row, firstAdd(row))">
        <Plus :size="14" />
      </span>
    </div>
  </div>
</template>

<style scoped>
.tree {
  padding: 4px 6px;
  overflow-y: auto;
  user-select: none;
}
[role='treeitem'] {
  display: flex;
  align-items: center;
  gap: 5px;
  height: 21px;
  border-radius: var(--radius);
  cursor: default;
}
[role='treeitem']:hover {
  background: var(--hover);
}
[role='treeitem'][aria-selected='true'] {
  background: var(--accent-soft);
}
[aria-level='1'] .label {
  font-weight: 550;
}
[aria-level='2'] {
  padding-left: 16px;
}
[aria-level='3'] {
  padding-left: 32px;
}
.twist {
  visibility: hidden;
  margin-right: -3px;
  color: var(--muted);
}
[aria-expanded] .twist {
  visibility: visible;
}
[aria-expanded='true'] .twist {
  rotate: 90deg;
}
.icon,
.detail,
.add {
  color: var(--muted);
}
[aria-selected='true'] .icon {
  color: var(--accent);
}
.detail {
  flex: 1;
  font-size: 12px;
}
.alert {
  margin-right: 4px;
  color: var(--danger);
}
.add {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 100%;
  border-radius: var(--radius);
  cursor: pointer;
}
.add:hover {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
