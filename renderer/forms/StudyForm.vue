<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Units } from '../../solver/study/model.ts';
import { LENGTH_UNITS, STRESS_UNITS, type Study } from '../../solver/study/schema.ts';
import { convertUnits, unitLabel } from '../../solver/study/units.ts';
import { useMeshStore } from '../stores/mesh.ts';
import { useStudyStore } from '../stores/study.ts';
import { ANALYSIS_LABELS, changeAnalysis } from '../study/analysis.ts';
import { describeUnconverted } from '../study/labels.ts';
import ChoiceField from './fields/ChoiceField.vue';
import FieldRow from './fields/FieldRow.vue';
import NumberField from './fields/NumberField.vue';
import { asOptions } from './fields/options.ts';

const HINTS = {
  'plane-stress': 'For thin sheet.',
  'plane-strain': 'For thick sections.',
  axisymmetric: 'x is the radius, y the axis.',
  '3d': '',
};

const study = useStudyStore();
const mesh = useMeshStore();
const convertsValues = ref(true);
/** What the last change of analysis or units could not do. It is shown until the study changes again. */
const report = shallowRef<{ of: Study; notes: string[] }>();
const notes = computed(() => (report.value?.of === study.draft ? report.value.notes : []));

function chooseAnalysis(analysis: Study['analysis']) {
  let notes: string[] = [];
  study.edit((draft) => (notes = changeAnalysis(draft, analysis, mesh.site)));
  report.value = { of: study.draft, notes };
}

function chooseUnits(change: Partial<Units>) {
  const units = { ...study.draft.units, ...change };
  if (!convertsValues.value) return study.set(['units'], units);
  const { study: converted, unconverted } = convertUnits(study.draft, units);
  study.replace(converted);
  report.value = { of: study.draft, notes: unconverted.map((path) => describeUnconverted(path, units)) };
}

const setTitle = (event: Event) => study.set(['title'], (event.target as HTMLInputElement).value || undefined, 'title');
</script>

<template>
  <FieldRow v-slot="{ control }" label="Title" :path="['title']">
    <input v-bind="control" class="input" :value="study.draft.title" autocomplete="off" @input="setTitle" />
  </FieldRow>
  <ChoiceField
    label="Analysis"
    :path="['analysis']"
    :value="study.draft.analysis"
    :options="ANALYSIS_LABELS"
    :hint="HINTS[study.draft.analysis]"
    @choose="chooseAnalysis"
  />
  <NumberField
    v-if="study.draft.analysis.startsWith('plane') || study.draft.thickness !== undefined"
    label="Thickness"
    :path="['thickness']"
    quantity="length"
    placeholder="1"
  />
  <p v-for="note in notes" :key="note" class="notice warning" role="status">{{ note }}</p>
  <h3 class="caption">Units</h3>
  <ChoiceField
    label="Length unit"
    :value="study.draft.units.length"
    :options="asOptions(LENGTH_UNITS)"
    @choose="(length) => chooseUnits({ length })"
  />
  <ChoiceField
    label="Stress unit"
    :value="study.draft.units.stress"
    :options="asOptions(STRESS_UNITS)"
    :hint="`Force in ${unitLabel('force', study.draft.units)}, K in ${unitLabel('K', study.draft.units)}.`"
    @choose="(stress) => chooseUnits({ stress })"
  />
  <label class="check"><input v-model="convertsValues" type="checkbox" />Convert the values when a unit changes</label>
</template>
