// Free text to rows of numbers: a row is a line, or whatever one pair of brackets holds.
import { errorAt, quote } from '../inputError.ts';
import { AmbiguityError, checkNumberCount, linesOf, type Reading, withoutComment } from './reading.ts';
import { wholeNumber } from './wholeNumber.ts';

export interface Row {
  readonly line: number;
  /** Plain digits, separated by single spaces. */
  readonly text: string;
  readonly bracketed?: boolean;
  target?: string;
}

export interface Rows {
  readonly rows: Row[];
  /** The cells of the last line of text before the first row. */
  header: string[];
  /** The first line after the first row that has words and no row. */
  interruption?: { line: number; text: string };
}

const WORDS = /[[\]{}()<>]|[^\s,;:|&="“”'‘’`$\\[\]{}()<>、]+/g;
const TARGET =
  /(?<![\p{L}\d])(?:t|target(?: value| sum)?)["']? ?(?: {0,20}[=:]|(?<=target ?))[\s,;"]{0,20}([-−+]?\d[^\s,;")}\]$]*)/iu;
const SUM = /(?:^(?:int|long|const|let|var) |^|[,;] ?|(?<=[\d\]})]) )sum ?[=:] ?(\d{1,1300});?$/i;
const TEMPLATE = /\( ?\d{1,4}b(?:[ ,]{1,3}\d{1,4}b){1,63} ?\)/;
const LONGEST_PROSE = 2000;

const isBracket = (word: string): boolean => '[]{}()<>'.includes(word);
const isNumeric = (word: string): boolean => /^[^\p{L}\d]{0,3}\d/u.test(word) || /^[Ool]{1,2}\d+$/.test(word);
/** What programs and spreadsheets write where a number is missing. */
export const isMissing = (word: string): boolean => /^(#.*|nan|n\/?a|null|none|-?inf|\.\.\.|…)$/i.test(word);

class RowScanner implements Rows {
  readonly rows: Row[] = [];
  header: string[] = [];
  interruption?: { line: number; text: string };
  /** "alice, 58": a title if proper rows turn up, else one number of a labelled column. */
  private readonly labelledSingles: { line: number; text: string; word: string }[] = [];
  private values: string[] = [];
  private openedAt = 0;
  private depth = 0;
  private singles = 0;
  /** Set once a target has come before its numbers; later ones then do too. */
  private comingTarget?: string;

  constructor(private readonly reading: Reading) {}

  scan(whole: string, line: number): void {
    let text = withoutComment(whole)
      .trim()
      .replace('<-', '=')
      .replace(/(?<=\d)(?:U?LL?\b|n(?=[,\]]))/g, '');
    if (this.depth === 0 && /^[1-9]\d{0,14}( [1-9]\d{0,14}){0,99}$/.test(text))
      return this.add({ line, text });
    if (/^(sep=.?)?$/i.test(text)) return;

    const target = TARGET.exec(text) ?? this.findSum(text, line);
    if (target) text = text.replace(target[0], ' ').replace(/\b(with|and)\s{0,9}$/i, '');
    if (TEMPLATE.test(text)) {
      this.reading.notice('template', () => `Line ${line}: set aside the template beside the numbers.`);
      text = text.replace(TEMPLATE, ' ');
    }
    const before = this.rows.length;
    this.scanWords(
      text.replace(/\b(?:np|numpy)\.u?(?:int|float)\d\d?\(([^()]{1,40})\)|,? ?dtype=\w+/g, '$1'),
      line,
    );
    if (target) this.aim(wholeNumber(target[1].replace(/\.$/, ''), line), line, this.rows.length > before);
  }

  finish(): Rows {
    if (this.depth > 0)
      throw errorAt(this.openedAt, 'a bracket opens here and never closes. Is the input cut off?');
    const shape = (text: string): string => /[^\p{L}\d]*(?=\d+\W*$)/u.exec(text.slice(-60))?.[0].trim() ?? '';
    const columnShape = this.rows.length === 0 ? shape(this.labelledSingles.at(-1)?.text ?? '') : undefined;
    const isColumn = this.labelledSingles.length > 1 || columnShape !== '';
    for (const { line, text, word } of this.labelledSingles) {
      if (isColumn && shape(text) === columnShape) {
        this.reading.notice('label', () => `Line ${line}: set aside the label in ${quote(text)}.`);
        this.add({ line, text: wholeNumber(word, line) });
      } else this.noticeTitle(text, line);
    }
    return this;
  }

  private add(row: Row): void {
    this.rows.push(this.comingTarget === undefined ? row : { ...row, target: this.comingTarget });
    if (!row.text.includes(' ')) this.singles++;
    // Refuse early, leaving room for a count line.
    if (this.singles === this.rows.length) checkNumberCount(this.singles - 1, row.line);
    this.reading.checkInstanceCount(this.rows.length - this.singles - 1);
  }

  private findSum(text: string, line: number): RegExpExecArray | null {
    const sum = SUM.exec(text);
    if (sum) this.reading.sums.add(wholeNumber(sum[1], line));
    return sum;
  }

  private aim(target: string, line: number, onSameLine: boolean): void {
    const row = this.rows.at(-1);
    if (row && onSameLine) row.target = target;
    else if (!row || this.comingTarget !== undefined) this.comingTarget = target;
    else if (row.target === undefined) row.target = target;
    else throw errorAt(line, 'this is a second target for the same numbers.');
  }

  private noticeTitle(text: string, line: number): void {
    this.reading.notice('title', () => `Line ${line}: took ${quote(text)} for a title, not for numbers.`);
  }

  /** Deals with a line that is words rather than numbers, and says whether it was one. */
  private tookAsProse(text: string, line: number): boolean {
    if (this.depth > 0 || text.length > LONGEST_PROSE) return false;
    const words = (text.match(WORDS) ?? []).filter((word) => !isBracket(word) && /[\p{L}\d]/u.test(word));
    const numeric = words.filter(isNumeric);
    const names = words.length - numeric.length;
    if (names === 0 || words.some(isMissing)) return false;
    const endsInList = /[[{(][^\p{L}]*\d[\s,;]+\d|[[{(]$|[=:]\s*\d+[\s,;]+\d[^\p{L}]*$/u.test(text);
    const labelled = numeric.length >= 2 && words.slice(0, names).every((word) => !isNumeric(word));
    const mostlyNumbers = numeric.length > names && isNumeric(words[0]);
    if (
      endsInList ||
      (labelled && numeric.every((word) => /^\d+$/.test(word))) ||
      mostlyNumbers ||
      numeric.length > names + 2
    )
      return false;
    if (this.rows.length > 0 && isNumeric(words[0])) return false;

    if (this.rows.length > 0) this.interruption ??= { line, text };
    else if (numeric.length === 0)
      this.header = text
        .split(/[,;\t|]/.test(text) ? /[,;\t|]/ : / +/)
        .map((cell) => cell.replaceAll('"', '').trim());
    if (numeric.length === 1 && numeric[0] === words.at(-1) && !/^n\W/i.test(text)) {
      this.labelledSingles.push({ line, text, word: numeric[0] });
      if (this.rows.length === 0) checkNumberCount(this.labelledSingles.length - 1, line);
    } else if (numeric.length > 0 || this.rows.length > 0) this.noticeTitle(text, line);
    return true;
  }

  /** Strips "S =", "Instance 3:", "first," or "1)" from the front of a line. */
  private withoutLabel(text: string, line: number): string {
    if (this.depth > 0) return text;
    const numbering = /^\d{1,9}(?::|\)|\.(?=\s+\d+[\s,;]))\s(?=[^:]*$)/.exec(text.slice(0, LONGEST_PROSE));
    if (numbering && this.reading.choices.index !== false) {
      this.reading.notice('numbering', () => ({
        guess: 'index',
        assumed: true,
        text: `Line ${line}: set aside ${quote(numbering[0].trim())} as an index.`,
      }));
      return text.slice(numbering[0].length);
    }
    const start = text.slice(0, 200);
    if (
      !/^["'|$\s]*\p{L}/u.test(start) ||
      isNumeric(start.match(WORDS)?.[0] ?? '') ||
      isMissing(start.match(WORDS)?.[0] ?? '')
    )
      return text;
    const label =
      /^[^=:[{(]*(?:[=:][^\d[{(]*|(?=[[{(]))|^[^,;\t]*\p{L}[^,;\t\s]*(?: \d+)?(?=[,;\t])|^(?:\S*\p{L}\S*\s+)+/u.exec(
        start,
      )?.[0] ?? '';
    // "a 5 6 (7)" has no label that swallows 5 and 6.
    const kept = /\d[\s,;]+\d/.test(label) ? (/^\S*/.exec(label)?.[0] ?? '') : label;
    if (/\d/.test(kept) || !/[=:[{(]/.test(start))
      this.reading.notice('label', () => `Line ${line}: set aside the label ${quote(kept.trim())}.`);
    return text.slice(kept.length);
  }

  private scanWords(whole: string, line: number): void {
    if (this.tookAsProse(whole, line)) return;
    if (this.depth === 0 && /^[-=_*~+|:\s]*$/.test(whole)) return;
    let text = this.withoutLabel(whole, line);
    if (this.depth === 0 && /[;\t]/.test(text)) text = withoutDecimalCommas(text, line, this.reading);
    else if (this.depth === 0) refuseDecimalCommas(text, line);
    let outside: string | undefined;
    let bracketed = this.depth > 0;
    for (const [word] of text.matchAll(WORDS)) {
      if ('[{(<'.includes(word)) {
        if (this.depth === 0) outside ??= this.values.pop();
        else this.closeRow(true);
        this.openedAt = line;
        this.depth++;
        bracketed = true;
      } else if (isBracket(word)) {
        if (this.depth === 0) continue;
        this.closeRow(true);
        this.depth--;
      } else if (word !== '+' && !(word === '.' && this.depth === 0)) {
        if (this.values.length === 0 && this.depth === 0) this.openedAt = line;
        checkNumberCount(this.values.push(wholeNumber(word, line)) - 1, line);
      }
    }
    if (bracketed && this.depth === 0) outside ??= this.values[0];
    if (outside !== undefined)
      throw errorAt(
        line,
        `${quote(outside)} stands outside the brackets, where it could be a label or a target. Remove it, or write "t = ${outside}".`,
      );
    if (this.depth === 0) this.closeRow(false);
  }

  private closeRow(bracketed: boolean): void {
    if (this.values.length > 0) this.add({ line: this.openedAt, text: this.values.join(' '), bracketed });
    this.values = [];
  }
}

/** Between semicolons or tabs, "12,5" is a spreadsheet's twelve and a half rather than two numbers. */
function withoutDecimalCommas(text: string, line: number, reading: Reading): string {
  if (!/\d[\s"]{0,9}[;\t][\s"]{0,9}\d/.test(text)) return text;
  return text.replace(/(?<=^|[;\t][ "]?)\d+,\d+(?:e[+-]?\d+)?(?=[ "]?[;\t]|"?$)/gi, (cell) => {
    if (!/^[1-9]\d{0,2},\d{3}$/.test(cell)) return wholeNumber(cell, line);
    if (reading.choices.thousands === false) return cell;
    throw new AmbiguityError(
      line,
      `${quote(cell)} could have a thousands mark or a decimal comma.`,
      'thousands',
    );
  });
}

/** "58 12,5 49": where spaces separate the numbers, a lone comma may be a decimal one. */
function refuseDecimalCommas(text: string, line: number): void {
  if (!/\d +\d/.test(text) || /,\D|,\d+,/.test(text)) return;
  const [word] = /(?<![\d,])\d+,(?:\d\d?|\d{4,})(?!\d)/.exec(text) ?? [];
  if (word)
    throw errorAt(
      line,
      `${quote(word)} could be a number with a decimal comma, which is not whole, or two numbers. Use one kind of separator.`,
    );
}

export function scanRows(text: string, reading: Reading): Rows {
  const scanner = new RowScanner(reading);
  for (const [line, number] of linesOf(text)) scanner.scan(line, number);
  return scanner.finish();
}
