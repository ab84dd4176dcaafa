import { vi } from 'vitest';

/** Web Storage, whose keys are its own properties. */
class FakeStorage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, value) {
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

/** As much of one browser tab as the stores use. `load` starts a page in it: modules imported afterwards are fresh. */
export function fakeTab() {
  const location = { hash: '', search: '' };
  const history = {
    pushed: 0,
    replaceState: (_, __, hash) => (location.hash = hash),
    pushState: (_, __, hash) => (history.pushed++, (location.hash = hash)),
  };
  const localStorage = new FakeStorage();
  const document = { getElementById: () => null };
  for (const [name, value] of Object.entries({ location, history, localStorage, document }))
    vi.stubGlobal(name, value);
  vi.stubGlobal('sessionStorage', new FakeStorage());
  let events;
  const fire = (type) => events?.dispatchEvent(new Event(type));
  const load = (hash = '') => {
    fire('pagehide');
    const later = Date.now() + 1000;
    vi.clearAllTimers();
    vi.setSystemTime(later);
    vi.resetModules();
    events = new EventTarget();
    vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
    location.hash = hash;
  };
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  load();
  return { location, history, localStorage, load };
}
