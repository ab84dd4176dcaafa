import type { ReactNode } from 'react';
import { startLongCount, stopLongCount, useLongCount } from '../../state/longCount.ts';
import type { Job } from '../../worker/resultCache.ts';

/** The offer to count an instance beyond reach, and the progress of a count once it runs. */
export function LongCount({
  job,
  index,
  isOffered,
}: {
  job: Job;
  index: number;
  isOffered: boolean;
}): ReactNode {
  const running = useLongCount((state) => state.running);
  if (running)
    return (
      <div className="long-count">
        <progress aria-label="Share counted" value={running.done} />
        <button onClick={stopLongCount}>Stop counting</button>
        <span className="note">
          Counting {running.name}: {running.text}
        </span>
      </div>
    );
  return (
    isOffered && (
      <button className="primary" onClick={() => startLongCount(job, index)}>
        Count it anyway
      </button>
    )
  );
}
