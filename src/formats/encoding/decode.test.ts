import { expect, test } from 'vitest';
import { noticesOf, read } from '../reader/reader.testing.ts';
import { writeCsv } from './csv.ts';
import { decode } from './decode.ts';
import { workbookOf } from './workbook.testing.ts';

const opened = (sheets) => decode(workbookOf(sheets));

test('Windows-1252 is not Latin-1', async () =>
  expect(await decode(Uint8Array.of(0x95, 0x85, 0x80, 0x96))).toEqual({ text: '•…€–', legacy: true }));

test('saved CSV has a byte-order mark just where Excel needs one', () =>
  expect([writeCsv([['ST−3']]), writeCsv([['ST3']])]).toEqual(['\ufeffST−3\n', 'ST3\n']));

test('a workbook is read from its first sheet with numbers, which is named, or from the one chosen', async () => {
  const book = await opened({
    Notes: [['Read me']],
    Stock: [
      ['item', 'weight'],
      ['Nuts', 58],
      ['Figs', '54'],
    ],
    Sets: [
      [7, 6, 4],
      [9, 8],
    ],
  });
  expect(read(book)).toBe('58 54');
  expect(noticesOf(book)).toContain('Read the sheet "Stock", and not "Sets"');
  expect([read(book, { sheet: 'sets' }), read(book, { sheet: '3' })]).toEqual(Array(2).fill('7 6 4 | 9 8'));
  expect(() => read(book, { sheet: 'Other' })).toThrow(/no sheet "Other".*"Notes", "Stock", "Sets"/);
});

test('decimals in a workbook are those it shows', async () =>
  expect(
    read(await opened({ A: [[{ stored: '1250.0999999999999' }], [{ stored: '2.125' }], [7]] }), {
      decimals: 3,
    }),
  ).toBe('1250100 2125 7000'));

test.each(['1234567890123450', '1.2345678901234501E+18', '12345678901234567890'])(
  '%s was rounded by the spreadsheet, and is refused by name',
  async (stored) => {
    const book = await opened({ Big: [['w'], [5], [{ stored }]] });
    expect(() => read(book)).toThrow(/^Sheet "Big", row 3: "1\.23456789012\d+E\+1\d" looks rounded/);
  },
);

test('a long number that the workbook holds as text keeps every digit', async () =>
  expect(read(await opened({ Big: [[5], ['12345678901234567891']] }))).toBe('5 12345678901234567891'));

test.each([
  [
    'unpacks past the limit',
    () => workbookOf({ A: [['x'.repeat(50_000_001)]] }),
    /unpacks to more than the limit of 50 MB/,
  ],
  [
    'has a cell in its far corner',
    () => workbookOf({ A: [[1], [{ stored: 2, at: 'XFD1048576' }]] }),
    /too far apart/,
  ],
  ['is cut off', () => workbookOf({ A: [[1]] }).subarray(0, 200), /not an .xlsx workbook.*cut off/],
])('a workbook that %s is refused', (_, bytes, message) => expect(decode(bytes())).rejects.toThrow(message));

test('a hidden sheet gives way, and a formula with no value is no empty cell', async () => {
  expect(read(await opened({ Hidden: [[1, 2]], Data: [[58, 54]] }))).toBe('58 54');
  const book = await opened({ A: [['w'], [58], [{ formula: 'A2-4' }], [35]] });
  expect(() => read(book)).toThrow(/row 3: "#CALC!"/);
});
