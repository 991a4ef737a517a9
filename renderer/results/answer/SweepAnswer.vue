<script setup lang="ts">
import { computed } from 'vue';
import type { SweepResult } from '../../../solver/results.ts';
import { highest } from '../factors.ts';
import { formatNumber } from '../format.ts';
import { describeValues } from '../plots/charts.ts';
import { useResultStore } from '../store.ts';
import AnswerHeadline from './AnswerHeadline.vue';

const props = defineProps<{ sweep: SweepResult }>();
const results = useResultStore();

const first = computed(() => props.sweep.parameters[0]);
const peak = computed(() => highest(props.sweep.runs, (run) => run.K));
const failed = computed(() => props.sweep.runs.filter((run) => run.failure).length);
const only = computed(() =>
  props.sweep.critical.length === 1 && props.sweep.parameters.length === 1 ? props.sweep.critical[0] : undefined,
);

const withoutCritical = computed(() => {
  const shares = props.sweep.runs.flatMap((run) => run.utilisation ?? []);
  if (shares.length === 0) return 'Give the material a toughness to find the critical value.';
  if (shares.every((share) => share < 1)) return 'K stays under the toughness over this range.';
  return shares.every((share) => share >= 1) ? 'K is above the toughness over this whole range.' : '';
});
</script>

<template>
  <template v-if="only">
    <AnswerHeadline
      caption="Critical value"
      :symbol="first"
      :value="formatNumber(only[first], 4)"
      :unit="results.parameterUnit(first)"
    />
    <p>There K reaches the toughness.</p>
  </template>
  <AnswerHeadline v-else caption="Largest K of the sweep" :value="formatNumber(peak?.K)" :unit="results.unit('K')" />
  <dl>
    <template v-if="peak">
      <dt>{{ only ? 'Largest K' : 'Where' }}</dt>
      <dd>
        {{ only ? `${formatNumber(peak.K)} ${results.unit('K')} at` : '' }}
        {{ describeValues(peak.values, sweep.parameters) }}
      </dd>
    </template>
    <template v-for="(values, k) in only ? [] : sweep.critical" :key="k">
      <dt>Critical</dt>
      <dd>{{ describeValues(values, sweep.parameters) }}</dd>
    </template>
    <dt>Solved</dt>
    <dd>
      {{ sweep.runs.length - failed }} values<span v-if="failed" class="problem">; {{ failed }} failed (see Runs)</span>
    </dd>
  </dl>
  <p v-if="peak && sweep.critical.length === 0" class="hint">{{ withoutCritical }}</p>
</template>
