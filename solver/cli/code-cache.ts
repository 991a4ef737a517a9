/**
 * Loading and compiling modules would take a fifth of a small solve. So the command is bundled as CommonJS, with all
 * that a solve needs in one file, and the build keeps V8's bytecode for that file. Another version of V8 rejects the
 * bytecode, and compiles the source as usual.
 */
import type { main } from './command.ts';

// Importing these would load all that they could ever need, such as the streams of fs.
const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');
const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);

const filename = require.resolve('./command.cjs');
export const CACHE_FILE = `${filename}.cache`;

/** The build has made the file plain ASCII, which is quickest to read. The script can give a new cache, with all that has been compiled by then. */
export function loadCommand() {
  const source = `(function (exports, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
  const cachedData = existsSync(CACHE_FILE) ? readFileSync(CACHE_FILE) : undefined;
  const script = new Script(source, { filename, cachedData });
  const exports = {} as { main: typeof main };
  // The rest of the bundle asks for this file by name.
  require.cache[filename] = { exports, filename, loaded: true } as NodeJS.Module;
  script.runInThisContext()(exports, require, filename);
  return { script, main: exports.main };
}
