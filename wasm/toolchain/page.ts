// Writes dist/lotwise.html, and dist/site/, which is the same page with a service worker and a copy to download.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { HOSTED_MARK } from "../../web/hosted.ts";
import { bare, LICENCE_LIST, scriptConfig, type ScriptOptions } from "../../web/vite.config.ts";
import { licenceTexts } from "./licences.ts";
import { root, writeWhole } from "./shell.ts";

function securityPolicy(scripts: string[]): string {
  const hashes = scripts.map((code) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`);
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

async function script(entry: string, options?: ScriptOptions): Promise<{ code: string; licences: string }> {
  const [bundle] = (await build(scriptConfig(entry, options))) as Rolldown.RolldownOutput[];
  const list = bundle?.output.find((file): file is Rolldown.OutputAsset => file.fileName === LICENCE_LIST);
  return {
    code: (bundle?.output[0].code ?? "").replace(/<(\/script|!--)/gi, "\\x3C$1"),
    licences: String(list?.source ?? ""),
  };
}

/** A script that web/loader.ts runs later. The line break tells it that the script has been read. */
const held = (name: HeldScript, source: string) => `<script type="text/plain" id="${name}-source">${source}</script>\n`;

/** The form that web/unpack.ts reads. */
const packed = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).toString("base64");

export async function buildPage(): Promise<void> {
  await build({ configFile: join(root, "web/vite.config.ts") });
  const live = await script("src/engine/worker.ts", { plugins: [bare()] });
  const [jobs, formulas] = [await script("src/engine/worker.ts"), await script("formulas.ts")];
  // The loader must parse in a browser that is too old, to say so.
  const loader = await script("loader.ts", { target: "es2015" });
  const bundled = readFileSync(join(root, "build/page/index.html"), "utf8");
  const [pageScript = "", pageCode = ""] = /<script type="module"[^>]*>([^]*?)<\/script>/.exec(bundled) ?? [];
  const pageLicences = readFileSync(join(root, "build/page", LICENCE_LIST), "utf8");
  const licences = licenceTexts([pageLicences, jobs.licences, formulas.licences, loader.licences]);
  const engine = packed(readFileSync(join(root, "dist/core/lotwise.wasm")));
  // In the order in which they are needed.
  const first = `${held("live-worker", live.code)}<script>${loader.code}</script>${held("engine", engine)}`;
  const rest = held("page", pageCode) + held("formulas", formulas.code) + held("job-worker", packed(jobs.code));
  const policy = securityPolicy([loader.code, pageCode, formulas.code]);
  const notices = `<!--\n${licences.replace(/-{2,}/g, "-")}-->\n`;
  const frame = bundled.replace(pageScript, "").replace("<!-- other scripts -->", () => rest);
  const pageWith = (marker: string) =>
    frame.replace(
      "<!-- policy and engine -->",
      () => `<meta http-equiv="Content-Security-Policy" content="${policy}" />${marker}${first}`,
    ) + notices;

  mkdirSync(join(root, "dist/site"), { recursive: true });
  writeFileSync(join(root, "dist/licences.txt"), licences);
  writeFileSync(join(root, "dist/site/index.html"), pageWith(HOSTED_MARK));
  writeFileSync(join(root, "dist/site/service-worker.js"), (await script("service-worker.ts")).code);
  writeFileSync(join(root, "dist/site/lotwise.html"), pageWith(""));
  writeWhole("dist/lotwise.html", pageWith(""));
}
