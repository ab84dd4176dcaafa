import { lazy, type ReactNode } from 'react';
import { useView } from '../../state/view.ts';
import { OnDemand } from '../common/OnDemand.tsx';
import { ExperimentView } from '../experiment/ExperimentView.tsx';
import { useDialogs } from '../files/dialogs.ts';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { usePageEvents } from './usePageEvents.ts';
import { usePresentation } from './usePresentation.ts';
import './shell.css';

const VIEWS = {
  experiment: ExperimentView,
  learn: lazy(() => import('../learn/LearnView.tsx')),
  search: lazy(() => import('../search/SearchView.tsx')),
  scaling: lazy(() => import('../scaling/ScalingView.tsx')),
  theory: lazy(() => import('../theory/TheoryView.tsx')),
};
const ImportDialog = lazy(() => import('../files/ImportDialog.tsx'));
const SavedWorkDialog = lazy(() => import('../files/SavedWorkDialog.tsx'));

export function App(): ReactNode {
  const tab = useView((view) => view.tab);
  const { incoming, opened, savedWork } = useDialogs();
  const dragging = usePageEvents();
  usePresentation();
  const View = VIEWS[tab];
  return (
    <>
      <Header />
      <main>
        <Notices />
        <div
          id="view"
          key={tab}
          role="tabpanel"
          aria-labelledby={`tab-${tab}`}
          tabIndex={-1}
          ref={scrollToTop}
        >
          <OnDemand>
            <View />
          </OnDemand>
        </div>
        <OnDemand key={opened}>
          {incoming && <ImportDialog incoming={incoming} />}
          {savedWork && <SavedWorkDialog />}
        </OnDemand>
        {dragging && <div className="drop-hint">Drop to open</div>}
      </main>
      <footer className="backstage">
        After Daan van den Berg and Pieter Adriaans,{' '}
        <a href="https://doi.org/10.5220/0010673200003063">Subset Sum and the Distribution of Information</a>,
        IJCCI 2021. Everything is computed in your browser.
      </footer>
    </>
  );
}

const scrollToTop = (view: HTMLElement | null): void => void (view && scrollTo(0, 0));
