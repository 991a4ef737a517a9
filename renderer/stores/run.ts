import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Failure, Outcome, Tables } from '../../electron/protocol.ts';
import type { GrowthResult, Progress, SweepResult } from '../../solver/results.ts';
import { resolveStudy } from '../../solver/study/resolve.ts';
import type { Study } from '../../solver/study/schema.ts';
import { host, HostError } from '../host/index.ts';
import { isSame } from '../study/paths.ts';
import { useStudyStore } from './study.ts';

/** The finished steps of a growth or a sweep that is still under way. */
type Steps = { study: Study } & (
  { kind: 'grow'; result: Tables<GrowthResult> } | { kind: 'sweep'; result: SweepResult }
);

function toFailure(error: unknown): Failure {
  if (error instanceof HostError) return error;
  return { kind: 'internal', message: String(error), path: '', reason: String(error) };
}

/** The run under way, and the last results. */
export const useRunStore = defineStore('run', () => {
  const study = useStudyStore();
  const job = shallowRef<{ kind: Outcome['kind']; study: Study; startedAt: number }>();
  const progress = shallowRef<Progress>();
  const outcome = shallowRef<Outcome>();
  const steps = shallowRef<Steps>();
  const lastFailure = shallowRef<{ failure: Failure; study: Study }>();
  /** True while results follow a slider. */
  const live = ref(false);

  /** A fault of the input stops counting once the study is changed. */
  const failure = computed(() => {
    const last = lastFailure.value;
    return last?.failure.kind === 'input' && last.study !== study.draft ? undefined : last?.failure;
  });
  const failed = computed(() => failure.value !== undefined && failure.value.kind !== 'cancelled');
  const status = computed(() => (job.value ? 'running' : failed.value ? 'failed' : 'idle'));

  const shown = computed(() => steps.value ?? outcome.value);
  const solvedStudy = computed(() => shown.value?.study);
  const solvedModel = computed(() => solvedStudy.value && resolveStudy(solvedStudy.value));
  const outOfDate = computed(() => !!shown.value && !live.value && !isSame(solvedStudy.value, study.draft));
  const result = computed(() => (shown.value?.kind === 'sweep' ? undefined : shown.value?.result));
  const growth = computed(() => (shown.value?.kind === 'grow' ? shown.value.result : undefined));
  const sweep = computed(() => (shown.value?.kind === 'sweep' ? shown.value.result : undefined));
  const warnings = computed(() => shown.value?.result.warnings ?? []);
  /** For `host.display`; undefined when the results shown have no cracked mesh. */
  const resultId = computed(() => (!steps.value && outcome.value?.hasMesh ? outcome.value.id : undefined));

  /** A 3D solve is too slow to follow a slider, and a growth or a sweep too costly to replace unasked. */
  const canFollow = computed(() => study.draft.analysis !== '3d' && !growth.value && !sweep.value);

  async function start(kind: Outcome['kind'], call: (study: Study) => Promise<Outcome>): Promise<void> {
    const started = (job.value = { kind, study: study.draft, startedAt: Date.now() });
    progress.value = { stage: 'Starting', fraction: 0 };
    lastFailure.value = undefined;
    try {
      const answer = await call(started.study);
      if (job.value === started) outcome.value = { ...answer, study: started.study };
    } catch (error) {
      if (job.value === started) lastFailure.value = { failure: toFailure(error), study: started.study };
    }
    if (job.value === started) job.value = progress.value = steps.value = undefined;
  }

  const solve = () => start('solve', (study) => host.solve({ study }));
  const grow = () => start('grow', (study) => host.grow({ study }));
  const vary = (entries: string[]) => start('sweep', (study) => host.sweep({ study, vary: entries }));

  /** Solves until the results have caught up with the study, which may change meanwhile. Each solve runs to its end. */
  async function follow(): Promise<void> {
    if (live.value) return;
    const { generation } = study;
    const mayGoOn = () => generation === study.generation && !job.value && !study.problems.length;
    live.value = true;
    for (let tried; tried !== study.draft && mayGoOn();) {
      tried = study.draft;
      await solve();
      if (lastFailure.value && lastFailure.value.failure.kind !== 'input') break;
    }
    live.value = false;
  }

  function restore(stored: Outcome): void {
    outcome.value = stored;
  }

  function cancel(): void {
    if (job.value) host.cancel().catch(() => undefined); // a host that has gone fails the run itself
  }

  function reset(): void {
    cancel();
    job.value = progress.value = steps.value = outcome.value = lastFailure.value = undefined;
  }
  watch(() => study.generation, reset, { flush: 'sync' });

  host.on('progress', (report) => job.value && (progress.value = report));
  host.on('growthStep', (result) => {
    if (job.value?.kind === 'grow') steps.value = { kind: 'grow', study: job.value.study, result };
  });
  host.on('sweepStep', (result) => {
    if (job.value?.kind === 'sweep') steps.value = { kind: 'sweep', study: job.value.study, result };
  });

  const results = { outcome, result, resultId, growth, sweep, warnings, solvedStudy, solvedModel, outOfDate };
  return { job, status, progress, failure, live, canFollow, ...results, solve, grow, vary, follow, restore, cancel };
});
