// Keeps the stores, the address and the saved work in step.
import { type Experiment, PAPER_EXPERIMENT } from '../core/experiments/experiment.ts';
import { messageOf, quote } from '../formats/inputError.ts';
import { readExperimentFile } from '../formats/work/experimentFile.ts';
import {
  DamagedLinkError,
  experimentFields,
  holdsExperiment,
  readLink,
  storedImportsIn,
  withShortView,
  writeLink,
} from '../formats/work/link.ts';
import { DEFAULT_VIEW, type View } from '../formats/work/view.ts';
import { checkFitsPage, type Work } from '../formats/work/work.ts';
import {
  dropPendingAddress,
  linkAtStart,
  linkInAddress,
  pushAddress,
  rememberUnwrittenAddress,
  replaceAddress,
  watchKeyRuns,
} from './address.ts';
import { currentExperiment, editExperiment, useExperiment } from './experiment.ts';
import { IS_EMBEDDED, OPENING_FILE } from './hosting.ts';
import { dismiss, notify } from './notices.ts';
import { leaveRecordUnless, listSavedWork, saveWork } from './savedWork.ts';
import { holdImports, importsNamedIn, storeImports } from './storage.ts';
import { setView, useView } from './view.ts';

const SAVE_MILLISECONDS = 300;

export const currentWork = (): Work => ({ experiment: currentExperiment(), view: useView.getState() });

/** True while the stores are being set from outside, which is no edit. */
let showing = false;
let saveTimer: ReturnType<typeof setTimeout> | undefined;

function saveEdits(): void {
  if (saveTimer === undefined) return;
  clearTimeout(saveTimer);
  saveTimer = undefined;
  saveWork(currentWork(), true);
  // In case the browser, or another tab, has let them go.
  void storeImports(currentExperiment().imports);
}

function show({ experiment, view }: Work): void {
  saveEdits();
  leaveRecordUnless(experimentFields(experiment));
  showing = true;
  try {
    editExperiment(experiment);
    setView(view);
  } finally {
    showing = false;
  }
  void storeImports(experiment.imports);
}

/** Opens other work as a step for both Undo and Back. What was open stays in the saved work. */
export function openWork(opened: Work): void {
  const work = withShortView(opened);
  checkFitsPage(work.experiment);
  show(work);
  if (IS_EMBEDDED) return;
  pushAddress(writeLink(work));
  // Imported numbers may have been pasted, and so exist nowhere else.
  saveWork(work, work.experiment.imports.length > 0);
}

export function openExperiment(change: Partial<Experiment>, view: Partial<View> = {}): void {
  const selection = {
    tab: 'experiment',
    instance: 0,
    numbers: '',
    visit: '1',
    zoom: '',
    x: 'template',
  } as const;
  openWork({
    experiment: { ...currentExperiment(), ...change },
    view: { ...useView.getState(), ...selection, ...view },
  });
}

export const backToThePaper = (): void => openWork({ experiment: PAPER_EXPERIMENT, view: DEFAULT_VIEW });

/** Says what is wrong with a link that does not open. */
async function tryLink(link: string, open: (work: Work) => void, evenIfDamaged = false): Promise<boolean> {
  try {
    const stored = await importsNamedIn(link);
    open(withShortView(readLink(link, stored, evenIfDamaged)));
    const missing = storedImportsIn(link).filter(({ id }) => !stored.has(id));
    if (missing.length > 0)
      notify({
        topic: 'link',
        problem: true,
        text: `This opened without ${missing.map(({ name }) => quote(name)).join(', ')}: those instances were too many for a link, and are not stored in this browser. The experiment file has them.`,
      });
    return true;
  } catch (error) {
    const damaged = error instanceof DamagedLinkError;
    notify({
      topic: 'link',
      problem: true,
      text: damaged
        ? `${messageOf(error)} It was not opened.`
        : `The link could not be opened. ${messageOf(error)}`,
      action: damaged
        ? { label: 'Open it anyway', run: () => void tryLink(link, openWork, true) }
        : undefined,
    });
    return false;
  }
}

export const openSavedLink = (link: string): Promise<boolean> => tryLink(link, openWork);

function offerOwnWork(): void {
  const records = listSavedWork();
  const own = records.find(({ edited }) => edited);
  const fields = experimentFields(currentExperiment());
  if (!own || records.some(({ link }) => holdsExperiment(link, fields))) return;
  notify({
    topic: 'own work',
    text: 'This is another experiment. Your own work is kept, under Files.',
    action: { label: 'Back to my work', run: () => void openSavedLink(own.link) },
  });
}

async function resumeSavedWork(): Promise<void> {
  const [latest] = listSavedWork();
  if (!latest || holdsExperiment(latest.link, experimentFields(PAPER_EXPERIMENT))) return;
  if (await tryLink(latest.link, (work) => show({ ...work, view: { ...work.view, tab: 'experiment' } })))
    notify({
      topic: 'own work',
      text: 'This is your work from last time.',
      action: { label: 'Open the paper’s experiment', run: backToThePaper },
    });
}

async function followAddress(link: string): Promise<boolean> {
  dropPendingAddress();
  dismiss('link');
  dismiss('own work');
  const opened = link !== '' && (await tryLink(link, show));
  if (opened) offerOwnWork();
  return opened;
}

/** Numbers that only the address holds must not be lost to the next choice. */
const isStepForBack = (view: View, before: View): boolean =>
  view.tab !== before.tab ||
  view.step !== before.step ||
  (['numbers', 'other'] as const).some((key) => before[key] !== '' && view[key] !== before[key]);

/** What a saved page was saved with. Its long imports then serve the links made from it, too. */
function openingWork(): Work | undefined {
  if (OPENING_FILE === '') return undefined;
  try {
    const work = withShortView(readExperimentFile(OPENING_FILE));
    checkFitsPage(work.experiment);
    holdImports(work.experiment.imports);
    return work;
  } catch (error) {
    notify({
      topic: 'page',
      problem: true,
      text: `The experiment in this page could not be opened. ${messageOf(error)}`,
    });
    return undefined;
  }
}

/** Opens what the address or the page holds, and records nothing. */
export async function startEmbedded(): Promise<void> {
  const opening = openingWork();
  const open = async (): Promise<void> => {
    const link = linkInAddress();
    const opened = link !== '' && (await tryLink(link, show));
    if (!opened && opening) show(opening);
  };
  await open();
  addEventListener('hashchange', () => void open());
}

/** Opens what the address holds, or else the page, or else the latest saved work, and records every change from then on. */
export async function startKeepingWork(): Promise<void> {
  const link = linkAtStart();
  const opening = openingWork();
  const opened = await followAddress(link);
  if (!opened && opening) {
    show(opening);
    offerOwnWork();
  } else if (!opened) await resumeSavedWork();
  leaveRecordUnless(experimentFields(currentExperiment()));
  useExperiment.temporal.getState().clear();

  const updateAddress = (): void => {
    const work = currentWork();
    replaceAddress(() => writeLink(work));
  };
  // A link that did not open stays in the address until something changes, so that it can still be copied.
  if (opened || link === '') updateAddress();
  useExperiment.subscribe(({ experiment }, before) => {
    if (showing) return;
    dismiss('own work');
    if (experiment.imports !== before.experiment.imports) void storeImports(experiment.imports);
    saveTimer ??= setTimeout(saveEdits, SAVE_MILLISECONDS);
    updateAddress();
  });
  useView.subscribe((view, before) => {
    if (showing) return;
    if (isStepForBack(view, before)) pushAddress(writeLink(currentWork()));
    else updateAddress();
  });
  watchKeyRuns();
  addEventListener('storage', ({ newValue }) => void (newValue ?? storeImports(currentExperiment().imports)));
  addEventListener('popstate', () => void followAddress(linkInAddress()));
  addEventListener('pagehide', () => {
    saveEdits();
    rememberUnwrittenAddress();
  });
}
