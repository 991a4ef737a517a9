// How each folder of dist/ is made, and from which sources.
import { rmSync } from 'node:fs';
import { buildCommand } from './build-command.mjs';
import { buildKernels } from './build-kernels.mjs';
import { bundle, bundleForNode } from './bundle.mjs';
import { fromRoot, runNode } from './project.mjs';

/** The files of dist/solver that are started by name. Its chunks lie beside them, so any module finds them at `./`. */
const SOLVER_ENTRIES = {
  index: 'solver/index.ts',
  child: 'solver/cli/child/main.ts',
  'job-worker': 'solver/cli/child/worker.ts',
  'sweep-worker': 'solver/drivers/sweep-worker.ts',
};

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
