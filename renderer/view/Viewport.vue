<!-- The view of the model or of its results, with its toolbar. -->
<script setup lang="ts">
import { computed, onScopeDispose, useTemplateRef, watch } from 'vue';
import { exportPicture } from '../frame/exports.ts';
import { useResultStore } from '../results/store.ts';
import { useMeshStore } from '../stores/mesh.ts';
import { provideSnapshot } from '../stores/snapshot.ts';
import { useStudyStore } from '../stores/study.ts';
import CameraButtons from './CameraButtons.vue';
import type { Box } from './geometry/box.ts';
import EditingLayer from './model/EditingLayer.vue';
import ModelControls from './model/ModelControls.vue';
import ModelLayer from './model/ModelLayer.vue';
import { useScene } from './model/scene.ts';
import ClipBar from './result/ClipBar.vue';
import GrowthBar from './result/GrowthBar.vue';
import ResultControls from './result/ResultControls.vue';
import ResultLayer from './result/ResultLayer.vue';
import ResultMarks from './result/ResultMarks.vue';
import { useDisplayStore } from './result/store.ts';
import { useViewSettings } from './settings.ts';
import AxesAndScale from './stage/AxesAndScale.vue';
import { provideStage } from './stage/stage.ts';
import { useNavigation } from './stage/use-navigation.ts';
import { useViews } from './use-views.ts';

const NO_BODY: Box = { min: [-1, -1, 0], max: [1, 1, 0] };
/** Pixels left free around the body, for arrows and labels or for the legend. */
const MARGINS = { model: { width: 125, height: 54 }, results: { width: 125, height: 34 } };

const [study, meshes, results] = [useStudyStore(), useMeshStore(), useResultStore()];
const [settings, display] = [useViewSettings(), useDisplayStore()];

const showsResults = computed(() => settings.mode === 'results');
const scene = useScene(() => (showsResults.value ? results.model : study.model));
const dim = computed(() => scene.value?.body.dim ?? 2);
const preview = computed(() => (meshes.showPreview && !showsResults.value ? meshes.preview?.display : undefined));

const canvas = useTemplateRef('canvas');
const box = computed(() => scene.value?.body.box ?? display.box ?? NO_BODY);
const stage = provideStage(
  canvas,
  () => box.value,
  () => MARGINS[display.isShown ? 'results' : 'model'],
);
const views = useViews(stage, scene);
const { cursor, listeners } = useNavigation(stage, () => dim.value === 3, {
  f: views.fit,
  c: views.zoomToCrack,
  h: views.home,
  x: () => views.alongAxis(0),
  y: () => views.alongAxis(1),
  z: () => views.alongAxis(2),
});

// Enter and Escape must reach a drawing tool as soon as it is taken up.
watch(
  () => settings.tool,
  (tool) => tool !== 'select' && canvas.value?.focus(),
);

provideSnapshot(stage.picture);
onScopeDispose(() => provideSnapshot(async () => undefined));

const placeholder = computed(() => {
  if (study.draft.body.type !== 'import' || meshes.imported) return 'The body is drawn once the study has no faults.';
  return meshes.importProblem || 'Reading the mesh…';
});

const problem = computed(() => {
  if (!stage.renderer) return 'The view needs WebGL 2, which this graphics driver lacks. Tables and plots still work.';
  return showsResults.value ? display.failure : meshes.previewProblem;
});
</script>

<template>
  <section class="viewport" aria-label="View" :aria-busy="display.pending">
    <div class="bar toolbar">
      <div class="modes" role="group" aria-label="What the view shows">
        <button class="button quiet" :aria-pressed="!showsResults" @click="settings.mode = 'model'">Model</button>
        <button
          class="button quiet"
          :aria-pressed="showsResults"
          :disabled="!settings.hasResults"
          @click="settings.mode = 'results'"
        >
          Results
        </button>
      </div>
      <ResultControls v-if="display.isShown" />
      <ModelControls v-else-if="scene && !showsResults" :model="scene.model" />
    </div>

    <div class="stage">
      <div
        ref="canvas"
        class="canvas"
        role="application"
        tabindex="0"
        :aria-label="`${showsResults ? 'Results' : 'Model'} view`"
        aria-description="Arrow keys move the view, plus and minus zoom, F fits the body and C zooms to the crack."
        :style="{ cursor }"
        v-on="listeners"
      />
      <ResultLayer v-if="display.isShown" />
      <ModelLayer v-else-if="scene" v-bind="scene" :mesh="preview" />
      <ResultMarks v-if="showsResults" />
      <EditingLayer v-else-if="scene" v-bind="scene" />
      <AxesAndScale v-if="scene" :dim="dim" :length-unit="scene.model.units.length" />
      <p v-else-if="!display.isShown" class="hint message">{{ placeholder }}</p>
      <p v-if="problem" class="floating problem message" role="alert">{{ problem }}</p>
      <CameraButtons :views="views" :dim="dim" :has-crack="!!scene?.cracks.length" @picture="exportPicture('view')" />
    </div>

    <ClipBar v-if="display.isShown && display.plane" :box="display.box!" />
    <GrowthBar v-if="showsResults && results.growth?.steps.length" :steps="results.growth.steps" />
  </section>
</template>

<style scoped>
.viewport {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
}

.viewport :deep(.bar) {
  display: flex;
  flex: none;
  align-items: center;
  gap: 6px;
  height: 36px;
  padding: 0 8px;
  border-top: 1px solid var(--border);
  background: var(--panel);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.viewport :deep(.bar [type='range']) {
  flex: 1;
  min-width: 80px;
}

.viewport :deep(.bar select) {
  max-width: 150px;
}

.viewport .bar.toolbar {
  gap: 4px;
  border-top: 0;
  border-bottom: 1px solid var(--border);
}

.viewport :deep(.floating) {
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--panel);
}

.stage :deep(.floating) {
  position: absolute;
}

.modes {
  display: flex;
  margin-right: 4px;
  padding-right: 8px;
  border-right: 1px solid var(--border);
}

.stage {
  position: relative;
  flex: 1;
  min-height: 0;
  background: linear-gradient(var(--viewport-top), var(--viewport-bottom));
}

.canvas,
.canvas :deep(canvas) {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  touch-action: none;
}

.message {
  position: absolute;
  top: 50%;
  left: 50%;
  padding: 8px 12px;
  transform: translate(-50%, -50%);
  pointer-events: none;
}
</style>
