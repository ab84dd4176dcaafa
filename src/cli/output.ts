import { writeSync } from 'node:fs';
import { withCommas } from '../formats/text/numberText.ts';

let writing = false;
let interrupted = false;
const INTERRUPTED = 130;

export function warn(message: string): void {
  try {
    writeSync(2, `${message}\n`);
  } catch {
    // With standard error closed there is nobody to tell.
  }
}

/** Resolves once the text is handed to the system, so that a slow reader holds the producer back. */
export async function write(text: string): Promise<void> {
  writing = true;
  await new Promise((done) => process.stdout.write(text, done));
  writing = false;
  if (interrupted) process.exit(INTERRUPTED);
}

/** A closed pipe ends the program without a word; a full disk ends it with one. */
export function stopQuietly(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') warn(`Could not write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? 0 : 1);
  });
}

/** On Ctrl-C, a write under way is finished first, so the last row is whole. A second Ctrl-C does not wait. */
export function finishRowsOnInterrupt(): void {
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => {
      if (!writing || interrupted) process.exit(INTERRUPTED);
      interrupted = true;
    });
}

/** Shows how far a run is, on a terminal only. */
export function progressLine(total: number): { show(done: number): void; clear(): void } {
  let shownAt = 0;
  const replace = (text: string): void =>
    void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  process.on('exit', () => replace(''));
  return {
    show(done) {
      if (Date.now() - shownAt < 100 && !process.stdout.isTTY) return;
      shownAt = Date.now();
      replace(`${withCommas(done)} of ${withCommas(total)} instances`);
    },
    clear: () => void (process.stdout.isTTY && replace('')),
  };
}
