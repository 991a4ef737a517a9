/** Reads the pixels of the view. */
import type { Page } from 'playwright-core';
import { viewOf } from './workbench.ts';

/** The view's pixels, less its legend, axes and buttons. */
export async function pictureOf(page: Page) {
  await page.locator('.viewport[aria-busy=false]').waitFor();
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  const box = (await viewOf(page).boundingBox())!;
  const clip = {
    x: Math.round(box.x) + 125,
    y: Math.round(box.y),
    width: Math.round(box.width) - 175,
    height: Math.round(box.height) - 36,
  };
  const { width, bytes } = await page.evaluate(decode, (await page.screenshot({ clip })).toString('base64'));
  const rgba = Buffer.from(bytes, 'base64');

  /** The page coordinates of the pixels whose red, green and blue pass a test. */
  function where(test: (red: number, green: number, blue: number) => boolean) {
    const found: { x: number; y: number }[] = [];
    for (let k = 0; 4 * k < rgba.length; k++) {
      if (test(rgba[4 * k], rgba[4 * k + 1], rgba[4 * k + 2]))
        found.push({ x: clip.x + (k % width), y: clip.y + Math.floor(k / width) });
    }
    return found;
  }

  function coloured(hex: string, slack = 12) {
    const [r, g, b] = [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
    return where((red, green, blue) => Math.max(Math.abs(red - r), Math.abs(green - g), Math.abs(blue - b)) <= slack);
  }
  const vivid = () => where((red, green, blue) => Math.max(red, green, blue) - Math.min(red, green, blue) > 60);
  return { where, coloured, vivid };
}

async function decode(png: string) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  let bytes = '';
  for (let start = 0; start < data.length; start += 8192) {
    bytes += String.fromCharCode.apply(null, data.subarray(start, start + 8192) as unknown as number[]);
  }
  return { width: image.width, bytes: btoa(bytes) };
}

export const tokenOf = (page: Page, name: string) =>
  page.evaluate((name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim(), name);

export function boundsOf(pixels: { x: number; y: number }[]) {
  const [xs, ys] = [pixels.map(({ x }) => x).sort((a, b) => a - b), pixels.map(({ y }) => y).sort((a, b) => a - b)];
  const [left, right, top, bottom] = [xs[0], xs.at(-1)!, ys[0], ys.at(-1)!];
  return { left, right, top, bottom, width: right - left, height: bottom - top };
}
