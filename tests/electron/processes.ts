import { execFileSync } from 'node:child_process';

export const HAS_PS = process.platform !== 'win32';

/** Each process with its parent. One that has ended but has not been reaped (state Z) does not count. */
export function processes() {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n');
  const rows = table.map((line) => line.trim().split(/\s+/)).filter(([, , state]) => !state.startsWith('Z'));
  return rows.map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export const childrenOf = (host) => processes().flatMap(({ pid, parent }) => (parent === host ? pid : []));
