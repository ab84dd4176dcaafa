import type { ReactNode } from 'react';
import type { View } from '../../formats/project/view.ts';
import { Contained } from '../common/Contained.tsx';
import { ExperimentView } from '../experiment/ExperimentView.tsx';
import { LearnView } from '../learn/LearnView.tsx';
import { ScalingView } from '../scaling/ScalingView.tsx';
import { SearchView } from '../search/SearchView.tsx';
import { TheoryView } from '../theory/TheoryView.tsx';

const VIEWS = {
  experiment: ExperimentView,
  learn: LearnView,
  search: SearchView,
  scaling: ScalingView,
  theory: TheoryView,
};

export function CurrentView({ tab }: Pick<View, 'tab'>): ReactNode {
  const Shown = VIEWS[tab];
  return (
    <Contained>
      <Shown />
    </Contained>
  );
}

export const scrollToTop = (view: HTMLElement | null): void => void (view && scrollTo(0, 0));
