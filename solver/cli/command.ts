/** The `fissura` command. Exit status: 0 done, 2 the input is at fault, 1 anything else. */
import { CommanderError } from 'commander';
import { blame } from './blame.ts';
import { printable } from './output.ts';
import { createProgram } from './program.ts';

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2; // it has printed its own message
  const culprit = blame(error);
  if (culprit === 'product') console.error('Fissura met a fault of its own.\n', error);
  else console.error(`error: ${printable((error as Error).message)}`);
  return culprit === 'input' ? 2 : 1;
}

/** A reader such as `head` may close the pipe early; that is no failure. Either way, `--out` still gets its files. */
function reportOutputError(error: NodeJS.ErrnoException): void {
  if (['EPIPE', 'ERR_STREAM_DESTROYED'].includes(error.code ?? '') || process.exitCode) return;
  console.error(`error: Standard output cannot be written: ${error.message}`);
  process.exitCode = 1;
}

/** The process then ends by itself, never by `exit`, which would cut off output that a pipe has not yet taken. */
export async function main(args: string[]): Promise<void> {
  process.stdout.on('error', reportOutputError);
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
