import { fromRoot } from './project.mjs';

export async function bundle(config) {
  const { build } = await import('vite');
  await build({ configFile: false, root: fromRoot(), logLevel: 'warn', publicDir: false, ...config });
}

/** Dependencies are bundled: the command starts faster, and an installed copy needs no other package to run. */
export function bundleForNode({ entries, outDir, output, emptyOutDir = true }) {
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
