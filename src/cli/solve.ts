import { ALGORITHM_FACTS } from '../core/algorithms/catalogue.ts';
import { BeyondReachError } from '../core/count/effort.ts';
import { unpackInstance } from '../core/experiment.ts';
import { complement, type Instance, twiceTargetOf } from '../core/instance.ts';
import { sortDescending, sumOf } from '../core/integers.ts';
import { measure } from '../core/measure.ts';
import {
  AT_LEAST,
  DEFAULT_METHOD,
  HEURISTIC,
  type Method,
  outcomeIn,
  type Result,
  UNCOUNTED,
} from '../core/result.ts';
import { InputError } from '../formats/inputError.ts';
import { halfText } from '../formats/text/numberText.ts';
import { readInstances } from '../formats/reader/readInstances.ts';
import { AmbiguityError, type Choices } from '../formats/reader/reading.ts';
import { subsetOf, toSolveLine } from '../formats/results/record.ts';
import { parseTarget } from '../formats/text/typedText.ts';
import { fromFile, readText } from './input.ts';
import { withMethodOptions } from './options.ts';
import { warn, write } from './output.ts';

interface SolveOptions extends Partial<Method>, Choices {
  readonly json?: boolean;
  readonly target?: string;
}

/** The system writes this much to a pipe in one piece, so an interrupt cannot split a row. */
const ATOMIC_WRITE = 4096;

function describe(instance: Instance, method: Method, result: Result): string {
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
  ];
  return rows.map(([name, value]) => `${name.padEnd(12)}${value}\n`).join('');
}

async function readRows(file: string, choices: Choices): Promise<string[]> {
  try {
    const { rows, notices } = readInstances(await readText(file), choices);
    for (const { text, guess, assumed } of notices)
      warn(
        `${file === '-' ? '' : `${file}: `}${text}${guess ? ` To overrule, pass --${assumed ? 'no-' : ''}${guess}.` : ''}`,
      );
    return rows;
  } catch (error) {
    if (error instanceof AmbiguityError)
      throw new InputError(`${error.message} Pass --${error.guess} or --no-${error.guess}.`);
    throw error;
  }
}

export async function solve(files: readonly string[], options: SolveOptions): Promise<void> {
  const method = withMethodOptions(DEFAULT_METHOD, options);
  const target = options.target === undefined ? undefined : BigInt(parseTarget(options.target));
  const inputs: string[][] = [];
  // Everything is read first: bad input prints no results at all.
  for (const file of files) inputs.push(await fromFile(file, () => readRows(file, options)));

  let pending = '';
  for (const [place, row] of inputs.flat().entries()) {
    // What is done is printed before a long instance starts.
    if (pending !== '' && (pending.length > ATOMIC_WRITE / 2 || row.length > 80)) {
      await write(pending);
      pending = '';
    }
    const instance = { ...unpackInstance(row), ...(target === undefined ? {} : { target }) };
    const result = measure(instance, method);
    if (outcomeIn(result.status) === 'beyond reach') {
      const split =
        method.algorithm === 'paper'
          ? ` The split is Karmarkar–Karp’s, ${result.status & HEURISTIC ? 'a heuristic' : 'and provably optimal'}.`
          : '';
      warn(`Instance ${place + 1}: ${new BeyondReachError().message}${split}`);
    }
    pending += options.json
      ? `${toSolveLine(instance, method, result)}\n`
      : (place > 0 ? '\n' : '') + describe(instance, method, result);
  }
  await write(pending);
}
