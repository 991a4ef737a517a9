/** Through the built command, since the workers exist only there. */
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const COMMAND = fileURLToPath(new URL('../../dist/solver/fissura.mjs', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'fissura-sweep-'));
afterAll(() => rmSync(folder, { recursive: true }));

writeFileSync(
  join(folder, 'study.json'),
  JSON.stringify({
    format: 1,
    units: { length: 'm', stress: 'MPa' },
    parameters: { a: 0, s: 100 },
    analysis: 'plane-strain',
    body: { type: 'plate', min: [0, 0], max: [1, 2] },
    symmetry: ['ymin'],
    mesh: { type: 'grid', element: 'QUAD8', divisions: [14, 14] },
    materials: [{ name: 'steel', E: 205000, nu: 0.3, toughness: 250 }],
    cracks: [
      {
        name: 'crack',
        type: 'polyline',
        points: [
          [0, 0],
          ['a', 0],
        ],
      },
    ],
    loadCases: [{ name: 'load', loads: [{ type: 'pressure', on: 'ymax', value: '-s' }] }],
  }),
);

function sweep(words, study = 'study.json') {
  const args = [COMMAND, 'sweep', study, '--json', ...words.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return { status, stderr, ...JSON.parse(stdout || '{}') };
}

const read = (...path) => readFileSync(join(folder, ...path), 'utf8');
/** An edge crack in a strip of unit width (Gross and Srawley). */
const handbookK = (a, stress) =>
  stress * Math.sqrt(Math.PI * a) * (1.12 - 0.231 * a + 10.55 * a ** 2 - 21.72 * a ** 3 + 30.39 * a ** 4);

test('two parameters on two threads, with a value that fails and a name that is a column’s', () => {
  const { status, factors, runs, critical, warnings } = sweep('--vary a=0,0.3,0.6 --vary s=100,70 --jobs 2');
  expect(status).toBe(0);
  expect(runs.map((run) => run.failure !== null)).toEqual([true, false, false, true, false, false]);
  expect(warnings[0]).toMatch(/^a = 0, s = 100 failed\. cracks\[0\]/);
  expect(factors).toHaveLength(4);
  for (const row of factors) expect(Math.abs(row.K1 / handbookK(row.a, row['parameter s']) - 1)).toBeLessThan(0.015);
  expect(critical.map((row) => row['parameter s'])).toEqual([100, 70]);
  for (const row of critical) expect(Math.abs(handbookK(row.a, row['parameter s']) / 250 - 1)).toBeLessThan(0.015);
});

test('a sweep resumes from a journal that was cut short, unless the study has changed', () => {
  sweep('--vary a=0.3 --out resumed');
  // A mark on the kept solve shows whether it is used or done again.
  const journal = join(folder, 'resumed', 'sweep-journal.jsonl');
  writeFileSync(journal, read('resumed', 'sweep-journal.jsonl').replace('"warnings":[', '"warnings":["kept"'));
  appendFileSync(journal, '["[[\\"a\\",0.35]]",{"factors":[{"K1"');
  const resumed = sweep('--vary a=0.3,0.35 --out resumed');
  expect(resumed.warnings).toEqual(['At a = 0.3: kept']);
  expect(resumed.factors).toHaveLength(2);

  const changed = sweep('--vary a=0.3 --set s=50 --out resumed');
  expect(changed.stderr).toMatch(/starting afresh/);
  expect(changed.runs[0].K).toBeCloseTo(resumed.runs[0].K / 2, 6);
});

test('the tables of shards join to those of the whole, with the critical value that lies between them', () => {
  sweep('--vary a=0.3,0.6 --out whole');
  for (const k of [1, 2, 3]) sweep(`--vary a=0.3,0.6 --shard ${k}/3 --out shard${k}`);
  for (const table of ['factors.csv', 'runs.csv', 'critical.csv']) {
    const parts = [1, 2, 3].map((k) => read(`shard${k}`, table).replace(/.*\n/, k === 1 ? '$&' : ''));
    expect(parts.join('')).toBe(read('whole', table));
  }
  expect(read('shard1', 'critical.csv')).toMatch(/^a\n0\.4\d+\n$/);
});

test('the report gives no single value for a parameter that is varied, or that follows one', () => {
  const parameters = { a: 's / 400', s: 100, twice: '2 * s' };
  writeFileSync(join(folder, 'linked.json'), JSON.stringify({ ...JSON.parse(read('study.json')), parameters }));
  const { stderr } = sweep('--vary s=120 --set twice=7 --out linked', 'linked.json');
  expect(stderr).toContain('runs.csv, critical.csv, results.xlsx');
  const [row] = /<th>Parameters<.*/.exec(read('linked', 'report.html'));
  expect(row.replace(/<.*?>/g, '').replaceAll('&nbsp;', '=')).toBe('Parametersa=s / 400 s=varied twice=7 ');
});

test.each([
  ['--vary b=1', /unknown parameter "b"/],
  ['--vary a=1 --set a=2', /both set and varied/],
  ['--vary a=0', /cracks\[0\]/],
  ['--vary a=1 --jobs 0', /--jobs 0/],
])('%s is refused', (words, message) => {
  expect(sweep(words)).toEqual({ status: 2, stderr: expect.stringMatching(message) });
});
