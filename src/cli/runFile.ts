// A run's --output. Rows are only ever appended, and until the last a marker beside the file names the command.
import {
  closeSync,
  existsSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { isImported } from '../core/experiments/experiment.ts';
import { fingerprint } from '../core/experiments/imports.ts';
import { NO_SUBSET, UNCOUNTED } from '../core/experiments/result.ts';
import { InputError } from '../formats/inputError.ts';
import { plural } from '../formats/text/numberText.ts';
import { experimentFields } from '../formats/work/link.ts';
import { checkVersion } from '../formats/work/schema.ts';
import { chunksOf, faultOf, markerOf } from './input.ts';
import { warn } from './output.ts';
import {
  cohortsOfRun,
  columnsOf,
  headerOf,
  lineOf,
  rowLocator,
  type RowRange,
  type RunJob,
} from './runRows.ts';

const MARKER_VERSION = 1;
const NEWLINE = 10;

export interface RunFile {
  readonly descriptor: number;
  readonly hasHeader: boolean;
  /** Those it holds already. */
  readonly rows: number;
  finish(): void;
}

/** The cells that solving fills in. Every other says which row it is. */
const SOLVED = new Set([
  'recursions',
  'outcome',
  'best',
  'subset',
  'optimal',
  'at_least',
  'excess',
  'solutions',
]);
const UNSOLVED = { work: 0, status: UNCOUNTED | NO_SUBSET, chosen: 0 };

/** Whether a line is, or starts, what the run writes at that place. Place 0 is the header. Nothing is solved for this. */
function lineChecker(
  job: RunJob,
  { start, end }: RowRange,
): (line: string, place: number, isWhole: boolean) => boolean {
  const [cohorts, columns, header] = [cohortsOfRun(job), columnsOf(job), headerOf(job)];
  const locate = rowLocator(cohorts);
  return (line, place, isWhole) => {
    if (place === 0) return isWhole ? `${line}\n` === header : header.startsWith(line);
    if (start + place > end) return false;
    const [at, index] = locate(start + place - 1);
    const expected = lineOf(job, cohorts[at], index, UNSOLVED).slice(0, -1).split(',');
    const cells = line.split(',');
    if (isWhole ? cells.length !== expected.length : cells.length > expected.length) return false;
    // A name may hold commas, so columns are counted from the end.
    const offset = expected.length - columns.length;
    return cells.every(
      (cell, at) =>
        SOLVED.has(columns[at - offset]) || cell === expected[at] || (!isWhole && at === cells.length - 1),
    );
  };
}

/** The whole lines in the file, and their length in bytes. Undefined if they are not this run's. */
async function measure(
  path: string,
  isExpected: ReturnType<typeof lineChecker>,
): Promise<{ lines: number; bytes: number; isCut: boolean } | undefined> {
  let [lines, bytes] = [0, 0];
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunksOf(path)) {
    rest = Buffer.concat([rest, chunk]);
    for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
      if (!isExpected(rest.toString('utf8', 0, end), lines++, true)) return undefined;
      bytes += end + 1;
      rest = rest.subarray(end + 1);
    }
    if (rest.length > 0 && !isExpected(rest.toString(), lines, false)) return undefined;
  }
  return { lines, bytes, isCut: rest.length > 0 };
}

/** The command that left the file unfinished, if one did. */
function markedCommand(path: string): string | undefined {
  if (!existsSync(markerOf(path))) return undefined;
  const [, version, command] =
    /"version":(\d+),"command":"(\w+)"/.exec(readFileSync(markerOf(path), 'utf8')) ?? [];
  checkVersion(markerOf(path), version, MARKER_VERSION);
  return command;
}

async function resumePoint(
  path: string,
  job: RunJob,
  range: RowRange,
  command: string,
): Promise<{ lines: number; bytes: number }> {
  const marked = markedCommand(path);
  const held =
    marked === undefined || marked === command ? await measure(path, lineChecker(job, range)) : undefined;
  // A run with fewer instances writes the same first rows, and ends after a whole round of the templates.
  const rows = (held?.lines ?? 0) - 1;
  const isSmallerRun =
    marked === undefined &&
    !held?.isCut &&
    rows > 0 &&
    rows < range.end - range.start &&
    rows % cohortsOfRun(job).filter(({ cohort }) => !isImported(cohort)).length === 0;
  if (held && !isSmallerRun) return held;
  throw new InputError(
    `${path} was written by another command, so it is left as it is. Give the same experiment and flags, or another --output.`,
  );
}

export async function openRunFile(
  path: string,
  job: RunJob,
  range: RowRange,
  resume: boolean,
): Promise<RunFile> {
  const command = fingerprint(
    `${experimentFields(job.experiment)} ${range.start} ${range.end} ${job.reach} ${job.solutions} ${JSON.stringify(job.ranges)}`,
  );
  const marker = markerOf(path);
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found && !found.isFile()) throw new InputError(`--output takes a file, and ${path} is not one.`);
    const holdsRows = found !== undefined && found.size > 0;
    if (holdsRows && !resume && existsSync(marker))
      throw new InputError(
        `${path} holds an unfinished run. Add --resume to continue it, or delete it to start again.`,
      );
    const { lines, bytes } =
      holdsRows && resume ? await resumePoint(path, job, range, command) : { lines: 0, bytes: 0 };
    const [rows, total] = [Math.max(0, lines - 1), range.end - range.start];
    if (rows > 0)
      warn(rows < total ? `Resuming after ${plural(rows, 'row')}.` : `${path} is complete already.`);

    // In this order, a kill at any moment leaves something that can be resumed.
    const descriptor = openSync(path, 'a');
    ftruncateSync(descriptor, bytes);
    writeFileSync(
      `${marker}.new`,
      `${JSON.stringify({ format: 'subset-sum-unfinished', version: MARKER_VERSION, command })}\n`,
    );
    renameSync(`${marker}.new`, marker);
    const finish = (): void => {
      fsyncSync(descriptor);
      closeSync(descriptor);
      rmSync(marker, { force: true });
    };
    return { descriptor, hasHeader: lines > 0, rows, finish };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot write ${path}: ${faultOf(error)}.`);
  }
}
