import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** A failure whose message tells the user what to do; it needs no stack trace. */
export class SetupError extends Error {}

export function announce(step: string): void {
  console.error(`• ${step}`);
}

/** Progress goes to standard error, so that `npm pack` and friends keep their own output clean. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["inherit", 2, 2], ...options });
  if (status !== 0) throw new SetupError(`Failed: ${command} ${args.join(" ")}${error ? `\n${error.message}` : ""}`);
}

export function onPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, command)).find((path) => existsSync(path));
}

/** Every file at or under the given paths, which are relative to the project. */
export function filesUnder(...paths: string[]): string[] {
  return paths.flatMap((path) =>
    statSync(join(root, path)).isDirectory()
      ? filesUnder(...readdirSync(join(root, path)).map((name) => join(path, name)))
      : [path],
  );
}

export function isStale(output: string, inputs: string[]): boolean {
  const changed = (path: string) => statSync(join(root, path)).mtimeMs;
  if (!existsSync(join(root, output))) return true;
  const built = changed(output);
  return filesUnder(...inputs).some((input) => changed(input) > built);
}

/** The file appears whole or not at all, so a step that is interrupted leaves nothing that looks finished. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const target = join(root, path);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(`${target}.partial`, content);
  renameSync(`${target}.partial`, target);
}

export const output = (command: string, args: string[]): string =>
  spawnSync(command, args, { encoding: "utf8" }).stdout;
