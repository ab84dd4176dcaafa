const USER_MOVES = ['wheel', 'pointerdown', 'keydown', 'popstate'];

/** Sections grow as their sums arrive, so a heading is held at the top until the user does something else. */
export function scrollAndStay(id: string): void {
  const heading = document.getElementById(id)!;
  heading.focus({ preventScroll: true });
  // It reports once at the start, too.
  const observer = new ResizeObserver(() => heading.scrollIntoView());
  observer.observe(document.body);
  const control = new AbortController();
  const letGo = (): void => {
    observer.disconnect();
    control.abort();
  };
  for (const type of USER_MOVES) addEventListener(type, letGo, { signal: control.signal });
}
