const USER_MOVES = ['wheel', 'pointerdown', 'keydown', 'popstate'];
const MARGIN = 16;

/** Sections grow as their sums arrive, so a heading is held at the top until the user does something else. */
export function scrollAndStay(id: string): void {
  const heading = document.getElementById(id)!;
  heading.focus({ preventScroll: true });
  // It reports once at the start, too. scrollIntoView would also move a page that embeds this one.
  const observer = new ResizeObserver(() => scrollBy(0, heading.getBoundingClientRect().top - MARGIN));
  observer.observe(document.body);
  const control = new AbortController();
  const letGo = (): void => {
    observer.disconnect();
    control.abort();
  };
  for (const type of USER_MOVES) addEventListener(type, letGo, { signal: control.signal });
}
