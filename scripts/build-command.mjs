// Builds the `fissura` command so that it starts from cached bytecode; solver/cli/code-cache.ts says why and how.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { bundleForNode } from './bundle.mjs';
import { fromRoot, runNode } from './project.mjs';

const OUT = { outDir: 'dist/solver', emptyOutDir: false };
const COMMON_JS = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' };
/** These modules, with all that they import, make the file that is cached. */
const CACHED = /solver[\\/](cli[\\/](command|solve)|drivers[\\/]adapt[\\/]index)\.ts$/;

const built = (name) => fromRoot(OUT.outDir, name);

function makeCacheable(file) {
  const source = readFileSync(file, 'utf8');
  if (/\bimport\(/.test(source)) {
    throw new Error(
      'Code that is loaded from bytecode cannot call import(). Move that call out of what a solve needs.',
    );
  }
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, source.replace(/[\u0080-\uffff]/g, escape));
}

export async function buildCommand() {
  const codeSplitting = { groups: [{ name: 'command', test: CACHED }] };
  await bundleForNode({
    ...OUT,
    entries: { command: 'solver/cli/command.ts' },
    output: { ...COMMON_JS, codeSplitting },
  });
  makeCacheable(built('command.cjs'));

  for (const output of [COMMON_JS, {}])
    await bundleForNode({ ...OUT, entries: { fissura: 'solver/cli/main.ts' }, output });
  for (const name of ['fissura.cjs', 'fissura.mjs']) chmodSync(built(name), 0o755);

  await bundleForNode({ ...OUT, entries: { 'code-cache': 'solver/cli/code-cache.ts' } });
  runNode(fromRoot('scripts/warm-up/run.mjs'), [], { stdio: ['ignore', 'ignore', 'inherit'] });
  rmSync(built('code-cache.mjs'));
}
