import { fstatSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { faultOf } from './input.ts';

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

/** The system may take only part of the text. The next attempt then says why, which `process.stdout` never makes. */
function writeToFile(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) written += writeSync(descriptor, bytes, written);
}

/** A closed pipe ends the program without a word; a full disk ends it with one. */
function stopWriting(error: unknown): never {
  const closed = (error as NodeJS.ErrnoException).code === 'EPIPE';
  if (!closed) warn(`Could not write the output: ${faultOf(error)}.`);
  process.exit(closed ? 0 : 1);
}

let toFile: boolean | undefined;

/** Resolves once the text is handed to the system, so that a slow reader holds the producer back. */
export async function write(text: string, file?: number, onWritten?: () => void): Promise<void> {
  writing = true;
  try {
    if (toFile === undefined && !(toFile = fstatSync(1).isFile())) process.stdout.on('error', stopWriting);
    if (file !== undefined || toFile) writeToFile(file ?? 1, text);
    else await new Promise((done) => process.stdout.write(text, done));
  } catch (error) {
    stopWriting(error);
  }
  onWritten?.();
  // Signals are only heard between turns of the event loop.
  await setImmediate();
  writing = false;
  if (interrupted) process.exit(INTERRUPTED);
}

/** On Ctrl-C, a write under way is finished first, so the last row is whole. A second Ctrl-C does not wait. */
export function finishRowsOnInterrupt(): void {
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => {
      if (!writing || interrupted) process.exit(INTERRUPTED);
      interrupted = true;
    });
}

/** Shows how far the work is, on a terminal only. */
export function progressLine(): { show(text: string): void; clear(): void } {
  let [shownAt, isShown] = [0, false];
  const replace = (text: string): void => {
    if (process.stderr.isTTY && (text || isShown)) process.stderr.write(`\r\x1b[K${text}`);
    isShown = text !== '';
  };
  process.prependListener('exit', () => replace(''));
  return {
    show(text) {
      if (Date.now() - shownAt < 100 && isShown) return;
      shownAt = Date.now();
      replace(text);
    },
    clear: () => replace(''),
  };
}
