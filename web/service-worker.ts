// Keeps the hosted site working offline. The network comes first, so that a new release shows on the next visit.

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
};

const FILES = ["./", "lotwise.html"].map((name) => new URL(name, scope.registration.scope).href);
const openCache = () => caches.open(`lotwise ${scope.registration.scope}`);

async function respond(address: string): Promise<Response> {
  const cache = await openCache();
  const fresh = await fetch(address, { cache: "no-cache" }).catch(() => undefined);
  if (fresh?.ok) await cache.put(address, fresh.clone());
  return fresh?.ok ? fresh : ((await cache.match(address)) ?? Response.error());
}

scope.addEventListener("install", (event) =>
  event.waitUntil(Promise.all(FILES.map(respond)).then(() => scope.skipWaiting())),
);
scope.addEventListener("activate", (event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/(index\.html)?([?#].*)?$/, "");
  if (FILES.includes(address)) event.respondWith(respond(address));
});
