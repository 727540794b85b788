// Keeps the hosted site working offline, from one copy of the page. The network comes first, so that a new release shows
// on the next visit. The copy is a bonus: no failure to keep it may stop the page.

import { HOSTED_MARK } from "./hosted.ts";

interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
};

const PAGE = scope.registration.scope;
const SINGLE_FILE = `${PAGE}lotwise.html`;

const fileAt = (address: string) => address.replace(/(index\.html)?([?#].*)?$/, "");
const openCache = () => caches.open(`lotwise ${PAGE}`);
const html = (text: string) => new Response(text, { headers: { "Content-Type": "text/html; charset=utf-8" } });
const ignore = () => undefined;

/** Only the text is kept, since a browser refuses to open a response that was redirected. */
async function keep(response: Response): Promise<void> {
  const text = await response.text();
  // A host's sign-in page is not worth keeping.
  if (text.includes(HOSTED_MARK)) await (await openCache()).put(PAGE, html(text));
}

async function copyOf(file: string): Promise<Response | undefined> {
  const copy = await (await openCache()).match(PAGE);
  return copy && html((await copy.text()).replace(file === SINGLE_FILE ? HOSTED_MARK : "", ""));
}

async function respond(event: WorkerEvent, file: string): Promise<Response> {
  // The browser's own request, so that it follows a redirect itself.
  const fresh = await fetch(event.request).catch(ignore);
  if (fresh?.ok && file === PAGE) event.waitUntil(keep(fresh.clone()).catch(ignore));
  if (fresh && fresh.status < 500) return fresh;
  return (await copyOf(file).catch(ignore)) ?? fresh ?? Response.error();
}

/** The page has just been fetched, so the browser's own cache can supply it. */
async function keepOpenPage(): Promise<void> {
  const open = await scope.clients.matchAll({ includeUncontrolled: true });
  const address = open.find(({ url }) => fileAt(url) === PAGE)?.url ?? PAGE;
  await keep(await fetch(address, { cache: "force-cache" }));
}

/** Release 1.0 kept the single file too. */
const dropSecondCopy = async () => (await openCache()).delete(SINGLE_FILE);

scope.addEventListener("install", (event) => {
  void scope.skipWaiting();
  event.waitUntil(dropSecondCopy().then(keepOpenPage).catch(ignore));
});
scope.addEventListener("activate", (event) => event.waitUntil(scope.clients.claim()));
scope.addEventListener("fetch", (event) => {
  const file = fileAt(event.request.url);
  if (event.request.method === "GET" && [PAGE, SINGLE_FILE].includes(file)) event.respondWith(respond(event, file));
});
