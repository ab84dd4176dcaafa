import { memo, type ReactNode, useMemo } from 'react';
import type { Miniature } from '../../charts/tree/miniature.ts';
import { MINIATURE_SIZE, styledPaths } from '../../charts/tree/styles.ts';
import type { Problem } from '../../core/search/instance.ts';
import { abridged } from '../../formats/text/numberText.ts';
import { solvers } from '../../worker/pools.ts';
import type { SolverApi } from '../../worker/solver.worker.ts';
import { Failure } from '../common/Failure.tsx';
import { useTheme } from '../common/screen.ts';
import { toReact } from '../common/toReact.ts';
import { type Task, useComputedIn } from '../common/useComputed.ts';
import './instances.css';

/** The whole tree of the paper's search, and how it divides into visits made, saved and left. */
export const TreeMiniature = memo(function TreeMiniature({ problem }: { problem: Problem }): ReactNode {
  const theme = useTheme();
  const { value, latest, failure, retry } = useComputedIn(
    solvers,
    useMemo((): Task<Miniature | null, SolverApi> => (api) => api.miniature(problem), [problem]),
  );
  const picture = useMemo(() => {
    if (!latest) return undefined;
    const { shapes, visited, saved, left } = latest;
    const parts = [
      [visited, 'visited', theme.blue],
      [saved, 'saved by cuts', theme.amber],
      [left, 'left by the halt', theme.green],
    ] as const;
    return (
      <>
        <svg
          data-chart="miniature"
          role="img"
          aria-label="The whole search tree"
          viewBox={`0 0 ${MINIATURE_SIZE.width} ${MINIATURE_SIZE.height}`}
        >
          {styledPaths(shapes, theme).map(toReact)}
        </svg>
        <figcaption className={parts.some(([count]) => count >= 1e8) ? 'long' : undefined}>
          {parts.map(([count, label, colour]) => (
            <span key={label} style={{ borderColor: colour }}>
              <b>{abridged(count)}</b> {label}
            </span>
          ))}
        </figcaption>
      </>
    );
  }, [latest, theme]);
  if (failure) return <Failure failure={failure} retry={retry} />;
  if (value === null) return <p className="note">Its tree is too large to draw.</p>;
  return (
    <figure className="miniature" aria-busy={!value}>
      {picture ?? <p className="waiting">Computing…</p>}
    </figure>
  );
});
