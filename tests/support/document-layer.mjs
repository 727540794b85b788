// The page's document layer in Node, on a stand-in for the browser's storage. Each load is a fresh copy of its modules.

import { register } from "node:module";
import { engine, root } from "./engine.mjs";

const hooks = `
  import { readFileSync } from "node:fs";
  export async function resolve(specifier, context, next) {
    if (specifier === "lotwise:fields") {
      const source = "export default " + readFileSync(${JSON.stringify(`${root}build/fields.json`)}, "utf8");
      return { url: "data:text/javascript," + encodeURIComponent(source), shortCircuit: true };
    }
    const found = await next(specifier, context);
    const load = /[?&](load=\\d+)/.exec(context.parentURL ?? "")?.[1];
    return load && found.url.includes("/web/src/") && !found.url.includes(load)
      ? { ...found, url: found.url + (found.url.includes("?") ? "&" : "?") + load }
      : found;
  }`;
register(`data:text/javascript,${encodeURIComponent(hooks)}`);

/** Its entries are its own properties, as in a browser. */
const emptyStorage = () =>
  Object.create({
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, text) {
      this[key] = text;
    },
    removeItem(key) {
      delete this[key];
    },
  });

export function clearBrowser() {
  Object.assign(globalThis, { localStorage: emptyStorage(), sessionStorage: emptyStorage() });
}

let loads = 0;

/** Starts as the page does, on what storage holds, with the exports of `further` modules. `close` is the tab's last moment. */
export async function loadPage(firstExample, further = []) {
  const events = new EventTarget();
  const locks = { request: async (_name, _options, hold) => void hold({}), query: async () => ({ held: [] }) };
  Object.defineProperty(globalThis, "navigator", { value: { locks }, configurable: true });
  Object.assign(globalThis, {
    addEventListener: events.addEventListener.bind(events),
    location: { hash: "" },
    matchMedia: () => ({ matches: false }),
  });
  const load = ++loads;
  const own = ["document", "persistence", "work", "shelf", "link"].map((name) => `work/${name}.ts`);
  const modules = await Promise.all([...own, ...further].map((path) => import(`../../web/src/${path}?load=${load}`)));
  const page = Object.assign({}, ...modules);
  page.offerModels(engine.describe().map(({ name }) => name));
  page.beginWith(firstExample);
  await page.startPersistence();
  return { ...page, close: () => events.dispatchEvent(new Event("pagehide")) };
}
