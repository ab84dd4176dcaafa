// All that the first screen does not need. It is one file of the build, so a failed load has one thing to try again.
export { startLongCount } from '../state/startLongCount.ts';
export { ExportDialog } from './export/ExportDialog.tsx';
export { saveResults } from './export/saveResults.ts';
export { savePage } from './export/savePage.ts';
export { ImportDialog } from './files/ImportDialog.tsx';
export { SavedWorkDialog } from './files/SavedWorkDialog.tsx';
export { LearnView } from './learn/LearnView.tsx';
export { ScalingView } from './scaling/ScalingView.tsx';
export { SearchView } from './search/SearchView.tsx';
export { Embedded } from './shell/Embedded.tsx';
export { SharePanel } from './shell/SharePanel.tsx';
export { TheoryView } from './theory/TheoryView.tsx';
