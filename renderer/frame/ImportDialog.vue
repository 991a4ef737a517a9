<script setup lang="ts">
/** Shows what a mesh file holds, and asks what it does not say: its unit and the kind of analysis. */
import { computed, reactive, ref } from 'vue';
import type { ImportedMesh } from '../../electron/protocol.ts';
import { LENGTH_UNITS, STRESS_UNITS } from '../../solver/study/schema.ts';
import ChoiceField from '../forms/fields/ChoiceField.vue';
import { asOptions } from '../forms/fields/options.ts';
import MeshFacts from '../forms/MeshFacts.vue';
import { useDocumentStore } from '../stores/document.ts';
import { useMeshStore } from '../stores/mesh.ts';
import { useSelectionStore } from '../stores/selection.ts';
import { useStudyStore } from '../stores/study.ts';
import { ANALYSIS_LABELS } from '../study/analysis.ts';
import { blankStudy } from '../study/defaults.ts';
import { canRefine, withImportedBody, type ImportChoices } from '../study/import.ts';
import { formatRounded } from '../study/numbers.ts';
import { dimensionOf } from '../study/site.ts';
import ModalDialog from './ModalDialog.vue';

const TARGETS = { new: 'A new study', open: 'This study, in place of its body' };

const { mesh } = defineProps<{ mesh: ImportedMesh }>();
const document = useDocumentStore();
const study = useStudyStore();
const selection = useSelectionStore();

const hasOpenStudy = !!document.file && !document.showsStartPage;
const target = ref<keyof typeof TARGETS>(hasOpenStudy && selection.path[0] === 'body' ? 'open' : 'new');
const analyses = Object.fromEntries(
  Object.entries(ANALYSIS_LABELS).filter(([key]) => (key === '3d') === (mesh.dim === 3)),
);
const template = hasOpenStudy ? study.draft : blankStudy();
const choices = reactive<ImportChoices>({
  units: { ...template.units },
  analysis: dimensionOf(template) === mesh.dim ? template.analysis : mesh.dim === 3 ? '3d' : 'plane-strain',
  refine: canRefine(mesh),
});
const size = computed(() => {
  const spans = mesh.min.slice(0, mesh.dim).map((least, axis) => formatRounded(mesh.max[axis] - least));
  return `The body then measures ${spans.join(' × ')} ${choices.units.length}.`;
});

const imported = computed(() => {
  const blank = { ...blankStudy(choices.analysis), title: mesh.name.replace(/\.[^.]*$/, '') };
  return withImportedBody(target.value === 'open' ? study.draft : blank, mesh, {
    ...choices,
    units: { ...choices.units },
  });
});

const close = () => (document.meshToImport = undefined);

async function accept() {
  const made = imported.value.study;
  close();
  if (target.value === 'open') study.replace(made);
  else if (!(await document.create(made))) return;
  useMeshStore().remember(mesh);
  selection.select(['body']);
}
</script>

<template>
  <ModalDialog :title="`Import ${mesh.name}`" @cancel="close">
    <MeshFacts :summary="mesh.summary" />
    <div v-if="mesh.groups.length" class="groups">
      <table aria-label="Groups">
        <thead>
          <tr>
            <th v-for="heading in ['Group', 'Cells', 'Faces', 'Nodes']" :key="heading">{{ heading }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, cells, faces, nodes } in mesh.groups" :key="name">
            <td v-for="(value, k) in [name, cells, faces, nodes]" :key="k">{{ value || '' }}</td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-else class="notice warning">
      The file names no groups, so loads and supports can go only on points or the whole boundary.
    </p>
    <ChoiceField v-if="hasOpenStudy" label="Import into" :value="target" :options="TARGETS" @choose="target = $event" />
    <ChoiceField
      label="Coordinates are in"
      :value="choices.units.length"
      :options="asOptions(LENGTH_UNITS)"
      :hint="size"
      @choose="choices.units.length = $event"
    />
    <ChoiceField
      label="Stresses are in"
      :value="choices.units.stress"
      :options="asOptions(STRESS_UNITS)"
      @choose="choices.units.stress = $event"
    />
    <ChoiceField
      v-if="mesh.dim === 2"
      label="Kind of analysis"
      :value="choices.analysis"
      :options="analyses"
      @choose="choices.analysis = $event"
    />
    <label v-if="canRefine(mesh)" class="check">
      <input v-model="choices.refine" type="checkbox" />Refine around the cracks, and estimate the error
    </label>
    <p v-else class="hint">Only triangles and tetrahedra can be refined, so this mesh is used as it is.</p>
    <p v-for="note in imported.notes" :key="note" class="notice warning" role="status">{{ note }}</p>
    <template #buttons>
      <button class="button" @click="close">Cancel</button>
      <button class="button primary" autofocus @click="accept">Import</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.groups {
  max-height: 170px;
  overflow-y: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}
th,
td {
  padding: 2px 9px;
  text-align: right;
}
th {
  position: sticky;
  top: 0;
  background: var(--raised);
  font-weight: 600;
}
tr > :first-child {
  text-align: left;
  overflow-wrap: anywhere;
}
</style>
