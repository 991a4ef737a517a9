import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, fissura, makeFolder, STRIP, stripK, writeStudy } from './helpers.ts';

const study = writeStudy({ ...STRIP, probes: [[5, 10]] });

describe('fissura solve', () => {
  test('prints the public tables as one JSON object, for the parameters that are set', () => {
    const result = JSON.parse(fissura('solve', study, '--json', '--set', 'a=4').stdout);
    expect(Object.keys(result)).toEqual(['dofs', 'seconds', 'warnings', 'mesh', 'factors', 'probes', 'history']);
    expect(result.factors[0].X).toBeCloseTo(4, 9);
    expect(Math.abs(result.factors[0].K1 / stripK(4) - 1)).toBeLessThan(0.015);
  });

  test('prints a table with units, and writes every file', () => {
    const out = join(makeFolder(), 'new', 'folder');
    const { stdout, status } = fissura('solve', study, '--out', out);
    expect(status).toBe(0);
    expect(stdout).toMatch(/K1 .*\n.*MPa·√mm.*\ntension +crack /);
    expect(stdout).toMatch(/Largest K: +11\.\d+ MPa·√mm/);
    const files = ['factors.csv', 'nodes.csv', 'probes.csv', 'report.html', 'result.vtu', 'results.xlsx'];
    expect(readdirSync(out).sort()).toEqual(files);
    const [header] = readFileSync(join(out, 'factors.csv'), 'utf8').split('\n');
    expect(header).toBe('loadCase,crack,front,point,X,Y,Z,s,Rinf,Rsup,K1,K2,K3,G,T,error');
  });

  test('gets more than a pipe holds through it whole', () => {
    const { stdout } = fissura('solve', study, '--json', '--nodes');
    expect(stdout.length).toBeGreaterThan(2 * 65536);
    const { nodes, mesh } = JSON.parse(stdout);
    expect(nodes.length).toBeGreaterThan(mesh.nodes);
  });

  test.each([[['--json', '--nodes']], [[]]])(
    'is silent when the reader of %j stops early, and still writes its files',
    async (flags) => {
      const out = makeFolder();
      const child = spawn(process.execPath, [COMMAND, 'solve', study, ...flags, '--out', out]);
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      child.stdout.destroy();
      expect(await once(child, 'close')).toEqual([0, null]);
      expect(stderr).not.toMatch(/EPIPE|error/);
      expect(readdirSync(out)).toContain('factors.csv');
    },
  );

  test.each([
    [['solve', 'absent.fissura.json'], /absent.*no such file/],
    [['solve', makeFolder()], /it is a folder/],
    [['solve'], /missing required argument/],
    [['solve', study, '--jsn'], /--json/],
    [['solve', study, '--set', 'a=1,5'], /Decimals take a point/],
    [['solve', study, '--set', 'a='], /a number/],
    [['solve', study, '--set', 'depth=1'], /depth/],
    [['solve', study, '--out', study], /in the way/],
    [['slove', study], /Did you mean "solve"/],
  ])('refuses bad arguments with status 2 and no stack (%#)', (args, message) => {
    const { status, stdout, stderr } = fissura(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
