import { ALGORITHM_FACTS } from '../core/algorithms/catalogue.ts';
import { BeyondReachError, needsReach } from '../core/count/effort.ts';
import { unpackInstance } from '../core/experiments/experiment.ts';
import { complement, type Instance, toProblem, twiceTargetOf } from '../core/search/instance.ts';
import { sortDescending, sumOf } from '../core/integers.ts';
import { measure, solutionsGiven } from '../core/experiments/measure.ts';
import {
  AT_LEAST,
  DEFAULT_METHOD,
  HEURISTIC,
  type Method,
  outcomeIn,
  type Result,
  UNCOUNTED,
} from '../core/experiments/result.ts';
import { decode } from '../formats/encoding/decode.ts';
import { ChoiceError, type Choices } from '../formats/reader/reading.ts';
import { Reader } from '../formats/reader/readInstances.ts';
import { subsetOf, toSolveLine } from '../formats/results/record.ts';
import { halfText } from '../formats/text/numberText.ts';
import { fromFile, readBytes } from './input.ts';
import { withMethodOptions } from './options.ts';
import { finishRowsOnInterrupt, warn, write } from './output.ts';
import { adviceOn } from './readerFlags.ts';

interface SolveOptions extends Partial<Method>, Choices {
  readonly json?: boolean;
  readonly reach?: number;
  readonly solutions?: boolean;
}

const WRITE_EVERY = 2048;

function describe(instance: Instance, method: Method, result: Result, solutions?: bigint | null): string {
  const { status, work } = result;
  const subset = subsetOf(instance, result);
  const count = status & UNCOUNTED ? 'not counted' : `${status & AT_LEAST ? 'at least ' : ''}${work}`;
  const rows = [
    ['numbers', instance.numbers.join(' ')],
    ['target', halfText(twiceTargetOf(instance, method))],
    [ALGORITHM_FACTS[method.algorithm].unit.split(' ')[0].toLowerCase(), count],
    ['outcome', outcomeIn(status)],
    ['best', `${sumOf(subset)}${status & HEURISTIC ? ' (heuristic: not known to be optimal)' : ''}`],
    ['subset', subset.join(' ') || '(empty)'],
    ['the rest', complement(sortDescending(instance.numbers), subset).join(' ') || '(empty)'],
    ...(solutions === undefined ? [] : [['solutions', `${solutions ?? 'not counted'}`]]),
  ];
  return rows.map(([name, value]) => `${name.padEnd(12)}${value}\n`).join('');
}

function beyondReachText({ numbers }: Instance, { algorithm }: Method, { status }: Result): string {
  const { message } = new BeyondReachError();
  if (algorithm !== 'paper') return message;
  const split =
    status & HEURISTIC ? 'The split is the best found, a heuristic.' : 'The split is proven optimal.';
  return `${message} ${split}${needsReach(numbers) ? ` To count it, pass --reach ${numbers.length}.` : ''}`;
}

async function readRows(file: string, choices: Choices): Promise<string[]> {
  const reader = new Reader(choices);
  try {
    const rows = reader.read(await decode(await readBytes(file)));
    for (const { text, offer } of reader.notices())
      warn(`${file === '-' ? '' : `${file}: `}${text}${adviceOn(offer)}`);
    return rows;
  } catch (error) {
    if (error instanceof ChoiceError) error.message += adviceOn(error.offer);
    throw error;
  }
}

export async function solve(files: readonly string[], options: SolveOptions): Promise<void> {
  const method = withMethodOptions(DEFAULT_METHOD, options);
  const inputs: string[][] = [];
  // Everything is read first: bad input prints no results at all.
  for (const file of files) inputs.push(await fromFile(file, () => readRows(file, options)));

  finishRowsOnInterrupt();
  let pending = '';
  for (const [place, row] of inputs.flat().entries()) {
    // What is done is printed before a long instance starts.
    if (pending !== '' && (pending.length > WRITE_EVERY || row.length > 80)) {
      await write(pending);
      pending = '';
    }
    const instance = unpackInstance(row);
    const isLong = method.algorithm === 'paper' && needsReach(instance.numbers, options.reach ?? 0);
    const result = isLong
      ? await (await import('./longCount.ts')).countLong(toProblem(instance, method), `Instance ${place + 1}`)
      : measure(instance, method);
    if (outcomeIn(result.status) === 'beyond reach')
      warn(`Instance ${place + 1}: ${beyondReachText(instance, method, result)}`);
    const solutions = options.solutions ? (solutionsGiven(result, instance, method) ?? null) : undefined;
    pending += options.json
      ? `${toSolveLine(instance, method, result, solutions)}\n`
      : (place > 0 ? '\n' : '') + describe(instance, method, result, solutions);
  }
  await write(pending);
}
