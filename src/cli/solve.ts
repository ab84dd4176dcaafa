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
}

const WRITE_EVERY = 2048;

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
