<script setup lang="ts">
import { computed, ref } from 'vue';
import { useProblemStore } from '../stores/problems.ts';
import { useStudyStore } from '../stores/study.ts';
import { parameterNameProblem, removeParameter, renameParameter } from '../study/parameter-names.ts';
import { parameterUnits } from '../study/parameters.ts';
import RemoveButton from './fields/RemoveButton.vue';
import StudyScalar from './fields/StudyScalar.vue';

const study = useStudyStore();
const problems = useProblemStore();
const names = computed(() => Object.keys(study.draft.parameters ?? {}));
const units = computed(() => parameterUnits(study.draft));
/** A name is applied once it is complete: on the way, it might pass through one that formulas already use. */
const typing = ref<{ name: string; text: string }>();
const refusal = computed(() => {
  const { name, text } = typing.value ?? {};
  return text === undefined || text === name ? undefined : parameterNameProblem(text, names.value);
});

function rename() {
  if (typing.value && !refusal.value) study.replace(renameParameter(study.draft, typing.value.name, typing.value.text));
  typing.value = undefined;
}
</script>

<template>
  <div v-for="(name, k) in names" :key="k" class="inline">
    <input
      class="input name"
      :value="typing?.name === name ? typing.text : name"
      :aria-label="`Name of parameter ${k + 1}`"
      :aria-invalid="typing?.name === name && !!refusal"
      autocomplete="off"
      spellcheck="false"
      @input="typing = { name, text: ($event.target as HTMLInputElement).value.trim() }"
      @keydown.enter="rename"
      @blur="rename"
    />
    =
    <StudyScalar
      :path="['parameters', name]"
      :unit="units[name]"
      :aria-label="`Value of ${name}`"
      :title="problems.under(['parameters', name])[0]?.reason"
    />
    <RemoveButton :what="`parameter ${name}`" @click="study.replace(removeParameter(study.draft, name))" />
  </div>
  <p v-if="refusal" class="problem" role="alert">{{ refusal }}</p>
  <p class="hint">
    Any number field takes a formula of these, such as <code>width/2 - a</code>. Angles in formulas are in radians.
  </p>
</template>

<style scoped>
.name {
  width: 104px;
}
</style>
