// The service worker. The page comes from the network first, so a visit gets the newest release. Every other file is
// named by its contents, so a page can only ever be given those of its own release.
export {};

/** The build puts this in. */
declare const RELEASE: { id: string; entry: string; assets: string[]; singleFile: string };

// The types of the DOM and of a service worker cannot both be loaded.
interface Lasting extends Event {
  waitUntil(work: Promise<unknown>): void;
}
interface Fetch extends Lasting {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Lasting) => void): void;
  addEventListener(type: 'fetch', listener: (event: Fetch) => void): void;
};

/** A network that has not answered by now is taken to be down. */
const PATIENCE_MILLISECONDS = 4000;
const HOME = self.registration.scope;
/** Copies at other paths of the same host have caches of their own. */
const PREFIX = `subset-sum-explorer ${HOME} `;
const CACHE = PREFIX + RELEASE.id;
const PAGES = ['index.html', RELEASE.singleFile];

async function download(name: string): Promise<Response> {
  const response = await fetch(HOME + name, { cache: PAGES.includes(name) ? 'no-cache' : 'default' });
  // Some hosts answer for a missing file with a page.
  const isPage = !!response.headers.get('content-type')?.includes('html');
  if (!response.ok || isPage !== PAGES.includes(name)) throw new Error(`${name} is not there.`);
  // A new response, since one that was redirected may not answer a navigation.
  return new Response(await response.blob(), {
    headers: { 'content-type': response.headers.get('content-type') ?? '' },
  });
}

/** All of the release or none of it. A failure leaves the earlier release in place, and is tried again at the next visit. */
async function install(): Promise<void> {
  const names = [...PAGES, ...RELEASE.assets];
  const files = await Promise.all(names.map(download));
  if (!(await files[0].clone().text()).includes(RELEASE.entry))
    throw new Error('The page is of another release.');
  // Caches are listed in the order of their making, which `forgetEarlierReleases` counts on.
  await caches.delete(CACHE);
  const cache = await caches.open(CACHE);
  await Promise.all(names.map((name, place) => cache.put(HOME + name, files[place])));
  await self.skipWaiting();
}

/** Only while no tab is open, since one may still run an earlier release. */
async function forgetEarlierReleases(): Promise<void> {
  if ((await self.clients.matchAll()).length > 0) return;
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(names.slice(0, Math.max(0, names.indexOf(CACHE))).map((name) => caches.delete(name)));
}

async function newestPage(request: Request, name: string): Promise<Response> {
  const fresh = fetch(request, { cache: 'no-cache' });
  const kept = await caches.match(HOME + name, { cacheName: CACHE });
  if (!kept) return fresh;
  return Promise.race([
    fresh.then(
      (response) => (response.status >= 500 ? kept : response),
      () => kept,
    ),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept)),
  ]);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(HOME)) return;
  const name = request.url.slice(HOME.length).replace(/[?#].*/, '') || 'index.html';
  if (PAGES.includes(name)) {
    event.waitUntil(forgetEarlierReleases());
    event.respondWith(newestPage(request, name));
  } else if (name.startsWith('assets/'))
    event.respondWith(caches.match(HOME + name).then((kept) => kept ?? fetch(request)));
});
