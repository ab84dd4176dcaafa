// Writes the address no faster than Safari allows.
import { reading } from './storage.ts';

const PAUSE_MILLISECONDS = 350;
const UNWRITTEN = 'subset-sum-explorer:unwritten';

let pending: (() => string) | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

export const linkInAddress = (): string => location.hash.slice(1);

function flush(): void {
  const link = pending?.();
  pending = undefined;
  if (link !== undefined && link !== linkInAddress())
    reading(() => history.replaceState(null, '', `#${link}`));
}

/** `link` is called when the time has come, so a drag or an animation does not build one for each frame. */
export function replaceAddress(link: () => string): void {
  pending = link;
  timer ??= setTimeout(() => {
    timer = undefined;
    flush();
  }, PAUSE_MILLISECONDS);
}

/** Presses of one key in quick succession, as when it is held down. `pushed`: they have made their step for Back. */
let run: { key: string; at: number; pushed: boolean } | undefined;

export function watchKeyRuns(): void {
  const onKeyDown = ({ key, repeat, timeStamp: at }: KeyboardEvent): void => {
    const goesOn = run !== undefined && run.key === key && (repeat || at - run.at < PAUSE_MILLISECONDS);
    run = { key, at, pushed: goesOn && run!.pushed };
  };
  addEventListener('keydown', onKeyDown, true);
  for (const type of ['pointerdown', 'popstate']) addEventListener(type, () => (run = undefined), true);
}

/** Makes a step for Back, leaving the present one as it last was. A run of presses makes one: WebKit rations them. */
export function pushAddress(link: string): void {
  const inRun = run !== undefined && performance.now() - run.at < PAUSE_MILLISECONDS;
  if (inRun && run!.pushed) return replaceAddress(() => link);
  if (inRun) run!.pushed = true;
  flush();
  reading(() => history.pushState(null, '', `#${link}`));
}

export function dropPendingAddress(): void {
  pending = undefined;
}

/** A reload may come between a change and its writing. */
export function rememberUnwrittenAddress(): void {
  reading(() =>
    sessionStorage.setItem(
      UNWRITTEN,
      JSON.stringify(pending ? { from: linkInAddress(), link: pending() } : null),
    ),
  );
}

export function linkAtStart(): string {
  const unwritten = reading(() => JSON.parse(sessionStorage.getItem(UNWRITTEN) ?? ''));
  reading(() => sessionStorage.removeItem(UNWRITTEN));
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload' && unwritten?.from === linkInAddress()
    ? String(unwritten.link)
    : linkInAddress();
}
