<script setup lang="ts">
import { FlipHorizontal2 } from 'lucide-vue-next';
import { computed } from 'vue';
import { clamp } from '../../../solver/vector.ts';
import IconButton from '../../frame/IconButton.vue';
import { denoised } from '../../results/format.ts';
import NumberInput from '../../results/NumberInput.vue';
import { useResultStore } from '../../results/store.ts';
import { diagonalOf, type Box } from '../geometry/box.ts';
import { useViewSettings } from '../settings.ts';

const props = defineProps<{ box: Box }>();
const [results, { clip }] = [useResultStore(), useViewSettings()];

const coordinate = computed<number | undefined>({
  get() {
    const [low, high] = [props.box.min[clip.axis], props.box.max[clip.axis]];
    return denoised(low + clip.share * (high - low), diagonalOf(props.box));
  },
  set(value) {
    const [low, high] = [props.box.min[clip.axis], props.box.max[clip.axis]];
    clip.share = value === undefined ? 0.5 : clamp((value - low) / (high - low), 0, 1);
  },
});
</script>

<template>
  <div class="bar" role="group" aria-label="Clipping plane">
    Clip at
    <select v-model="clip.axis" class="input" aria-label="Clipping axis">
      <option v-for="(name, axis) in ['X', 'Y', 'Z']" :key="name" :value="axis">{{ name }}</option>
    </select>
    =
    <NumberInput v-model="coordinate" label="Clipping coordinate" size="7" />
    {{ results.unit('X') }}
    <input v-model.number="clip.share" type="range" min="0" max="1" step="0.005" aria-label="Clipping position" />
    <IconButton v-model="clip.flipped" label="Keep the other side" :icon="FlipHorizontal2" />
  </div>
</template>
