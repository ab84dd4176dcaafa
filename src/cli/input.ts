import { createReadStream } from 'node:fs';
import { InputError, messageOf, quote } from '../formats/inputError.ts';
import { checkInputSize, decodeText } from '../formats/encoding/decode.ts';

const FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The bytes of a file, or of standard input for "-". */
export async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 });
  } catch (error) {
    const fault = FAULTS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${file.length > 200 ? quote(file) : file}: ${fault}.`);
  }
}

export async function readText(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunksOf(file)) {
    checkInputSize((size += chunk.length));
    chunks.push(chunk);
  }
  return decodeText(Buffer.concat(chunks));
}

/** Runs `read`, and names the file in its complaints. */
export async function fromFile<Value>(file: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof InputError && file !== '-' && !error.message.startsWith('Cannot read'))
      error.message = `${file}: ${error.message}`;
    throw error;
  }
}
