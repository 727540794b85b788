// Debian's NLopt library is native only, so its source is fetched, with a private apt state that needs no root.

import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { announce, root, run } from "./shell.ts";
import { onDebian } from "./system.ts";

const ARCHIVE = "nlopt_2.7.1.orig.tar.gz";

function copySourcesAsDebSrc(target: string): void {
  const parts = "/etc/apt/sources.list.d";
  const files = ["/etc/apt/sources.list", ...readdirSync(parts).map((name) => join(parts, name))];
  files.forEach((file, index) => {
    const extension = /\.(list|sources)$/.exec(file)?.[0];
    if (!extension || !existsSync(file)) return;
    const text = readFileSync(file, "utf8")
      .replace(/^deb\s/gm, "deb-src ")
      .replace(/^Types:.*$/gm, "Types: deb-src");
    writeFileSync(join(target, `${index}${extension}`), text);
  });
}

function download(archive: string): void {
  const state = join(root, "build/apt");
  for (const folder of ["sources", "lists/partial", "cache"]) mkdirSync(join(state, folder), { recursive: true });
  copySourcesAsDebSrc(join(state, "sources"));
  const settings = Object.entries({
    "Dir::Etc::SourceList": "/dev/null",
    "Dir::Etc::SourceParts": join(state, "sources"),
    "Dir::State::Lists": join(state, "lists"),
    "Dir::Cache": join(state, "cache"),
  }).flatMap(([name, value]) => ["-o", `${name}=${value}`]);
  try {
    run("apt-get", [...settings, "update"]);
  } catch {
    // A third-party repository may publish no sources; Debian's own list is enough.
  }
  run("apt-get", [...settings, "source", "--download-only", "nlopt"], { cwd: state });
  renameSync(join(state, ARCHIVE), archive);
  rmSync(state, { recursive: true });
}

/** CMake's option for the archive, whose hash CMake checks. Without it, CMake fetches the release itself. */
export function nloptOption(): string[] {
  const archive = join(root, "build", ARCHIVE);
  if (!existsSync(archive) && onDebian) {
    announce("Fetching NLopt's source");
    try {
      download(archive);
    } catch {
      console.error(`apt could not supply ${ARCHIVE}. CMake will fetch it; or save it yourself as ${archive}`);
    }
  }
  return existsSync(archive) ? [`-DLOTWISE_NLOPT_ARCHIVE=${archive}`] : [];
}
