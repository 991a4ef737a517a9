<script setup lang="ts">
/** The form of the row that is selected in the tree. */
import { Copy, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import IconButton from '../frame/IconButton.vue';
import { useProblemStore } from '../stores/problems.ts';
import { useStudyStore } from '../stores/study.ts';
import { formatPath } from '../study/paths.ts';
import AddButton from './fields/AddButton.vue';
import { isItem } from './rows.ts';
import { useTreeStore } from './tree.ts';

const tree = useTreeStore();
const study = useStudyStore();
const problems = useProblemStore();
const row = computed(() => tree.selected);
const ownProblems = computed(() => problems.withoutField.filter(({ path }) => tree.rowOf(path) === row.value));
</script>

<template>
  <section class="panel" aria-label="Form">
    <header class="inline">
      <h2 class="truncated">{{ row.label }}</h2>
      <template v-if="isItem(row)">
        <IconButton label="Duplicate" :icon="Copy" @click="tree.duplicate(row)" />
        <IconButton label="Delete" :icon="Trash2" @click="tree.remove(row)" />
      </template>
    </header>
    <div :key="`${study.generation} ${formatPath(row.path)}`" class="stack body">
      <component :is="row.form" v-if="row.form" v-bind="isItem(row) ? { path: row.path } : {}" />
      <p v-if="row.hint" class="hint">{{ row.hint }}</p>
      <div v-if="row.add" class="inline">
        <AddButton v-for="(_, what) in row.add" :key="what" :what="what" @click="tree.add(row, what)" />
      </div>
    </div>
    <footer v-if="ownProblems.length" class="stack">
      <p v-for="({ reason }, k) in ownProblems.slice(0, 2)" :key="k" class="notice danger">{{ reason }}</p>
    </footer>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
header {
  flex: none;
  height: 32px;
  padding: 0 6px 0 12px;
  border-bottom: 1px solid var(--border);
  background: var(--raised);
}
h2 {
  flex: 1;
  margin: 0;
  font-size: 13px;
  font-weight: 600;
}
.body {
  padding: 10px 12px 14px;
  overflow-y: auto;
}
footer {
  padding: 4px 12px 10px;
}
</style>
