import { type KeyboardEvent, type ReactNode, useId } from 'react';
import { useStore } from 'zustand';
import { TABS } from '../../formats/view.ts';
import { stepHistory, useExperiment } from '../../state/experiment.ts';
import { setView, useView } from '../../state/view.ts';
import { Icon, IconButton } from '../common/IconButton.tsx';
import { saveExperiment, saveResults, share } from '../export/saveData.ts';
import { openImport, useDialogs } from '../files/dialogs.ts';

const FILE_ACTIONS: Record<string, () => void> = {
  'Open or paste…': () => openImport(),
  'Save experiment': saveExperiment,
  'Save results as CSV': () => void saveResults('csv'),
  'Save results as JSON': () => void saveResults('json'),
  'Saved work…': () => useDialogs.setState({ savedWork: true }),
};

function Tabs(): ReactNode {
  const current = useView((view) => view.tab);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || event.altKey) return;
    event.preventDefault();
    const tab = TABS.at((TABS.indexOf(current) + step) % TABS.length)!;
    setView({ tab });
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          aria-selected={tab === current}
          aria-controls="view"
          tabIndex={tab === current ? 0 : -1}
          onClick={(event) => {
            setView({ tab });
            // After a mouse click, keys belong to the view: arrows step the search.
            if (event.detail > 0) document.getElementById('view')?.focus({ preventScroll: true });
          }}
        >
          {tab[0].toUpperCase() + tab.slice(1)}
        </button>
      ))}
    </div>
  );
}

export function Header(): ReactNode {
  const menu = useId();
  const canUndo = useStore(useExperiment.temporal, (history) => history.pastStates.length > 0);
  const canRedo = useStore(useExperiment.temporal, (history) => history.futureStates.length > 0);
  return (
    <header>
      <h1>Subset Sum Explorer</h1>
      <Tabs />
      <div className="row tools">
        <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={() => stepHistory('undo')} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={() => stepHistory('redo')} />
        <button onClick={() => void share()}>Share</button>
        <button popoverTarget={menu}>
          Files <Icon name="more" />
        </button>
        <div id={menu} popover="auto" className="menu">
          {Object.entries(FILE_ACTIONS).map(([label, run]) => (
            <button key={label} popoverTarget={menu} popoverTargetAction="hide" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      </div>
    </header>
  );
}
