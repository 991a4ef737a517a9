// Solves two small studies with the built command, and then keeps the bytecode of all that has run.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE_FILE, loadCommand } from '../../dist/solver/code-cache.mjs';

const { script, main } = loadCommand();
for (const name of ['plane', 'solid'])
  await main(['solve', join(import.meta.dirname, `${name}.fissura.json`), '--json']);
writeFileSync(CACHE_FILE, script.createCachedData());
