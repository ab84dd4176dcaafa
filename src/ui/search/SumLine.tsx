import type { ReactNode } from 'react';
import { shapePath } from '../../charts/shapes.ts';
import type { Problem } from '../../core/search/instance.ts';
import { larger, ratio, sumOf } from '../../core/integers.ts';
import type { Frame } from '../../core/tree/frame.ts';
import { abridged, halfText } from '../../formats/text/numberText.ts';
import { useTheme } from '../common/screen.ts';

const WIDTH = 320;
const MARGIN = 8;

/** cur, best and t between 0 and the total. */
export function SumLine({ problem, frame }: { problem: Problem; frame: Frame }): ReactNode {
  const theme = useTheme();
  const twiceEnd = larger(larger(2n * sumOf(problem.numbers), problem.twiceTarget), 1n);
  const x = (twice: bigint): number => Math.round(MARGIN + (WIDTH - 2 * MARGIN) * ratio(twice, twiceEnd));
  const [cur, sum, best, t] = [
    2n * frame.cur,
    2n * (frame.cur + problem.numbers[frame.depth]),
    2n * frame.best,
    problem.twiceTarget,
  ];
  return (
    <div>
      <svg className="sum-line" viewBox={`0 0 ${WIDTH} 26`} aria-hidden>
        <path d={`M${MARGIN} 18H${WIDTH - MARGIN}`} stroke={theme.grid} strokeWidth={8} />
        <path d={`M${MARGIN} 18H${x(cur)}`} stroke={theme.muted} strokeWidth={8} />
        <path d={`M${x(cur)} 18H${x(sum)}`} stroke={theme.blue} strokeWidth={4} />
        <path d={`M${x(t)} 2V26`} stroke={theme.green} strokeWidth={2} />
        <path d={shapePath('star', 4, x(best), 7)} fill={theme.red} />
      </svg>
      <p className="readings">
        <span>
          <i className="cur" /> cur {abridged(frame.cur)}
        </span>
        <span>
          <i style={{ background: theme.blue, height: 4 }} /> with {abridged(sum / 2n)}
        </span>
        <span>
          <span aria-hidden style={{ color: theme.red }}>
            ★
          </span>{' '}
          best {abridged(frame.best)}
        </span>
        <span>
          <i style={{ background: theme.green, width: 2, height: 12 }} /> t {abridged(halfText(t))}
        </span>
      </p>
    </div>
  );
}
