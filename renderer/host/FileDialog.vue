<script setup lang="ts">
import { FileText, Folder } from 'lucide-vue-next';
import { onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { FileDialogRequest, FolderListing } from '../../electron/browser/protocol.ts';
import ModalDialog from '../frame/ModalDialog.vue';
import { formatTime } from '../study/numbers.ts';
import type { DialogCalls } from './file-dialog.ts';

const WORDING = {
  'open-study': { title: 'Open a study', action: 'Open', none: 'No studies in this folder.' },
  'save-study': { title: 'Save the study', action: 'Save', none: 'No studies in this folder.' },
  'open-mesh': { title: 'Import a mesh', action: 'Open', none: 'No meshes in this folder.' },
};

const { request, calls } = defineProps<{ request: FileDialogRequest; calls: DialogCalls }>();
const emit = defineEmits<{ done: [] }>();

const wording = WORDING[request.purpose];
const nameField = useTemplateRef('nameField');
const listing = shallowRef<FolderListing>();
const name = ref(request.name);
const problem = ref('');
const toReplace = ref('');

async function attempt(action: () => Promise<void>) {
  problem.value = toReplace.value = '';
  await action().catch((error: Error) => (problem.value = error.message));
}

async function enter(folder: string) {
  await attempt(async () => void (listing.value = await calls.listFolder({ folder })));
  nameField.value?.focus();
}

function submit() {
  const answer = { folder: listing.value?.folder ?? request.folder, name: name.value, replace: !!toReplace.value };
  return attempt(async () => {
    const step = await calls.answerDialog(answer);
    if (step.next === 'close') emit('done');
    else if (step.next === 'confirm') toReplace.value = step.name;
    else await enter(step.folder).then(() => (name.value = request.name));
  });
}

function cancel() {
  calls.answerDialog(null).catch(() => undefined); // it must close even if the host has gone
  emit('done');
}

const size = (bytes: number) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

watch(name, () => (toReplace.value = ''));
onMounted(() => {
  nameField.value?.select();
  void enter(request.folder);
});
</script>

<template>
  <ModalDialog class="file-dialog" :title="wording.title" @cancel="cancel">
    <nav class="trail" aria-label="Folder">
      <button v-for="place in listing?.trail" :key="place.path" class="button quiet" @click="enter(place.path)">
        {{ place.name }}
      </button>
    </nav>
    <div class="browser">
      <nav aria-label="Places">
        <button
          v-for="place in listing?.shortcuts"
          :key="place.path"
          class="button quiet"
          :title="place.path"
          @click="enter(place.path)"
        >
          <Folder :size="15" /><span class="truncated">{{ place.name }}</span>
        </button>
      </nav>
      <div>
        <template v-for="entry in listing?.entries" :key="entry.path">
          <button v-if="entry.isFolder" class="button quiet" @click="enter(entry.path)">
            <Folder :size="15" class="folder" /><span class="truncated">{{ entry.name }}</span>
          </button>
          <button
            v-else
            class="button quiet"
            :aria-pressed="entry.name === name"
            @click="name = entry.name"
            @dblclick="submit"
            @keydown.enter.prevent="((name = entry.name), submit())"
          >
            <FileText :size="15" /><span class="truncated">{{ entry.name }}</span>
            <span class="hint">{{ size(entry.bytes) }} · {{ formatTime(entry.modifiedAt) }}</span>
          </button>
        </template>
        <p v-if="listing?.entries.length === 0" class="hint">{{ wording.none }}</p>
      </div>
    </div>
    <form id="file-dialog" class="inline" @submit.prevent="submit">
      <label for="file-dialog-name">File name</label>
      <input
        id="file-dialog-name"
        ref="nameField"
        v-model="name"
        class="input"
        placeholder="A name or a path"
        autocomplete="off"
        autofocus
      />
    </form>
    <template #buttons>
      <p class="problem" role="alert">{{ toReplace ? `${toReplace} exists already. Replace it?` : problem }}</p>
      <button class="button" @click="cancel">Cancel</button>
      <button class="button primary" form="file-dialog" :disabled="!name.trim()">
        {{ toReplace ? 'Replace' : wording.action }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.file-dialog {
  width: min(760px, 90vw);
}
.trail {
  display: flex;
  flex-wrap: wrap;
  min-height: 28px;
}
.trail .button {
  padding: 0 4px;
}
.trail .button:not(:last-child)::after {
  content: '›';
  color: var(--muted);
}
.trail .button:last-child {
  font-weight: 600;
}
.browser {
  display: grid;
  grid-template-columns: 170px minmax(0, 1fr);
  height: min(340px, 50vh);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
}
.browser > * {
  overflow-y: auto;
  padding: 4px;
}
.browser nav {
  border-right: 1px solid var(--border-strong);
}
.browser .button {
  display: flex;
  width: 100%;
  text-align: left;
}
.browser p {
  margin: 12px;
  text-align: center;
}
.folder {
  color: var(--accent);
}
form {
  gap: 10px;
}
.truncated,
.input,
.problem {
  flex: 1;
}
</style>
