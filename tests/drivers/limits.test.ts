import { afterEach, expect, it, vi } from 'vitest';
import { GRADING } from '../../solver/drivers/adapt/grader.ts';
import * as machine from '../../solver/linalg/machine.ts';
import { solve, strip, STRIP_K } from '../solving.ts';

const { mostCells } = GRADING[2];
afterEach(() => {
  GRADING[2].mostCells = mostCells;
  vi.restoreAllMocks();
});

const demanding = strip({ mesh: { type: 'auto', tolerance: 1e-5 } });

function expectHonestStop({ factors: [{ K1, error }], warnings, history, dofs }, cause) {
  expect(warnings.join()).toMatch(cause);
  expect(warnings.join()).toMatch(/tolerance of 0.001% was not met/);
  expect(error).toBeGreaterThan(1e-5 / 2);
  expect(Math.abs(K1 / STRIP_K - 1)).toBeLessThan(2 * error);
  expect(history.at(-1)).toMatchObject({ dofs, error });
}

it('refinement that reaches the limit on cells gives its last result, with an honest error', async () => {
  GRADING[2].mostCells = 400;
  expectHonestStop(await solve(demanding), /limit on the size of the model/);
});

it('so does refinement that runs out of memory', async () => {
  vi.spyOn(machine, 'defaultMemoryLimit').mockReturnValueOnce(Infinity).mockReturnValue(1);
  expectHonestStop(await solve(demanding), /the memory limit/);
});

it('a first mesh that does not fit in memory is refused', async () => {
  vi.spyOn(machine, 'defaultMemoryLimit').mockReturnValue(1);
  await expect(solve(demanding)).rejects.toThrow(/needs .* of memory/);
});
