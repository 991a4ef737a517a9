// How each folder of dist/ is made, and from which sources.
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { buildKernels } from './build-kernels.mjs';
import { fromRoot, runNode } from './project.mjs';

/** The files of dist/solver that are started by name. Its chunks lie beside them, so any module finds them at `./`. */
const SOLVER_ENTRIES = {
  index: 'solver/index.ts',
  child: 'solver/cli/child/main.ts',
  'job-worker': 'solver/cli/child/worker.ts',
  'sweep-worker': 'solver/drivers/sweep-worker.ts',
};

async function bundle(config) {
  const { build } = await import('vite');
  await build({ configFile: false, root: fromRoot(), logLevel: 'warn', publicDir: false, ...config });
}

/** Dependencies are bundled: the command starts faster, and an installed copy needs no other package to run. */
function bundleForNode({ entries, outDir, output, emptyOutDir = true }) {
  const input = Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, fromRoot(path)]));
  return bundle({
    ssr: { noExternal: true, external: ['electron', 'h5wasm'] },
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      emptyOutDir,
      license: emptyOutDir && { fileName: 'LICENSES.md' },
      rolldownOptions: {
        input,
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs', comments: false, ...output },
      },
    },
  });
}

/** See solver/cli/code-cache.ts. */
async function buildCommand() {
  const into = { outDir: 'dist/solver', emptyOutDir: false };
  const groups = [{ name: 'command', test: /solver[\\/](cli[\\/](command|solve)|drivers[\\/]adapt[\\/]index)\.ts$/ }];
  const names = { entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' };
  await bundleForNode({
    ...into,
    entries: { command: 'solver/cli/command.ts' },
    output: { format: 'cjs', ...names, codeSplitting: { groups } },
  });
  await bundleForNode({ ...into, entries: { fissura: 'solver/cli/main.ts' } });
  await bundleForNode({ ...into, entries: { 'code-cache': 'solver/cli/code-cache.ts' } });
  if (/\bimport\(/.test(readFileSync(fromRoot('dist/solver/command.cjs'), 'utf8'))) {
    throw new Error(
      'Code that is loaded from bytecode cannot call import(). Move that call out of what a solve needs.',
    );
  }
  chmodSync(fromRoot('dist/solver/fissura.mjs'), 0o755);
  runNode(fromRoot('scripts/warm-command.mjs'), [], { stdio: ['ignore', 'ignore', 'inherit'] });
}

async function buildSolver() {
  await buildKernels();
  // One chunk for all that a solve needs loads faster than the two dozen into which the bundler would split it.
  const codeSplitting = { groups: [{ name: 'core', test: /solver[\\/]drivers[\\/]solve\.ts$/ }] };
  await bundleForNode({ entries: SOLVER_ENTRIES, outDir: 'dist/solver', output: { codeSplitting } });
  // Apart, so that nothing which only the application needs lands in a chunk that `fissura solve` loads.
  await bundleForNode({
    entries: { launcher: 'electron/launcher/launch.ts' },
    outDir: 'dist/solver',
    emptyOutDir: false,
  });
  await buildCommand();
}

async function buildRenderer() {
  const { default: vue } = await import('@vitejs/plugin-vue');
  await bundle({
    root: fromRoot('renderer'),
    base: './',
    plugins: [vue()],
    build: {
      outDir: fromRoot('dist/renderer'),
      emptyOutDir: true,
      license: { fileName: 'LICENSES.md' },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 4000,
    },
  });
}

async function buildElectron() {
  await bundleForNode({ entries: { main: 'electron/main.ts' }, outDir: 'dist/electron' });
  await bundleForNode({
    entries: { preload: 'electron/preload.ts' },
    outDir: 'dist/electron',
    emptyOutDir: false,
    output: { format: 'cjs', entryFileNames: '[name].cjs' }, // a sandboxed preload must be one CommonJS file
  });
}

function buildTypes() {
  rmSync(fromRoot('dist/types'), { recursive: true, force: true });
  runNode(fromRoot('node_modules/typescript/bin/tsc'), ['-p', 'solver/tsconfig.types.json']);
}

export const PARTS = {
  solver: { sources: ['solver', 'electron', 'resources'], build: buildSolver },
  renderer: { sources: ['renderer', 'solver', 'electron', 'resources'], build: buildRenderer },
  electron: { sources: ['electron', 'solver'], build: buildElectron },
  types: { sources: ['solver'], build: buildTypes },
};
