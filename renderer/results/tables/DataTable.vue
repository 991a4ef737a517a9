<!-- A sortable table that makes elements only for the rows in sight. The slot holds its filters. -->
<script setup lang="ts">
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { clamp } from '../../../solver/vector.ts';
import { formatRows } from '../format.ts';
import PanelTools from '../PanelTools.vue';
import { useSize } from '../use-size.ts';
import { extremesOf, showCell, sortRows, type Cell, type Column, type Table } from './table.ts';
import TableExport from './TableExport.vue';

const props = defineProps<{ label: string; table: Table; rows: Uint32Array; chosen?: number }>();
const emit = defineEmits<{ choose: [row: number] }>();

/** In pixels. The head and the two rows of extremes take three rows' height. */
const ROW = 22;
const FIXED_ROWS = 3;
const SAMPLE = 200;

const id = useId();
const scroller = useTemplateRef('scroller');
const exporter = useTemplateRef('exporter');
const size = useSize(scroller);
const scrollTop = ref(0);

const sorting = ref<{ key: string; falling: boolean }>();
const sorted = computed(() => {
  const column = props.table.shown.find(({ key }) => key === sorting.value?.key);
  return column ? sortRows(props.rows, column, sorting.value!.falling) : props.rows;
});

/** Rising, then falling, then as it came. */
function sortBy({ key }: Column): void {
  const isAgain = sorting.value?.key === key;
  sorting.value = isAgain && sorting.value?.falling ? undefined : { key, falling: isAgain };
  scroller.value?.scrollTo({ top: 0 });
}

const directionOf = ({ key }: Column) =>
  sorting.value?.key !== key ? undefined : sorting.value.falling ? 'descending' : 'ascending';

const extremes = computed(() => props.table.shown.map((column) => extremesOf(column, props.rows)));

/** Columns of one unit share a level of noise, but displacements are far smaller than coordinates. */
const largest = computed(() => {
  const { shown } = props.table;
  const family = ({ key, unit }: Column) => (unit ? `${unit} ${key.startsWith('D')}` : key);
  const sizes = extremes.value.map((ends) => Math.max(0, ...(ends ?? []).map(Math.abs)));
  return shown.map((column) => Math.max(...sizes.filter((_, k) => family(shown[k]) === family(column))));
});
const show = (k: number, value: Cell) => showCell(props.table.shown[k], value, largest.value[k]);

const first = computed(() => clamp(Math.floor(scrollTop.value / ROW) - 4, 0, Math.max(0, sorted.value.length - 1)));
const inSight = computed(() =>
  Array.from(sorted.value.subarray(first.value, first.value + size.value.height / ROW + 8)),
);

/** In characters. A few rows from all over the table stand for the rest. */
function widthOf(column: Column, k: number): number {
  const { count } = props.table;
  const sample = Array.from({ length: Math.min(count, SAMPLE) }, (_, row) =>
    column.value(Math.floor((row * count) / Math.min(count, SAMPLE))),
  );
  const lengths = [...sample, ...(extremes.value[k] ?? [])].map((value) => show(k, value).length + 1);
  return Math.max(column.key.length + Math.ceil(0.8 * column.unit.length) + 1, column.width ?? Math.max(...lengths));
}

const layout = computed(() => {
  const widths = props.table.shown.map(widthOf);
  return {
    '--row': `${ROW}px`,
    '--columns': `52px ${widths.map((width) => `minmax(calc(${width}ch + 12px), ${width}fr)`).join(' ')}`,
    '--least-width': `calc(${widths.reduce((sum, width) => sum + width, 0)}ch + ${52 + 12 * widths.length}px)`,
  };
});

function reveal(row: number | undefined): void {
  const place = row === undefined ? -1 : sorted.value.indexOf(row);
  if (place < 0 || !scroller.value) return;
  const { scrollTop, clientHeight } = scroller.value;
  scroller.value.scrollTop = clamp(scrollTop, (place + 1 + FIXED_ROWS) * ROW - clientHeight, place * ROW);
}
watch(() => props.chosen, reveal, { flush: 'post' });

async function onKey(event: KeyboardEvent): Promise<void> {
  if ((event.ctrlKey || event.metaKey) && event.key === 'c' && !getSelection()?.toString())
    return exporter.value?.copy();
  const page = Math.max(1, Math.floor(size.value.height / ROW) - FIXED_ROWS);
  const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
  if (!(event.key in steps) || sorted.value.length === 0) return;
  event.preventDefault();
  const place = sorted.value.indexOf(props.chosen ?? -1) + steps[event.key as keyof typeof steps];
  const row = sorted.value[clamp(place, 0, sorted.value.length - 1)];
  emit('choose', row);
  reveal(row);
}
</script>

<template>
  <PanelTools>
    <span class="hint count">{{ formatRows(rows.length) }}</span>
    <slot />
    <TableExport ref="exporter" :table="table" :rows="sorted" />
  </PanelTools>
  <div
    ref="scroller"
    class="table"
    role="grid"
    tabindex="0"
    :aria-label="label"
    :aria-rowcount="rows.length + 1"
    :aria-activedescendant="inSight.includes(chosen ?? -1) ? `${id}-${chosen}` : undefined"
    :style="layout"
    @scroll="scrollTop = scroller!.scrollTop"
    @keydown="onKey"
  >
    <div class="row head" role="row" aria-rowindex="1">
      <span role="columnheader" aria-label="Row" />
      <span v-for="column in table.shown" :key="column.key" role="columnheader" :aria-sort="directionOf(column)">
        <button :class="column.kind" @click="sortBy(column)">
          {{ column.key }} <small>{{ column.unit }}</small>
        </button>
      </span>
    </div>
    <div class="body" role="rowgroup" :style="{ height: `${rows.length * ROW}px`, paddingTop: `${first * ROW}px` }">
      <div
        v-for="(row, place) in inSight"
        :id="`${id}-${row}`"
        :key="row"
        class="row"
        role="row"
        :aria-rowindex="first + place + 2"
        :aria-selected="row === chosen"
        @click="emit('choose', row)"
      >
        <span role="rowheader">{{ first + place + 1 }}</span>
        <span
          v-for="(column, k) in table.shown"
          :key="column.key"
          role="gridcell"
          :class="column.kind"
          :data-column="column.key"
          :title="String(column.value(row) ?? '')"
          v-text="show(k, column.value(row))"
        />
      </div>
    </div>
    <p v-if="rows.length === 0" class="hint empty">No row passes the filters.</p>
    <div v-if="rows.length > 1" class="foot" role="rowgroup">
      <div v-for="(name, end) in ['min', 'max']" :key="name" class="row" role="row">
        <span role="rowheader">{{ name }}</span>
        <span
          v-for="(ends, k) in extremes"
          :key="k"
          role="gridcell"
          :data-extreme="`${name} ${table.shown[k].key}`"
          v-text="ends ? show(k, ends[end]) : ''"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.table {
  height: 100%;
  overflow: auto;
  overflow-anchor: none;
  font-size: 12px;
  font-variant-numeric: tabular-nums;
}

.row,
.body,
.foot {
  min-width: var(--least-width);
}

.row {
  display: grid;
  grid-template-columns: var(--columns);
  height: var(--row);
  line-height: var(--row);
}

.row > span {
  padding: 0 8px;
  overflow: hidden;
  text-align: right;
  text-overflow: ellipsis;
  white-space: nowrap;
}

.row .text {
  text-align: left;
}

.row > [role='rowheader'] {
  padding: 0 6px 0 0;
  color: var(--muted);
  font-size: 11px;
}

.body .row {
  box-shadow: inset 0 -1px var(--raised);
}

.body .row:hover {
  background: var(--hover);
}

.body .row[aria-selected='true'] {
  background: var(--accent-soft);
}

.head,
.foot {
  position: sticky;
  z-index: 1;
  background: var(--raised);
}

.head {
  top: 0;
  box-shadow: 0 1px var(--border);
}

.foot {
  bottom: 0;
  box-shadow: 0 -1px var(--border);
}

.head > span {
  padding: 0;
}

.head button {
  display: block;
  width: 100%;
  padding: 0 8px;
  border: 0;
  background: none;
  font-weight: 600;
  text-align: right;
  cursor: pointer;
}

.head small {
  color: var(--muted);
  font-weight: 400;
}

.head [aria-sort] button {
  color: var(--accent);
}

.head [aria-sort='ascending'] button::before {
  content: '↑' / '';
}

.head [aria-sort='descending'] button::before {
  content: '↓' / '';
}

.count {
  white-space: nowrap;
}

.empty {
  padding: 16px;
  text-align: center;
}
</style>
