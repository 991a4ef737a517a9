<script setup lang="ts">
import type { MeshSummary } from '../../solver/results.ts';
import { formatCount } from '../results/format.ts';

defineProps<{ summary: MeshSummary }>();
</script>

<template>
  <p class="notice">
    {{ formatCount(summary.nodes) }} nodes<span v-for="(cells, type) in summary.cells" :key="type">
      · {{ formatCount(cells) }} {{ type }}</span
    >
  </p>
</template>
