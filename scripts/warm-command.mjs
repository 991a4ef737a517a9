// Solves a few small studies with the built command, and then keeps the bytecode of all that has run.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fromRoot } from './project.mjs';

const { loadCommand, CACHE_FILE } = await import(pathToFileURL(fromRoot('dist/solver/code-cache.mjs')).href);
const { script, main } = loadCommand();
for (const study of ['warm-plane.fissura.json', 'warm-solid.fissura.json']) {
  await main(['solve', fromRoot('scripts', study), '--json']);
}
writeFileSync(CACHE_FILE, script.createCachedData());
