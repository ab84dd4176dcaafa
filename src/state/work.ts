// The page's state is in zustand stores: the experiment, which can be undone; the view, which says how it is being
// looked at; and results, which follow from the experiment. Experiment and view together are the user's work.
// This file opens work, and keeps the stores, the address and the saved work (see keeping/rules.ts) in step.
import { cohortsOf, type Experiment, isImported, PAPER_EXPERIMENT } from '../core/experiments/experiment.ts';
import { PAPER_TEMPLATES, SAZHINOV_TEMPLATES } from '../core/templates/presets.ts';
import { messageOf, quote } from '../formats/inputError.ts';
import { displayName } from '../formats/text/numberText.ts';
import { readExperimentFile } from '../formats/work/experimentFile.ts';
import {
  DamagedLinkError,
  experimentFields,
  holdsExperiment,
  isTooLongForLink,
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
} from './keeping/address.ts';
import { currentExperiment, editExperiment, useExperiment } from './experiment.ts';
import { IS_EMBEDDED, OPENING_FILE } from './hosting.ts';
import { holdImports, importsNamedIn, isStored, openImportStore, storeImports } from './keeping/imports.ts';
import { contentOf, settingsDiffer } from './keeping/rules.ts';
import {
  handOnOwnEntry,
  keepWork,
  leaveOwnEntryFor,
  listSavedWork,
  saveWork,
  takeOverOwnEntry,
} from './keeping/savedWork.ts';
import { dismiss, notify } from './notices.ts';
import { setView, useView } from './view.ts';

const SAVE_MILLISECONDS = 300;
const PAPER_WORK: Work = { experiment: PAPER_EXPERIMENT, view: DEFAULT_VIEW };

export const currentWork = (): Work => ({ experiment: currentExperiment(), view: useView.getState() });

/** True while opened work is being put into the stores, which must not count as an edit. */
let showing = false;
let saveTimer: ReturnType<typeof setTimeout> | undefined;

function saveEdits(): void {
  if (saveTimer === undefined) return;
  clearTimeout(saveTimer);
  saveTimer = undefined;
  saveWork(currentWork(), true);
  // The browser or another tab may have deleted them.
  void storeImports(currentExperiment().imports);
}

function show({ experiment, view }: Work): void {
  saveEdits();
  leaveOwnEntryFor({ experiment, view });
  showing = true;
  try {
    editExperiment(experiment);
    setView(view);
  } finally {
    showing = false;
  }
  void storeImports(experiment.imports);
}

/** The names of the imports, and of the templates that the user added, which `next` lacks. */
function ownCohortsMissingFrom(next: Experiment, before: Experiment): string[] {
  const spared = [...cohortsOf(next), ...PAPER_TEMPLATES, ...SAZHINOV_TEMPLATES].map(({ id }) => id);
  return cohortsOf(before)
    .filter(({ id }) => !spared.includes(id))
    .sort((a, b) => Number(isImported(b)) - Number(isImported(a)))
    .map(({ name }) => quote(displayName(name)));
}

function reportRemoved(names: readonly string[], before: Work, isKept: boolean): void {
  const listed = names.length > 3 ? [...names.slice(0, 2), `${names.length - 2} more`] : names;
  const [is, it] = names.length > 1 ? ['are', 'them'] : ['is', 'it'];
  notify({
    topic: 'own work',
    text: `${new Intl.ListFormat('en-GB').format(listed)} ${is} no longer in the experiment.${isKept ? ` Files › Saved work has ${it}.` : ''}`,
    action: { label: 'Back to what I had', run: () => openWork(before) },
  });
}

/** Opens other work as a step for both Undo and Back. What was open stays in the saved work. */
export function openWork(opened: Work): void {
  const work = withShortView(opened);
  checkFitsPage(work.experiment);
  if (IS_EMBEDDED) return show(work);
  saveEdits();
  const before = currentWork();
  const removed = ownCohortsMissingFrom(work.experiment, before.experiment);
  const isKept = removed.length > 0 && keepWork(before);
  show(work);
  pushAddress(writeLink(work));
  // Imported numbers may have been pasted, and so exist nowhere else.
  saveWork(work, work.experiment.imports.length > 0);
  dismiss('own work');
  if (removed.length > 0) reportRemoved(removed, before, isKept);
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

export const backToThePaper = (): void => openWork(PAPER_WORK);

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
        text: `This opened without ${missing.map(({ name }) => quote(name)).join(', ')}: those instances were too many for a link, and are not stored in this browser. Add them again from where they came, or ask whoever sent the link for a saved page.`,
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
  const entries = listSavedWork();
  const own = entries.find(({ edited }) => edited);
  const fields = experimentFields(currentExperiment());
  if (!own || entries.some(({ link }) => holdsExperiment(link, fields))) return;
  notify({
    topic: 'own work',
    text: 'This is another experiment. Your own work is kept, under Files.',
    action: { label: 'Back to my work', run: () => void openSavedLink(own.link) },
  });
}

async function resumeSavedWork(): Promise<void> {
  const [latest] = listSavedWork();
  if (!latest || contentOf(latest.link) === contentOf(writeLink(PAPER_WORK))) return;
  if (!(await tryLink(latest.link, (work) => show({ ...work, view: { ...work.view, tab: 'experiment' } }))))
    return;
  const [text, label] = holdsExperiment(latest.link, experimentFields(PAPER_EXPERIMENT))
    ? ['The views have your settings from last time.', 'Reset them']
    : ['This is your work from last time.', 'Open the paper’s experiment'];
  notify({ topic: 'own work', text, action: { label, run: backToThePaper } });
}

async function followAddress(link: string): Promise<boolean> {
  dropPendingAddress();
  dismiss('link');
  dismiss('own work');
  const opened = link !== '' && (await tryLink(link, show));
  if (opened) offerOwnWork();
  return opened;
}

/** Replacing watched numbers makes a history entry too, since they are in no cohort and Undo would not bring them back. */
const isStepForBack = (view: View, before: View): boolean =>
  view.tab !== before.tab ||
  view.step !== before.step ||
  (['numbers', 'other'] as const).some((key) => before[key] !== '' && view[key] !== before[key]);

/** The work that a saved page carries. Its long imports are held, so that links made in that page open whole. */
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
  openImportStore();
  takeOverOwnEntry();
  const link = linkAtStart();
  const opening = openingWork();
  const opened = await followAddress(link);
  if (!opened && opening) {
    show(opening);
    offerOwnWork();
  } else if (!opened) await resumeSavedWork();
  leaveOwnEntryFor(currentWork());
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
    if (settingsDiffer(view, before)) saveTimer ??= setTimeout(saveEdits, SAVE_MILLISECONDS);
    if (isStepForBack(view, before)) pushAddress(writeLink(currentWork()));
    else updateAddress();
  });
  watchKeyRuns();
  addEventListener('storage', ({ newValue }) => void (newValue ?? storeImports(currentExperiment().imports)));
  addEventListener('popstate', () => void followAddress(linkInAddress()));
  addEventListener('pagehide', () => {
    saveEdits();
    rememberUnwrittenAddress();
    handOnOwnEntry();
  });
  addEventListener('pageshow', takeOverOwnEntry);
  // The browser asks before it leaves, while a long import is in neither the storage nor the page's own file.
  addEventListener('beforeunload', (event) => {
    const isSafe = (id: string): boolean =>
      isStored(id) || !!opening?.experiment.imports.some((held) => held.id === id);
    if (currentExperiment().imports.some((cohort) => isTooLongForLink(cohort) && !isSafe(cohort.id)))
      event.preventDefault();
  });
}
