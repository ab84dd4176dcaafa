// Numbers copied from source code, notes and print-outs come wrapped in marks that are no part of the data.
import { quote } from '../../inputError.ts';
import type { Reading } from '../reading.ts';
import { rewriteLines } from './lines.ts';

/** A spreadsheet error such as #REF! is no comment: dropping it would drop the numbers after it. */
export const COMMENT = /^[ \t]{0,200}(?:%|--\s)|\/\/|#(?![A-Z/0]{3,6}[!?]|N\/A)/m;
const BULLET = /^ {0,20}[-*•] {1,9}(?=[\d[{(])/gm;
const WITH_UNIT = /^ {0,20}(\d[\d.,]{0,1300}) (\p{L}{1,12}) {0,20}$/gmu;
const STARTS_WITH_DIGIT = /^ {0,20}\d/m;
/** Up to the list in `int a[5] = {`, `let a: [u64; 3] = [`, `int[] a = new int[]{` or `array<int, 3> a{`. */
const DECLARATION =
  /^[ \t]{0,20}[A-Za-z][\w :]{0,40}(?:[[<][\w ,;:<>[\]]{0,40}= {0,9}(?:new \w{1,20}\[\] ?)?|<[\w ,<>]{1,40} \w{1,40} ?)(?=[[{])/m;
const TEMPLATE = /\( ?\d{1,4}b(?:[ ,]{1,3}\d{1,4}b){1,63} ?\)/;
const NUMPY_TYPES = /\b(?:np|numpy)\.u?(?:int|float)\d\d?\(([^()\n]{1,40})\)|,? ?dtype=[\w.]+/g;

export function withoutComments(text: string, reading: Reading, comment = COMMENT): string {
  return rewriteLines(text, comment, (line, number) => {
    const start = line.search(comment);
    const remark = line.slice(start).trim();
    if (/\d/.test(remark)) {
      reading.report('comment', number, () => `set aside the comment ${quote(remark)}.`);
      reading.markIfBare(number, 'aside');
    }
    return line.slice(0, start);
  });
}

/** Repairs two print-outs whose line breaks mean nothing. */
function rejoin(text: string, reading: Reading): string {
  // Table 1 copied from the paper's PDF has each subscript on a line of its own.
  const table = text.replace(/^ST\n[-−]?\d\n(?=\()/gm, (_, at: number) => {
    reading.setAside(
      'subscript',
      text.slice(0, at).split('\n').length + 1,
      () => 'set aside a template’s name.',
    );
    return '\n\n';
  });
  // R prints a vector with each line's first position in brackets.
  if (!/^(?:> .*\n)*\s{0,20}\[1\] +\d/.test(table.slice(0, 2000))) return table;
  reading.report('positions', undefined, () => 'Set aside the positions that R prints before each line.');
  return `${withoutComments(table, reading, /^> /m)
    .replace('[1]', '[')
    .replace(/^ {0,20}\[\d+\]/gm, '')}]`;
}

/** A dash before only some of the numbers could be a minus sign, and is left to be refused. */
function withoutBullets(text: string, reading: Reading): string {
  const [, second] = text.matchAll(BULLET);
  if (!second || STARTS_WITH_DIGIT.test(text)) return text;
  reading.report(
    'bullets',
    undefined,
    () => 'Took the marks that start the lines for the bullets of a list.',
  );
  return text.replace(BULLET, '');
}

/** Numbers in different units cannot be added, so every number must have the same. */
function withoutUnit(text: string, reading: Reading): string {
  const [first, second] = text.matchAll(WITH_UNIT);
  if (!second) return text;
  const unit = first[2];
  if (STARTS_WITH_DIGIT.test(text.replace(WITH_UNIT, (line, _, own) => (own === unit ? '' : line))))
    return text;
  reading.report('unit', undefined, () => `Set aside the unit ${quote(unit)} after each number.`);
  return text.replace(WITH_UNIT, '$1');
}

/** Leaves the name that is declared, and an equals sign. */
function withoutDeclarations(text: string, reading: Reading): string {
  return rewriteLines(text, DECLARATION, (line, number) =>
    line.replace(DECLARATION, (declaration) => {
      // What holds a list of numbers is data, and is left to be read or refused.
      if (/\b\d+[\s,;]+\d/.test(declaration)) return declaration;
      reading.report('declaration', number, () => `set aside the declaration ${quote(declaration.trim())}.`);
      const names = declaration.replace(/=.*|\[.*?\]|<.*>/g, ' ').match(/\w+/g)!;
      return `${names.at(-1)} = `;
    }),
  );
}

export function withoutListingMarks(text: string, reading: Reading): string {
  const listed = withoutUnit(withoutBullets(rejoin(text, reading), reading), reading);
  if (!/[=<(]/.test(listed)) return listed;
  const bare = withoutDeclarations(listed.replace(/<-|:=/g, '=').replace(NUMPY_TYPES, '$1'), reading);
  return rewriteLines(bare, TEMPLATE, (line, number) => {
    reading.report('template', number, () => 'set aside the template beside the numbers.');
    return line.replace(TEMPLATE, ' ');
  });
}
