// The reader's choices as flags, and what it offers as advice on them.
import type { Command } from 'commander';
import { LIMITS } from '../core/limits.ts';
import type { Guess, Offer } from '../formats/reader/reading.ts';
import { setting } from './options.ts';

export const addReaderOptions = (command: Command): Command =>
  command
    .option('--target <T>', 'aim at T in place of half the total')
    .option('--column <NAME|N>', 'the column of a table that is the instance; N counts from 1')
    .option('--sheet <NAME|N>', 'the sheet of a workbook (default: the first with numbers)')
    .option(
      '--decimals <D>',
      'multiply numbers and targets by 10^D, exactly',
      setting('--decimals', 0, LIMITS.decimals),
    )
    .option('--count', 'set aside a leading count, and take a capacity beside it for the target')
    .option('--no-count', 'keep a leading count among the numbers')
    .option('--index', 'set aside the first column as an index')
    .option('--no-index', 'keep the first column among the numbers')
    .option('--thousands', 'read 1,638 as one number')
    .option('--no-thousands', 'read 1,638 as two numbers, or as a number with decimals')
    .option('--total', 'set aside a last number that is the sum of those above')
    .option('--no-total', 'keep it among the numbers')
    .option('--lone-target', 'take a number that stands alone beside a list for its target')
    .option('--no-lone-target', 'take such a number for an instance of its own');

const flagFor = (guess: Guess, answer: boolean): string =>
  `--${answer ? '' : 'no-'}${guess.replace('T', '-t')}`;

function withValues(flag: string, values: readonly string[]): string {
  const plain = (value: string): string =>
    /^[\p{L}\d_.-]+$/u.test(value) ? value : `'${value.replace(/['\p{Cc}]/gu, ' ')}'`;
  return (
    values
      .slice(0, 3)
      .map((value) => `${flag} ${plain(value)}`)
      .join(' or ') + (values.length > 3 ? ' or the like' : '')
  );
}

/** A sentence to follow a notice or a refusal, with a space before it. */
export function adviceOn(offer: Offer | undefined): string {
  if (!offer) return '';
  if ('columns' in offer) return ` To choose a column, pass ${withValues('--column', offer.columns)}.`;
  if ('sheets' in offer) return ` For another, pass ${withValues('--sheet', offer.sheets)}.`;
  if ('target' in offer) return ` If it is a target, pass ${withValues('--target', [offer.target])}.`;
  if ('decimals' in offer)
    return ` To multiply every number by ${10n ** BigInt(offer.decimals)}, pass --decimals ${offer.decimals}.`;
  const flags = offer.answers.map((answer) => flagFor(offer.guess, answer));
  return flags.length > 1 ? ` Pass ${flags.join(' or ')}.` : ` To overrule, pass ${flags[0]}.`;
}
