// Result rows as the series of a sweep. Rows from a run without one are a sweep over n.
import { groups as groupsBy } from 'd3';
import { ALGORITHM_FACTS } from '../../core/algorithms/catalogue.ts';
import { solveBatch } from '../../core/experiments/batch.ts';
import { unpackInstance } from '../../core/experiments/experiment.ts';
import type { Result } from '../../core/experiments/result.ts';
import { compact } from '../../core/integers.ts';
import type { Swept, SweptSeries } from '../../core/sweeps/lines.ts';
import { differenceOf, type Measure, observableFor, observed } from '../../core/sweeps/measures.ts';
import { type Variable, VARIABLES } from '../../core/sweeps/sweep.ts';
import { InputError, quote } from '../inputError.ts';
import { rulesLabel } from '../text/captionText.ts';
import { type Group, Groups } from './groups.ts';
import type { ResultRow } from './read.ts';

/** What a plot needs of a row. The numbers themselves are let go. */
export interface Kept extends Result, Pick<ResultRow, 'number' | 'seed' | 'n' | 'sweep' | 'setting'> {}

export function collector(measure: Measure): Groups<Kept> {
  const observable = observableFor(measure);
  // A million rows repeat a few texts.
  const texts = new Map<string, string>();
  const shared = (text: string): string => texts.get(text) ?? (texts.set(text, text), text);
  return new Groups<Kept>((row) => {
    const { number, seed, n } = row;
    const { work, status } = observable
      ? observed(
          row,
          observable === 'solutions' ? row.solutions : differenceOf(unpackInstance(row.instance), row),
        )
      : row;
    return {
      number,
      seed,
      n,
      sweep: shared(row.sweep),
      setting: shared(row.setting),
      work: compact(work),
      status,
      chosen: 0,
    };
  });
}

function variablesIn(groups: readonly Group<Kept>[]): Variable[] {
  const [sweep, other] = new Set(
    groups.flatMap(({ rows }) => [...new Set(rows.map((row) => row.sweep || 'n'))]),
  );
  if (other)
    throw new InputError(
      `These results sweep different things, ${quote(sweep)} and ${quote(other)}. Plot them one at a time.`,
    );
  const variables = sweep.split(' ').map((name) => VARIABLES.find((variable) => variable === name));
  if (variables.length > 2 || variables.includes(undefined))
    throw new InputError(`${quote(sweep)} is not something that a sweep varies.`);
  return variables as Variable[];
}

/** A series for each template, method and size; its name says only what tells it from the others. */
export function sweptOf(groups: readonly Group<Kept>[]): Pick<Swept, 'x' | 'y' | 'series'> {
  const [x, y] = variablesIn(groups);
  const parts = groups.flatMap(({ name, method, rows }) =>
    groupsBy(rows, ({ n }) => (x === 'n' || y === 'n' ? '' : `n = ${n}`)).map(([size, own]) => ({
      method,
      rows: own,
      labels: [name, ALGORITHM_FACTS[method.algorithm].name, rulesLabel(method), size],
    })),
  );
  const tells = (place: number): boolean =>
    parts.some(({ labels }) => labels[place] !== parts[0].labels[place]);
  const series = parts.map(({ method, rows, labels }): SweptSeries => {
    const points = groupsBy(rows, ({ setting, n }) => setting || `${n}`).map(([setting, own]) => {
      const values = setting.split(' ').map(Number);
      if (values.some(Number.isNaN) || values.length !== (y ? 2 : 1))
        throw new InputError(`${quote(setting)} is not a value of the sweep.`);
      return {
        x: values[0],
        y: values[1],
        n: own[0].n,
        batches: [solveBatch((at) => own[at], 0, own.length)],
      };
    });
    const name = labels.filter((_, place) => tells(place)).join(', ') || labels[0];
    return { name, algorithm: method.algorithm, points: points.sort((a, b) => a.x - b.x) };
  });
  return { x, y, series };
}
