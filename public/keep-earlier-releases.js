// Part of the service worker. A tab that is still open goes on loading the views and readers of its own release,
// which the host no longer has, and which Workbox deletes as soon as another tab takes the update.
const KEPT_PREFIX = `earlier-release ${self.registration.scope} `;
const KEPT_RELEASES = 3;

async function keepAssets() {
  const names = await caches.keys();
  const current = names.find((name) => name.includes('precache') && name.endsWith(self.registration.scope));
  if (!current || !self.registration.active) return;
  const earlier = names.filter((name) => name.startsWith(KEPT_PREFIX));
  for (const name of earlier.slice(0, 1 - KEPT_RELEASES)) await caches.delete(name);
  const [from, to] = [await caches.open(current), await caches.open(KEPT_PREFIX + Date.now())];
  for (const request of await from.keys()) {
    if (request.url.startsWith(`${self.registration.scope}assets/`)) await to.put(request, await from.match(request));
  }
}

// A full storage must not hold back the update.
self.addEventListener('install', (event) => event.waitUntil(keepAssets().catch(() => undefined)));
