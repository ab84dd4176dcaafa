import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../formats/inputError.ts';
import { SINGLE_FILE } from '../formats/work/pageName.ts';
import { write } from './output.ts';

export const PAGE_FOLDER = join(__dirname, '..', 'page');

export async function printPage(): Promise<void> {
  if (process.stdout.isTTY)
    throw new InputError(
      `The page is too long for a terminal. Send it to a file: subset-sum page > ${SINGLE_FILE}`,
    );
  await write(readFileSync(join(PAGE_FOLDER, SINGLE_FILE), 'utf8'));
}
