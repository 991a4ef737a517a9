/**
 * What every drawn thing shares. Surfaces, edges and nodes go to vtk.js through `useActor`. Symbols that keep their
 * size on the screen go to a 2D canvas above it through `useSketch`.
 */
import { computed, inject, nextTick, onMounted, onScopeDispose, onUnmounted, provide, ref, shallowReactive } from 'vue';
import { watch, watchEffect, type InjectionKey, type Ref } from 'vue';
import { useSize } from '../../results/use-size.ts';
import type { Box } from '../geometry/box.ts';
import { projector, type Size } from '../geometry/camera.ts';
import { usePaletteStore } from './palette.ts';
import { Pen } from './pen.ts';
import { useCamera } from './use-camera.ts';
import { createWebGl } from './webgl.ts';

export type Stage = ReturnType<typeof createStage>;
export type Pixel = [x: number, y: number];

export interface Drag {
  move(at: Pixel): void;
  end(): void;
}

/** What a layer does with the pointer and keys. A drag that it does not grab moves the camera. */
export interface Tool {
  /** Gives the CSS cursor. `at` is undefined once the pointer has left. */
  hover?(at: Pixel | undefined): string | undefined;
  grab?(at: Pixel): Drag | undefined;
  /** These two give true when they have dealt with the event. */
  click?(at: Pixel, event: MouseEvent): boolean;
  key?(key: string): boolean;
}

/** Sketches are painted in this order. */
const LEVELS = ['body', 'crack', 'symbols', 'pointer', 'frame'] as const;

interface Sketch {
  level: number;
  paint(pen: Pen): void;
}

const STAGE: InjectionKey<Stage> = Symbol('stage');

function createStage(element: Ref<HTMLElement | null>, box: () => Box, margin: () => Size) {
  const palette = usePaletteStore();
  const size = useSize(element);
  const view = useCamera(size, box, margin);
  const project = computed(() => projector(view.camera.value, size.value));
  const webGl = createWebGl();
  const overlay = document.createElement('canvas');
  const sketches = shallowReactive(new Set<Sketch>());
  const density = ref(devicePixelRatio);
  let frameRequest = 0;

  function render(): void {
    cancelAnimationFrame(frameRequest);
    frameRequest = 0;
    if (size.value.width > 0 && size.value.height > 0) webGl?.draw(view.camera.value, box(), size.value, density.value);
  }

  function requestRender(): void {
    frameRequest ||= requestAnimationFrame(render);
  }

  function paint(): void {
    overlay.width = Math.round(size.value.width * density.value);
    overlay.height = Math.round(size.value.height * density.value);
    const context = overlay.getContext('2d')!;
    context.scale(density.value, density.value);
    const pen = new Pen(context, palette.colours, size.value, view.camera.value);
    for (const sketch of [...sketches].sort((a, b) => a.level - b.level)) sketch.paint(pen);
    pen.finish();
  }

  /** A PNG file of the view with its symbols, at twice the screen's resolution or more. */
  async function picture(): Promise<Uint8Array | undefined> {
    if (!webGl) return undefined;
    density.value = Math.max(2, devicePixelRatio);
    await nextTick();
    render();
    const canvas = new OffscreenCanvas(overlay.width, overlay.height);
    const context = canvas.getContext('2d')!;
    context.fillStyle = palette.colours.panel;
    context.fillRect(0, 0, canvas.width, canvas.height);
    for (const layer of [webGl.canvas, overlay]) context.drawImage(layer, 0, 0);
    density.value = devicePixelRatio;
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  }

  watch(size, () => (density.value = devicePixelRatio));
  watch([view.camera, size, density], requestRender);
  watchEffect(paint, { flush: 'post' });
  onMounted(() => element.value!.prepend(...(webGl ? [webGl.canvas] : []), overlay));
  webGl?.canvas.addEventListener('webglcontextrestored', requestRender);
  onUnmounted(() => {
    cancelAnimationFrame(frameRequest);
    webGl?.delete();
  });

  const tools = new Set<Tool>();
  return { ...view, box, size, density, project, renderer: webGl?.renderer, sketches, tools, requestRender, picture };
}

export function provideStage(element: Ref<HTMLElement | null>, box: () => Box, margin: () => Size): Stage {
  const stage = createStage(element, box, margin);
  provide(STAGE, stage);
  return stage;
}

export const useStage = (): Stage => inject(STAGE)!;

/** `paint` runs again whenever what it reads, or the camera, changes. */
export function useSketch(level: (typeof LEVELS)[number], paint: (pen: Pen) => void): void {
  const { sketches } = useStage();
  const sketch = { level: LEVELS.indexOf(level), paint };
  sketches.add(sketch);
  onScopeDispose(() => sketches.delete(sketch));
}

export function useTool(tool: Tool): void {
  const { tools } = useStage();
  tools.add(tool);
  onScopeDispose(() => tools.delete(tool));
}
