<script setup lang="ts">
import { Copy, Download } from 'lucide-vue-next';
import IconButton from '../../frame/IconButton.vue';
import { announce, confirmExport } from '../../frame/notify.ts';
import { host } from '../../host/index.ts';
import { useSettingsStore } from '../../stores/settings.ts';
import { formatRows } from '../format.ts';
import { clipboardText, valuesOf, type Table } from './table.ts';

const props = defineProps<{ table: Table; rows: Uint32Array }>();
const settings = useSettingsStore();

async function copy(): Promise<void> {
  await navigator.clipboard.writeText(clipboardText(props.table, props.rows, settings.current.csvSemicolons));
  announce(`Copied ${formatRows(props.rows.length)}`);
}

async function save(): Promise<void> {
  const { table, rows } = props;
  const columns = table.columns.map(({ key }) => key);
  confirmExport(await host.exportTable({ name: table.name, columns, values: valuesOf(table, rows) }));
}

defineExpose({ copy });
</script>

<template>
  <IconButton label="Copy these rows" :icon="Copy" @click="copy" />
  <button class="button quiet" aria-label="Save these rows as CSV" title="Save these rows as CSV" @click="save">
    <Download :size="15" /> CSV
  </button>
</template>
