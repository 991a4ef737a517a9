/** The model tree: which row is selected, and what can be done to a row. */
import { defineStore } from 'pinia';
import { computed, markRaw } from 'vue';
import { useSelectionStore } from '../stores/selection.ts';
import { useStudyStore } from '../stores/study.ts';
import { freshName } from '../study/names.ts';
import { startsWith, type Path } from '../study/paths.ts';
import { rowsOfStudy, type Row } from './rows.ts';

/** Keys that share the form of another. */
const SHOWN_WITH: Record<string, string> = { symmetry: 'supports', enrichment: 'mesh', rings: 'mesh' };

export const useTreeStore = defineStore('tree', () => {
  const study = useStudyStore();
  const selection = useSelectionStore();
  const rows = computed(() => rowsOfStudy().map((row) => markRaw(row)));

  /** The row whose form shows a place of the study. */
  function rowOf([key, ...rest]: Path): Row {
    const path = [SHOWN_WITH[key] ?? key, ...rest];
    return rows.value.findLast((row) => startsWith(path, row.path))!;
  }

  const selected = computed(() => rowOf(selection.path));

  function add(row: Row, what: string): void {
    selection.select(row.path);
    row.add?.[what]();
  }

  function remove({ path }: Row): void {
    study.set(path, undefined);
    selection.select(path.slice(0, -1));
  }

  function duplicate({ path }: Row): void {
    const list = path.slice(0, -1);
    const item = study.get<{ name?: string }>(path)!;
    study.add(list, item.name === undefined ? item : { ...item, name: freshName(item.name, study.get(list)) });
  }

  return { rows, selected, rowOf, add, remove, duplicate };
});
