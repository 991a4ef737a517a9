<script setup lang="ts">
/** The parameters, always at hand. They stand above the answer so that nothing moves a slider while it is held. */
import { computed } from 'vue';
import { useRunStore } from '../stores/run.ts';
import { useStudyStore } from '../stores/study.ts';
import { wordsInFormulas } from '../study/parameter-names.ts';
import { parameterUnits } from '../study/parameters.ts';
import ParameterSlider from './ParameterSlider.vue';

const run = useRunStore();
const study = useStudyStore();
const units = computed(() => parameterUnits(study.draft));
const used = computed(() => wordsInFormulas(study.draft));
</script>

<template>
  <section v-if="Object.keys(units).length" aria-label="Parameters">
    <h2 class="caption">Parameters</h2>
    <span class="hint">{{ run.canFollow ? 'K follows the sliders' : '' }}</span>
    <ParameterSlider
      v-for="(unit, name) in units"
      :key="`${study.generation} ${name}`"
      :name="name"
      :unit="unit"
      :unused="!used.has(name)"
    />
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: fit-content(90px) 96px minmax(0, 1fr);
  align-items: center;
  gap: 2px 8px;
  max-height: 47%;
  padding: 8px 12px 10px;
  overflow-y: auto;
  border-bottom: 1px solid var(--border);
}
h2,
section > .hint {
  grid-area: 1 / 1 / 2 / -1;
}
section > .hint {
  font-size: 11px;
  text-align: right;
}
</style>
