// An .xlsx file as sheets of text cells.
import { strFromU8, strToU8, unzipSync, type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { INPUT_MEGABYTES, LIMITS } from '../../core/limits.ts';
import { InputError } from '../inputError.ts';

export interface Sheet {
  readonly name: string;
  readonly isHidden?: boolean;
  readonly rows: readonly (readonly string[])[];
}

/** The library fills in every cell up to the last row and column. */
const MOST_CELLS = 25_000_000;

/** A formula that a script wrote and no spreadsheet has computed. It must not pass for an empty cell. */
const UNCOMPUTED = /<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

const notWorkbook = (): InputError =>
  new InputError(
    'This is not an .xlsx workbook that can be read: it may be an .ods file, another archive, or cut off. Save the numbers as CSV or as .xlsx, and open that.',
  );

function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      if ((size += originalSize) <= LIMITS.inputBytes) return true;
      throw new InputError(
        `This workbook unpacks to more than the limit of ${INPUT_MEGABYTES} MB. Save the one sheet as CSV.`,
      );
    },
  });
}

function checkExtent(xml: string): void {
  let [lastRow, lastColumn] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/ r="([A-Z]*)(\d+)"/g)) {
    lastRow = Math.max(lastRow, Number(row));
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 1);
    lastColumn = Math.max(lastColumn, column);
  }
  if (lastRow * lastColumn > MOST_CELLS)
    throw new InputError('A sheet of this workbook has cells too far apart. Save the numbers as CSV.');
}

/**
 * A spreadsheet stores doubles and shows 15 digits of them. A longer number is written as it shows it,
 * with an exponent, so that it is refused as rounded if it is used.
 */
function storedNumber(stored: string): string {
  const value = Number(stored);
  if (Math.abs(value) < 1e15) return String(Number(value.toPrecision(15)));
  const keepsEveryDigit = Number.isSafeInteger(value) && value % 10 !== 0;
  return keepsEveryDigit ? String(value) : value.toExponential(14).toUpperCase();
}

const textOf = (cell: unknown): string =>
  cell instanceof Date ? (cell.toJSON()?.slice(0, 10) ?? 'date') : String(cell ?? '');

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const files = unpack(bytes);
    for (const name of Object.keys(files).filter((path) => path.includes('worksheets/'))) {
      const xml = strFromU8(files[name]);
      checkExtent(xml);
      files[name] = strToU8(xml.replace(UNCOMPUTED, '<c r="$1" t="inlineStr"><is><t>#CALC!</t></is></c>'));
    }
    const hidden = strFromU8(files['xl/workbook.xml'])
      .match(/<(?:\w+:)?sheet [^>]*>/g)!
      .map((tag) => /state="(?:hidden|veryHidden)"/.test(tag));
    // Handed over unpacked, so that the library inflates nothing that was not measured.
    const sheets = await readXlsxFile(new Blob([zipSync(files, { level: 0 })]), {
      parseNumber: storedNumber,
    });
    return sheets.map(({ sheet, data }, at) => ({
      name: sheet,
      isHidden: hidden[at],
      rows: data.map((row) => row.map(textOf)),
    }));
  } catch (error) {
    throw error instanceof InputError ? error : notWorkbook();
  }
}
