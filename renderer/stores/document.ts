import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Draft, ImportedMesh, RecentFile, StudyDocument } from '../../electron/protocol.ts';
import type { Study } from '../../solver/study/schema.ts';
import { host } from '../host/index.ts';
import { isSame } from '../study/paths.ts';
import { useRunStore } from './run.ts';
import { useStudyStore } from './study.ts';

export type UnsavedAnswer = 'save' | 'discard' | 'cancel';

/** The open study as a file: where it lives, whether it is saved, and the ways to open another. */
export const useDocumentStore = defineStore('document', () => {
  const study = useStudyStore();
  const run = useRunStore();

  const file = shallowRef<{ path: string | null; name: string }>();
  /** The study as it was opened or last saved; undefined for recovered work, which is unsaved from the start. */
  const saved = shallowRef<Study>();
  const dirty = computed(() => !!file.value && !isSame(saved.value, study.draft));
  const showsStartPage = ref(false);
  const recent = shallowRef<RecentFile[]>([]);
  const recovered = shallowRef<Draft[]>([]);
  /** A mesh that was chosen or dropped, and awaits the import dialog's answers. */
  const meshToImport = shallowRef<ImportedMesh>();
  /** Set while the question about unsaved work is open. */
  const answerUnsaved = shallowRef<(answer: UnsavedAnswer) => void>();

  function show({ path, name, study: opened, outcome }: StudyDocument): void {
    study.load(opened);
    if (outcome) run.restore(outcome);
    file.value = { path, name };
    saved.value = study.draft;
    showsStartPage.value = false;
  }

  async function save(path = file.value?.path): Promise<boolean> {
    const { draft } = study;
    const resultId = isSame(run.outcome?.study, draft) ? run.outcome?.id : null;
    const written = await host.saveStudy({ study: draft, path, resultId });
    if (written) [file.value, saved.value] = [written, draft];
    return !!written;
  }

  /** Whether the open study may be dropped; it asks if there is unsaved work. */
  async function mayLeave(): Promise<boolean> {
    if (!dirty.value) return true;
    answerUnsaved.value?.('cancel');
    const answer = await new Promise<UnsavedAnswer>((resolve) => (answerUnsaved.value = resolve));
    answerUnsaved.value = undefined;
    return answer === 'save' ? save() : answer === 'discard';
  }

  async function replaceWith(document: StudyDocument): Promise<boolean> {
    const agreed = await mayLeave();
    if (agreed) show(document);
    return agreed;
  }

  const create = (created: Study) =>
    replaceWith({ path: null, name: created.title || 'Untitled', study: created, outcome: null });

  async function open(path?: string): Promise<void> {
    if (!(await mayLeave())) return;
    const document = await host.openStudy({ path });
    if (document) show(document);
  }

  async function openDropped(dropped: File): Promise<void> {
    const read = await host.openDropped(dropped).catch((error: Error) => {
      if (!error.message.includes(dropped.name)) error.message = `${dropped.name}: ${error.message}`;
      throw error;
    });
    if (read.kind === 'mesh') meshToImport.value = read.mesh;
    else await replaceWith(read.document);
  }

  async function chooseMesh(): Promise<void> {
    meshToImport.value = (await host.chooseMesh()) ?? undefined;
  }

  async function discard(draft: Draft): Promise<void> {
    recovered.value = recovered.value.filter(({ id }) => id !== draft.id);
    await host.discardDraft({ id: draft.id });
  }

  async function recover(draft: Draft): Promise<void> {
    if (!(await replaceWith({ ...draft, outcome: null }))) return;
    saved.value = undefined;
    await report(); // the new copy first, so that there is always one
    await discard(draft);
  }

  async function goToStartPage(): Promise<void> {
    showsStartPage.value = true;
    recent.value = await host.recentFiles();
  }

  async function forget({ path }: RecentFile): Promise<void> {
    recent.value = await host.forgetRecentFile({ path });
  }

  /** The backend keeps the recovery copy from this. */
  async function report(): Promise<void> {
    const state = file.value ? { ...file.value, study: study.draft, dirty: dirty.value } : null;
    document.title = state ? `${state.dirty ? '• ' : ''}${state.name} – Fissura` : 'Fissura';
    await host.reportDocument(state).catch(() => undefined); // a host that has gone is announced once, not per edit
  }
  watch([file, dirty, () => study.draft], report);

  const state = { file, dirty, showsStartPage, recent, recovered, meshToImport, answerUnsaved };
  const opening = { show, create, open, openDropped, chooseMesh, recover, discard, goToStartPage, forget };
  return { ...state, ...opening, save, mayLeave };
});
