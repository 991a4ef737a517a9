import { resolve } from 'node:path';
import { parseSettings } from '../../solver/cli/settings.ts';
import type { Application } from '../backend/context.ts';

const SET = '--set=';

/**
 * The study and its `--set=name=value`. Other switches are Chromium's. Unpackaged, the first argument that is no switch
 * is the main script, and switches may come before it.
 */
export function readArguments({ argv, defaultApp } = process): Application['startWith'] {
  const args = argv.slice(1);
  const path = args.filter((arg) => !arg.startsWith('-'))[defaultApp ? 1 : 0];
  const settings = args.filter((arg) => arg.startsWith(SET)).map((arg) => arg.slice(SET.length));
  return path ? { path: resolve(path), overrides: parseSettings(settings) } : undefined;
}
