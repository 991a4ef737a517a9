<!-- The answer to the question that the run asked. -->
<script setup lang="ts">
import { useRunStore } from '../stores/run.ts';
import GrowthAnswer from './answer/GrowthAnswer.vue';
import SolveAnswer from './answer/SolveAnswer.vue';
import SweepAnswer from './answer/SweepAnswer.vue';
import { useResultStore } from './store.ts';

const [run, results] = [useRunStore(), useResultStore()];
</script>

<template>
  <section class="answer" aria-label="Answer">
    <SweepAnswer v-if="results.sweep" :sweep="results.sweep" />
    <GrowthAnswer v-else-if="results.growth" :growth="results.growth" :running="run.status === 'running'" />
    <SolveAnswer v-else-if="results.solve" :result="results.solve" />
  </section>
</template>

<style scoped>
.answer {
  display: grid;
  gap: 6px;
  padding: 12px 14px;
  font-variant-numeric: tabular-nums;
}

.answer :deep(p) {
  margin: 0;
}

.answer :deep(dl) {
  display: grid;
  grid-template-columns: auto 1fr;
  align-items: baseline;
  gap: 2px 10px;
  margin: 0;
}

.answer :deep(dt) {
  color: var(--muted);
}

.answer :deep(dd) {
  margin: 0;
  overflow-wrap: anywhere;
}

.answer :deep(.link) {
  color: var(--accent);
}
</style>
