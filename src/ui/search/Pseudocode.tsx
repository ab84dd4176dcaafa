import type { ReactNode } from 'react';
import type { Problem } from '../../core/search/instance.ts';
import type { Frame } from '../../core/tree/frame.ts';

interface Line {
  readonly code: string;
  /** Whether its condition held; undefined for a line with none, or one that was not reached. */
  readonly held?: boolean;
  /** Its failing is what cuts a branch off. */
  readonly cuts?: boolean;
}

function linesOf({ numbers, twiceTarget, order }: Problem, frame: Frame): Line[] {
  const last = frame.depth === numbers.length - 1;
  const reached = (held: boolean): boolean | undefined => (frame.hits || last ? undefined : held);
  const exclude = { code: 'if cur < t: visit(cur, i+1)', held: reached(2n * frame.cur < twiceTarget) };
  const include = { code: 'if with < t: visit(with, i+1)', held: reached(!frame.cuts), cuts: frame.cuts };
  return [
    { code: 'with = cur + numbers[i]' },
    { code: 'if nearer: best = with', held: frame.improves },
    { code: 'if with = t: halt', held: frame.hits },
    { code: 'if i is the last: return', held: frame.hits ? undefined : last },
    ...(order === 'include' ? [include, exclude] : [exclude, include]),
  ];
}

export function Pseudocode({ problem, frame }: { problem: Problem; frame: Frame }): ReactNode {
  const lines = linesOf(problem, frame);
  // The line to look at is the one that cuts, or else the one that hands control on: the halt, the return or the first call.
  const running = lines.findIndex(({ held, cuts }, place) => (frame.cuts ? cuts : place > 1 && held));
  return (
    <ol className="pseudocode" aria-label="Pseudocode">
      <li>
        <code>visit(cur, i):</code>
      </li>
      {lines.map(({ code, held, cuts }, place) => (
        <li
          key={code}
          className={cuts ? 'cuts' : undefined}
          aria-current={place === running ? 'step' : undefined}
        >
          <code>{code}</code>
          <span className={held || cuts ? 'held' : 'note'}>
            {held === undefined ? '' : held ? 'yes' : cuts ? 'no: cut' : 'no'}
          </span>
        </li>
      ))}
    </ol>
  );
}
