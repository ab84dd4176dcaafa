import { useLayoutEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import type { Problem } from '../../core/search/instance.ts';
import { type Search, unstarted } from './followedSearch.ts';
import { Screening, type Showing } from './screening.ts';

export interface Screened extends Showing {
  readonly screening: Screening;
}

/** Follows one or two problems, which must keep their identity. Answers for any other are never shown. */
export function useScreening(first: Problem, second?: Problem): Screened {
  const [screening] = useState(() => new Screening());
  const problems = useMemo(() => (second ? [first, second] : [first]), [first, second]);
  useLayoutEffect(() => screening.follow(problems), [screening, problems]);
  useLayoutEffect(() => () => screening.close(), [screening]);
  const showing = useStore(screening.showing);
  return useMemo(() => {
    const searches = problems.map((problem, place): Search =>
      showing.searches[place]?.problem === problem ? showing.searches[place] : unstarted(problem),
    );
    return { screening, searches, moving: showing.moving };
  }, [screening, problems, showing]);
}
