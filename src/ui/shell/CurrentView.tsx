import type { ReactNode } from 'react';
import type { View } from '../../formats/work/view.ts';
import { Contained, OnDemand } from '../common/OnDemand.tsx';
import { ExperimentView } from '../experiment/ExperimentView.tsx';

const LATER = {
  learn: 'LearnView',
  search: 'SearchView',
  scaling: 'ScalingView',
  theory: 'TheoryView',
} as const;

export function CurrentView({ tab }: Pick<View, 'tab'>): ReactNode {
  if (tab === 'experiment')
    return (
      <Contained>
        <ExperimentView />
      </Contained>
    );
  return (
    <OnDemand>
      {(parts) => {
        const Shown = parts[LATER[tab]];
        return <Shown />;
      }}
    </OnDemand>
  );
}

export const scrollToTop = (view: HTMLElement | null): void => void (view && scrollTo(0, 0));
