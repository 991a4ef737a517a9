<!-- The strip of views and the picture export. -->
<script setup lang="ts">
import { Box, Camera, Maximize, ScanSearch } from 'lucide-vue-next';
import IconButton from '../frame/IconButton.vue';
import type { Views } from './use-views.ts';

defineProps<{ views: Views; dim: number; hasCrack: boolean }>();
defineEmits<{ picture: [] }>();
</script>

<template>
  <div class="floating strip" role="group" aria-label="Camera">
    <IconButton label="Fit the body" shortcut="F" :icon="Maximize" @click="views.fit" />
    <IconButton
      label="Zoom to the crack"
      shortcut="C"
      :icon="ScanSearch"
      :disabled="!hasCrack"
      @click="views.zoomToCrack"
    />
    <template v-if="dim === 3">
      <IconButton label="Oblique view" shortcut="H" :icon="Box" @click="views.home" />
      <button
        v-for="(name, axis) in ['X', 'Y', 'Z']"
        :key="name"
        class="icon-button axis"
        :aria-label="`View along ${name}`"
        :title="`View along ${name}; again for the other side (${name})`"
        @click="views.alongAxis(axis)"
      >
        {{ name }}
      </button>
    </template>
    <IconButton label="Save the view as PNG" :icon="Camera" @click="$emit('picture')" />
  </div>
</template>

<style scoped>
.strip {
  top: 8px;
  right: 8px;
  display: grid;
  padding: 1px;
}

.axis {
  font-weight: 600;
}
</style>
