/** Starts an installed Chrome, Edge or Chromium, or else the one inside @sparticuz/chromium (Linux x64). */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright-core';

const args = [
  // WebGL 2 in software, so that the pixels are the same with and without a graphics card.
  ...['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--in-process-gpu'],
  // The rest of the page is drawn several times faster without that emulated card.
  ...['--disable-gpu-compositing', '--disable-gpu-rasterization', '--disable-accelerated-2d-canvas'],
];

async function* candidates(): AsyncGenerator<LaunchOptions> {
  if (process.env.FISSURA_TEST_BROWSER) yield { executablePath: process.env.FISSURA_TEST_BROWSER };
  yield { channel: 'chrome' };
  yield { channel: 'msedge' };
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = folders.flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')]);
  for (const executablePath of paths.filter((path) => existsSync(path))) yield { executablePath };
  const { default: packed } = await import('@sparticuz/chromium');
  yield { executablePath: await packed.executablePath() };
}

export async function launchBrowser(): Promise<Browser> {
  let cause;
  for await (const options of candidates()) {
    try {
      return await chromium.launch({ ...options, args });
    } catch (error) {
      cause = error;
    }
  }
  throw new Error('No browser would start. Install Chrome, Edge or Chromium, or set FISSURA_TEST_BROWSER.', { cause });
}
