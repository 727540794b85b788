// Writes dist/lotwise.html, and dist/site/, which is the same page with a service worker and a copy to download.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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

export async function buildPage(): Promise<void> {
  const { build, transformWithOxc } = await import("vite");
  await build({ configFile: join(root, "web/vite.config.ts") });
  const built = readFileSync(join(root, "build/page/index.html"), "utf8");
  const policy = `<meta http-equiv="Content-Security-Policy" content="${securityPolicy(built)}" />`;
  const notices = `<!--\n${readFileSync(join(root, "THIRD-PARTY-NOTICES.md"), "utf8").replaceAll("--", "- -")}-->\n`;
  const pageWith = (head: string) => built.replace("<!-- security policy -->", () => head) + notices;
  const worker = await transformWithOxc(readFileSync(join(root, "web/service-worker.ts"), "utf8"), "service-worker.ts");

  mkdirSync(join(root, "dist/site"), { recursive: true });
  writeFileSync(join(root, "dist/site/index.html"), pageWith(`${policy}<meta name="hosted" content="yes" />`));
  writeFileSync(join(root, "dist/site/service-worker.js"), worker.code.replace(/export\s*\{\s*\};?/, ""));
  writeFileSync(join(root, "dist/site/lotwise.html"), pageWith(policy));
  writeFileSync(join(root, "dist/lotwise.html"), pageWith(policy));
}
