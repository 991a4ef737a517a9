<!-- The toolbar's part for results. -->
<script setup lang="ts">
import { ChevronDown, Layers, Slice, SlidersHorizontal } from 'lucide-vue-next';
import IconButton from '../../frame/IconButton.vue';
import { formatNumber } from '../../results/format.ts';
import LoadCaseSelect from '../../results/LoadCaseSelect.vue';
import NumberInput from '../../results/NumberInput.vue';
import { useResultStore } from '../../results/store.ts';
import { useViewSettings } from '../settings.ts';
import { fieldsOf } from './fields.ts';
import { useDisplayStore } from './store.ts';

const [results, store, settings] = [useResultStore(), useDisplayStore(), useViewSettings()];

const OVERLAYS: [keyof typeof settings.show, string][] = [
  ['edges', 'Mesh edges'],
  ['outline', 'Undeformed outline'],
  ['lipNodes', 'NM and NP nodes'],
  ['enrichedNodes', 'Enriched nodes'],
  ['fronts', 'Fronts'],
  ['rings', 'Rings'],
];

function useFullRange(): void {
  [settings.limits.low, settings.limits.high] = store.extremes;
}

const isBackward = () =>
  (settings.limits.low ?? store.automaticRange[0]) >= (settings.limits.high ?? store.automaticRange[1]);
</script>

<template>
  <select
    class="input field"
    aria-label="Field"
    :value="store.field.key"
    @change="settings.fieldKey = ($event.target as HTMLSelectElement).value"
  >
    <option v-for="{ key, label } in fieldsOf(results.dim)" :key="key" :value="key">{{ label }}</option>
  </select>
  <LoadCaseSelect />
  <label class="scale" title="Deformation scale: empty for automatic, 1 for true size, 0 for none">
    ×
    <NumberInput v-model="settings.scale" label="Deformation scale" :automatic="store.display?.naturalScale" />
  </label>
  <IconButton v-model="settings.show.lipsAlone" label="Lips alone" :icon="Layers" />
  <IconButton v-if="results.dim === 3" v-model="settings.clip.on" label="Clipping plane" :icon="Slice" />
  <button class="button quiet display" popovertarget="display-options">
    <SlidersHorizontal :size="15" /> Display <ChevronDown :size="13" />
  </button>
  <div id="display-options" class="floating options" popover role="group" aria-label="Display options">
    <fieldset>
      <legend class="caption">Show</legend>
      <label v-for="[key, label] in OVERLAYS" :key="key">
        <input v-model="settings.show[key]" type="checkbox" /> {{ label }}
      </label>
    </fieldset>
    <fieldset>
      <legend class="caption">Legend range</legend>
      <div class="row">
        <NumberInput v-model="settings.limits.low" label="Legend minimum" :automatic="store.automaticRange[0]" />
        to
        <NumberInput v-model="settings.limits.high" label="Legend maximum" :automatic="store.automaticRange[1]" />
        {{ results.model?.units[store.field.quantity] }}
      </div>
      <p v-if="isBackward()" class="problem" role="alert">The minimum must be under the maximum.</p>
      <p class="hint">
        Values run from {{ formatNumber(store.extremes[0], 4) }} to {{ formatNumber(store.extremes[1], 4) }}.
      </p>
      <div class="row">
        <button class="button" @click="settings.resetLimits">Automatic</button>
        <button class="button" @click="useFullRange">Full range</button>
      </div>
    </fieldset>
  </div>
</template>

<style scoped>
.scale,
.row,
fieldset label {
  display: flex;
  align-items: center;
  gap: 5px;
}

.scale {
  color: var(--muted);
}

.scale input {
  width: 62px;
  color: var(--text);
}

.display {
  margin-left: auto;
  anchor-name: --display;
}

.options {
  position: fixed;
  width: 250px;
  padding: 4px 12px;
  box-shadow: var(--shadow);
  color: inherit;
}

@supports (position-anchor: --display) {
  .options {
    inset: anchor(bottom) anchor(right) auto auto;
    margin: 4px 0;
    position-anchor: --display;
  }
}

fieldset {
  display: grid;
  gap: 5px;
  min-width: 0;
  margin: 8px 0;
  padding: 4px 0 0;
  border: 0;
}

legend {
  padding: 0;
}

.row > :is(input, button) {
  flex: 1;
  width: 0;
}
</style>
