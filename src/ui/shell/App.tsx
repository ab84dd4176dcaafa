// What surrounds every view: the header, notices, dialogs and footer. Embedded.tsx replaces it in a frame.
import type { ReactNode } from 'react';
import { useView } from '../../state/view.ts';
import { Contained } from '../common/Contained.tsx';
import { useDialogs } from '../files/dialogs.ts';
import { ImportDialog } from '../files/ImportDialog.tsx';
import { SavedWorkDialog } from '../files/SavedWorkDialog.tsx';
import { CurrentView, scrollToTop } from './CurrentView.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { usePageEvents } from './usePageEvents.ts';
import { usePresentation } from './usePresentation.ts';

export function App(): ReactNode {
  const tab = useView((view) => view.tab);
  const { incoming, opened, savedWork } = useDialogs();
  const dragging = usePageEvents();
  usePresentation();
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
          <CurrentView tab={tab} />
        </div>
        {incoming && (
          <Contained key={opened}>
            <ImportDialog incoming={incoming} />
          </Contained>
        )}
        {savedWork && (
          <Contained>
            <SavedWorkDialog />
          </Contained>
        )}
        {dragging && <div className="drop-hint">Drop to open</div>}
      </main>
      <footer className="hide-when-presenting">
        After Daan van den Berg and Pieter Adriaans,{' '}
        <a href="https://doi.org/10.5220/0010673200003063">Subset Sum and the Distribution of Information</a>,
        IJCCI 2021. Everything is computed in your browser.
      </footer>
    </>
  );
}
