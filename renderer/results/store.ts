/** The finished or running result as the view, the card and the panel all read it. */
import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { unitOf } from '../../solver/post/column-units.ts';
import type { FactorRow } from '../../solver/results.ts';
import { useRunStore } from '../stores/run.ts';
import { useSelectionStore } from '../stores/selection.ts';
import { parameterUnits } from '../study/parameters.ts';
import { commonToughness, peakOf } from './factors.ts';

export const useResultStore = defineStore('result', () => {
  const run = useRunStore();
  const selection = useSelectionStore();

  const model = computed(() => run.solvedModel);
  const dim = computed(() => model.value?.dim ?? 2);
  const growth = computed(() => run.growth);
  const sweep = computed(() => run.sweep);
  const solve = computed(() => growth.value ?? run.result);
  const factors = computed<FactorRow[]>(() => (sweep.value ?? solve.value)?.factors ?? []);
  /** Names the cracked mesh that the backend keeps, if there is one. */
  const meshId = computed(() => run.resultId);

  /** The rows that go with the cracked mesh: of a growth, those of the last step. */
  const finalFactors = computed<FactorRow[]>(() => {
    const last = growth.value?.factors.at(-1)?.step;
    return growth.value?.factors.filter((row) => row.step === last) ?? solve.value?.factors ?? [];
  });

  const loadCases = computed(() => {
    const names = model.value?.loadCases.map(({ name }) => name) ?? [];
    return growth.value && model.value?.growth ? [names[model.value.growth.loadCase]] : names;
  });

  const loadCase = computed({
    get: () => loadCases.value[selection.loadCase] ?? loadCases.value[0],
    set: (name) => (selection.loadCase = model.value?.loadCases.findIndex((each) => each.name === name) ?? 0),
  });

  /** The row that the user chose in the table or the card; the view marks it. */
  const chosen = shallowRef<FactorRow>();
  watch(factors, () => (chosen.value = undefined));

  /** The node that the user chose in the view or the table, as an index into the cracked mesh. */
  const node = shallowRef<number>();
  watch(meshId, () => (node.value = undefined), { flush: 'sync' });

  function choose(row: FactorRow): void {
    chosen.value = row;
    loadCase.value = row.loadCase;
  }

  /** The row that the plots of one front or one point are about. */
  const focus = computed(() => {
    const rows = finalFactors.value.filter((row) => row.loadCase === loadCase.value);
    const { crack, front, point } = chosen.value ?? {};
    return rows.find((row) => row.crack === crack && row.front === front && row.point === point) ?? peakOf(rows);
  });

  const toughness = computed(() => commonToughness(factors.value));

  /** Where the study's use of a parameter tells its unit. */
  const parameterUnit = (name: string): string => (run.solvedStudy && parameterUnits(run.solvedStudy)[name]) ?? '';
  const unit = (column: string): string => (model.value ? unitOf(column, model.value.units) : '');

  // prettier-ignore
  return { model, dim, solve, growth, sweep, factors, finalFactors, meshId, loadCases, loadCase, chosen, node, focus, toughness, choose, unit, parameterUnit };
});
