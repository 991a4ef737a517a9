// node inspect.mjs STUDY '{"threads": 1, "warm": true, "matrixFile": "…"}'
// Solves a study with the built library, and prints the time per stage and the figures of the last factorisation.
import { subscribe } from 'node:diagnostics_channel';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { parseStudy, solveStudy } from '../../dist/solver/index.mjs';

const study = parseStudy(readFileSync(process.argv[2]));
const { threads, warm, matrixFile } = JSON.parse(process.argv[3]);

/** In the layout that peers/cholmod.c reads. */
function saveMatrix({ size, rowStart, columns, values }) {
  writeFileSync(matrixFile, Int32Array.of(size, rowStart.length - 1));
  for (const array of [rowStart, columns, values]) appendFileSync(matrixFile, array.slice());
}

let factor;
subscribe('fissura:solved', ({ matrix, stats }) => {
  factor = stats;
  if (matrixFile) saveMatrix(matrix.arrays());
});

if (warm) await solveStudy(study, { threads });
const { result } = await solveStudy(study, { threads });
console.log(JSON.stringify({ dofs: result.dofs, seconds: result.seconds, factor }));
