// Writes dist/lotwise.html, and dist/site/, which is the same page with a service worker and a copy to download.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { HOSTED_MARK } from "../../web/hosted.ts";
import { LICENCE_LIST, scriptConfig } from "../../web/vite.config.ts";
import { licenceTexts } from "./licences.ts";
import { root } from "./shell.ts";

function securityPolicy(html: string): string {
  const scripts = [...html.matchAll(/<script[^>]*>([^]*?)<\/script>/g)];
  const hashes = scripts.map(([, code = ""]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
  return [
    "default-src 'none'",
    `script-src ${hashes.join(" ")} 'wasm-unsafe-eval'`,
    "worker-src 'self' blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

async function script(entry: string, target?: string): Promise<{ code: string; licences: string }> {
  const [bundle] = (await build(scriptConfig(entry, target))) as Rolldown.RolldownOutput[];
  const list = bundle?.output.find((file): file is Rolldown.OutputAsset => file.fileName === LICENCE_LIST);
  return {
    code: (bundle?.output[0].code ?? "").replace(/<(\/script|!--)/gi, "\\x3C$1"),
    licences: String(list?.source ?? ""),
  };
}

/** The opening tag of a script that web/loader.ts runs later. */
const heldAs = (name: string) => `<script type="text/plain" id="${name}-source">`;

export async function buildPage(): Promise<void> {
  await build({ configFile: join(root, "web/vite.config.ts") });
  const [engine, formulas] = [await script("src/engine/worker.ts"), await script("formulas.ts")];
  // The loader must parse in a browser that is too old, to say so.
  const loader = await script("loader.ts", "es2015");
  const built = readFileSync(join(root, "build/page/index.html"), "utf8")
    .replace("<!-- formulas -->", () => `${heldAs("formulas")}${formulas.code}</script>`)
    .replace(/<script type="module"[^>]*>/, heldAs("page"));
  const pageLicences = readFileSync(join(root, "build/page", LICENCE_LIST), "utf8");
  const licences = licenceTexts([pageLicences, engine.licences, formulas.licences, loader.licences]);
  const worker = `${heldAs("worker")}${engine.code}</script>`;
  const packed = gzipSync(readFileSync(join(root, "dist/core/lotwise.wasm")), { level: 9 }).toString("base64");
  const starter = `<script>${loader.code}</script>`;
  const policy = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(starter + built)}" />`;
  const notices = `<!--\n${licences.replace(/-{2,}/g, "-")}-->\n`;
  const pageWith = (marker: string) =>
    built.replace(
      "<!-- policy and worker -->",
      () => policy + marker + worker + starter + `${heldAs("engine")}${packed}</script>`,
    ) + notices;

  mkdirSync(join(root, "dist/site"), { recursive: true });
  writeFileSync(join(root, "dist/licences.txt"), licences);
  writeFileSync(join(root, "dist/site/index.html"), pageWith(HOSTED_MARK));
  writeFileSync(join(root, "dist/site/service-worker.js"), (await script("service-worker.ts")).code);
  writeFileSync(join(root, "dist/site/lotwise.html"), pageWith(""));
  writeFileSync(join(root, "dist/lotwise.html"), pageWith(""));
}
