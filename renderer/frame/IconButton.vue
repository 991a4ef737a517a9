<!-- With a v-model it is a toggle. -->
<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ label: string; icon: Component; shortcut?: string }>();
const pressed = defineModel<boolean | undefined>({ default: undefined });
</script>

<template>
  <button
    class="icon-button"
    :aria-label="label"
    :aria-pressed="pressed"
    :title="shortcut ? `${label} (${shortcut})` : label"
    @click="pressed !== undefined && (pressed = !pressed)"
  >
    <component :is="icon" :size="16" />
  </button>
</template>
