import { InputError } from '../formats/inputError.ts';
import { readResults } from '../formats/openInput.ts';
import { checkInputSize, decodeText } from '../formats/encoding/decode.ts';
import type { ResultRow } from '../formats/results/read.ts';
import { chunksOf } from './input.ts';

const NEWLINE = 10;
const PIECE = 1 << 20;

function readPiece(text: string, use: (row: ResultRow) => void, firstLine: number): void {
  if (!readResults(text, use, firstLine))
    throw new InputError(
      'This is not a result file: it needs the columns template, numbers, recursions, outcome, order and half.',
    );
}

/** A CSV as `run` writes it is read piece by piece, and so may be of any length. Other files are read whole. */
export async function readResultFile(file: string, use: (row: ResultRow) => void): Promise<void> {
  let held: Buffer[] = [];
  let size = 0;
  let header: string | undefined;
  let line = 1;
  for await (const chunk of chunksOf(file)) {
    held.push(chunk);
    checkInputSize((size += chunk.length));
    const cut = chunk.lastIndexOf(NEWLINE) + 1;
    if (size < PIECE || cut === 0 || !(header ?? held[0].toString('latin1', 0, 9) === 'template,')) continue;
    const text = (header ?? '') + decodeText(Buffer.concat([...held.slice(0, -1), chunk.subarray(0, cut)]));
    readPiece(text, use, line);
    header ??= text.slice(0, text.indexOf('\n') + 1);
    line += text.split('\n').length - 2;
    held = [chunk.subarray(cut)];
    size = held[0].length;
  }
  readPiece((header ?? '') + decodeText(Buffer.concat(held)), use, line);
}
