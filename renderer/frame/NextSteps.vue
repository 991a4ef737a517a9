<script setup lang="ts">
/** Stands where the answer will be, and says what is left to do. A template's picture explains its parameters. */
import { computed } from 'vue';
import { useTreeStore } from '../forms/tree.ts';
import { TEMPLATES } from '../start/templates.ts';
import { useStudyStore } from '../stores/study.ts';
import { useSweepStore } from '../stores/sweep.ts';
import { loadsOf, supportsOf } from '../study/names.ts';

const study = useStudyStore();
const sweep = useSweepStore();
const tree = useTreeStore();

const template = computed(() => TEMPLATES.find((other) => other.study.title === study.draft.title));
const hasCrack = computed(() => study.draft.cracks.length > 0);
const hasLoad = computed(() => loadsOf(study.draft).length + supportsOf(study.draft).length > 0);
</script>

<template>
  <img v-if="template" :src="template.picture" :alt="template.description" />
  <h2 v-else class="caption">Next</h2>
  <p v-if="!hasCrack">
    <button class="link" @click="tree.add(tree.rowOf(['cracks']), 'crack')">Put in a crack</button>, then set its size
    and place in its form.
  </p>
  <p v-if="!hasLoad">Click a face in the view to load or hold it.</p>
  <p v-if="hasCrack && hasLoad">
    Set your sizes, load and material, then press Run for K<template v-if="study.draft.growth"
      >, or Grow for the life</template
    ><template v-if="sweep.variations.length">, or Sweep for its curve</template>.
  </p>
</template>

<style scoped>
img {
  align-self: center;
  width: 220px;
  margin: 6px 0;
}
p {
  margin: 0;
}
</style>
