import './base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followExperiment } from '../state/experimentRun.ts';
import { startKeepingWork } from '../state/work.ts';
import { App } from './shell/App.tsx';

void startKeepingWork().finally(() => {
  followExperiment();
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
