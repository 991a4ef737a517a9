<!-- The axes and a scale bar, in the bottom left corner. -->
<script setup lang="ts">
import { formatNumber } from '../../results/format.ts';
import { roundDown } from '../../study/numbers.ts';
import { unitAxis } from '../geometry/box.ts';
import { range } from '../geometry/pieces.ts';
import type { Token } from './palette.ts';
import { useSketch } from './stage.ts';

const props = defineProps<{ dim: number; lengthUnit: string }>();

const COLOURS: Token[] = ['crack', 'support', 'accent'];

useSketch('frame', (pen) => {
  const origin = props.dim === 2 ? [18, pen.size.height - 18] : [42, pen.size.height - 42];
  for (const axis of range(props.dim)) {
    const [dx, dy] = pen.direction(unitAxis(axis));
    const length = Math.hypot(dx, dy);
    const at = (reach: number) => [origin[0] + reach * dx, origin[1] + reach * dy];
    const colour = COLOURS[axis];
    pen.arrow(origin, at(26), { colour });
    if (length > 0.1) pen.text('XYZ'[axis], at(26 + 8 / length), { colour, align: 'center', bold: true });
  }
});

useSketch('frame', (pen) => {
  const length = roundDown(90 * pen.camera.pixel);
  const [left, y] = [props.dim === 2 ? 72 : 88, pen.size.height - 12];
  const right = left + length / pen.camera.pixel;
  const text = `${formatNumber(length)} ${props.lengthUnit}`;
  pen.plate(left - 5, y - 19, Math.max(right - left, pen.widthOf(text) + 4) + 10, 24);
  // prettier-ignore
  pen.lines([[[left, y - 4], [left, y], [right, y], [right, y - 4]]], { colour: 'muted' });
  pen.text(text, [left + 4, y - 9], { colour: 'muted' });
});
</script>

<template><slot /></template>
