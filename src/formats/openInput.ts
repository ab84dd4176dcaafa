// Whatever the user pastes, picks or drops comes through here.
import type { ImportedCohort } from '../core/experiment.ts';
import { type Import, toImports } from '../core/imports.ts';
import { LIMITS } from '../core/limits.ts';
import { type Method, methodKey } from '../core/result.ts';
import { readExperimentFile } from './work/experimentFile.ts';
import { InputError, messageOf } from './inputError.ts';
import { checkInputSize, declaresFormat, EXPERIMENT_FORMAT } from './encoding/decode.ts';
import { AmbiguityError, type Choices, type Guess, type Notice, Reading } from './reader/reading.ts';
import { readInstances } from './reader/readInstances.ts';
import { findNamedTable } from './reader/table.ts';
import { Groups, repeatsNotice } from './results/groups.ts';
import {
  isResultJson,
  isResultTable,
  readResultJson,
  readResultTable,
  type ResultRow,
} from './results/read.ts';
import { cleanName } from './work/schema.ts';
import { isSvg, readSvgMetadata } from './work/svgMetadata.ts';
import { checkFitsPage, type Work } from './work/work.ts';

export interface Input {
  readonly name: string;
  /** Throws InputError for a file that is not text. */
  readonly text: () => string;
}

export type Opened =
  | { readonly kind: 'experiment'; readonly work: Work }
  /** `method` is set when some of the cohorts came with results. */
  | {
      readonly kind: 'cohorts';
      readonly cohorts: ImportedCohort[];
      readonly method?: Method;
      readonly notices: Notice[];
    }
  | { readonly kind: 'refused'; readonly message: string; readonly guess?: Guess };

/** The experiment in an experiment file or an exported SVG; undefined for any other text. */
function workIn(text: string): Work | undefined {
  if (isSvg(text)) return readSvgMetadata(text);
  return declaresFormat(text, EXPERIMENT_FORMAT) ? readExperimentFile(text) : undefined;
}

/** Hands over the rows of a result file, and says whether it was one. */
export function readResults(text: string, use: (row: ResultRow) => void, firstLine = 1): boolean {
  if (isResultJson(text)) return (readResultJson(text, use), true);
  const table = findNamedTable(text.replace(/\r\n?/g, '\n'), firstLine);
  return table !== undefined && isResultTable(table) && (readResultTable(table, use), true);
}

function resultCohorts(results: Groups<ResultRow>, notices: Notice[]): Import[] {
  const { groups, repeats } = results.finish();
  if (repeats > 0) notices.push({ text: repeatsNotice(repeats) });
  if (groups.some(({ method }) => methodKey(method) !== methodKey(groups[0].method)))
    notices.push({
      text: 'These results were made under several rule sets. The page shows one at a time, and solves the other rows again.',
    });
  return groups.map(({ name, method, seeds, rows }) => ({
    name,
    rows: rows.map((row) => row.instance),
    known: {
      method,
      seed: seeds.size === 1 ? [...seeds][0] : undefined,
      rows: rows.map(({ number, work, status, chosen }) => `${number} ${work} ${status} ${chosen}`),
    },
  }));
}

/** Several result files make one set of cohorts; each instance file makes its own. `target` overrides the files'. */
export function openInputs(inputs: readonly Input[], choices: Choices = {}, target?: string): Opened {
  const imports: Import[] = [];
  const notices: Notice[] = [];
  const results = new Groups((row) => row);
  const limit = new Reading(choices, LIMITS.pageInstances);
  let resultRows = 0;
  let anyResults = false;
  let source = '';
  try {
    for (const input of inputs) {
      source = inputs.length > 1 ? `${input.name}: ` : '';
      const text = input.text();
      checkInputSize(text.length);
      const work = workIn(text);
      if (work) {
        if (inputs.length > 1)
          throw new InputError('An experiment opens on its own. Choose this file alone.');
        checkFitsPage(work.experiment);
        return { kind: 'experiment', work };
      }
      const addResult = (row: ResultRow): void => {
        limit.checkInstanceCount(++resultRows);
        results.add(row);
      };
      if (target === undefined && readResults(text, addResult)) {
        anyResults = true;
        continue;
      }
      const read = readInstances(text, choices, LIMITS.pageInstances);
      notices.push(...read.notices.map((notice) => ({ ...notice, text: source + notice.text })));
      const rows =
        target === undefined ? read.rows : read.rows.map((row) => `${row.split('=')[0]}=${target}`);
      imports.push({ name: cleanName(input.name.replace(/\.\w{1,5}$/, '')), rows });
    }
    if (anyResults) imports.unshift(...resultCohorts(results, notices));
    return { kind: 'cohorts', cohorts: toImports(imports), method: imports[0]?.known?.method, notices };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      kind: 'refused',
      message: source + messageOf(error),
      guess: error instanceof AmbiguityError ? error.guess : undefined,
    };
  }
}
