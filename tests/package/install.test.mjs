import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root, scratchFolder } from "../support/engine.mjs";
import { TEXTBOOK } from "../support/scenarios.mjs";

// npm passes its own project's settings down to the tests, and they must not reach these installs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const run = (cwd, command, args, options) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 1e8, ...options });

function installed(source) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", ["install", "--no-audit", "--no-fund", source]);
  return folder;
}

/** Uses the package with nothing on the PATH but Node. */
async function checkWorks(folder) {
  const bare = join(folder, "path");
  mkdirSync(bare);
  symlinkSync(process.execPath, join(bare, "node"));
  const options = { env: { PATH: bare }, input: JSON.stringify(TEXTBOOK) };
  const program = `import { loadEngine } from "lotwise"; console.log((await loadEngine()).solve(${options.input}).cost);`;
  assert.equal(run(folder, "node", ["--input-type=module", "-e", program], options), "20\n");
  const command = join(folder, "node_modules/.bin/lotwise");
  assert.match(run(folder, command, ["solve", "-"], options), /Neon +1,000/);

  const walkthrough = readFileSync(join(root, "docs/walkthrough.md"), "utf8");
  const commands = [...walkthrough.matchAll(/^\$ lotwise (.*)/gm)].map(([, words]) => words);
  for (const words of commands) run(folder, "/bin/sh", ["-c", `"$0" ${words}`, command], options);
  assert.match(readFileSync(join(folder, "orders.csv"), "utf8"), /^Greenfield,G-101,Tomato feed/m);

  const server = spawn(command, ["--port", "0"], { env: options.env });
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
    assert.match(await (await fetch(address)).text(), /<title>Lotwise/);
  } finally {
    server.kill();
  }
}

test("the tarball works with no toolchain, and has its types and schema", async () => {
  const packed = scratchFolder();
  run(root, "npm", ["pack", "--pack-destination", packed]);
  const folder = installed(join(packed, readdirSync(packed)[0]));
  await checkWorks(folder);
  assert.ok(existsSync(join(folder, "node_modules/lotwise/dist/scenario.schema.json")));
  const licences = readFileSync(join(folder, "node_modules/lotwise/dist/licences.txt"), "utf8");
  for (const holder of ["Dieter Kraft", "Mike Bostock", "Arjun Barrett"]) assert.ok(licences.includes(holder), holder);
  writeFileSync(
    join(folder, "use.ts"),
    `import { loadEngine } from "lotwise";
    const result = (await loadEngine()).solve({ version: 1, model: "eoq", items: [] });
    export const cost: number = result.model ? result.cost : 0;
    // @ts-expect-error An eoq result has no profit.
    if (result.model) result.profit;`,
  );
  run(folder, join(root, "node_modules/.bin/tsc"), [
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
  ]);
});

test("installing from a git URL builds, and works", async () => {
  // A repository of the files as they are now, so that uncommitted work is tested too.
  const repository = scratchFolder();
  const ignored = ["node_modules", "build", "dist", ".git"].map((name) => join(root, name));
  cpSync(root, repository, { recursive: true, filter: (path) => !ignored.includes(path) });
  const git = (...args) =>
    run(repository, "git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args]);
  git("init");
  git("add", ".");
  // NLopt's source has been fetched once already.
  const archives = readdirSync(join(root, "build")).filter((name) => name.endsWith(".tar.gz"));
  for (const name of archives) {
    cpSync(join(root, "build", name), join(repository, "build", name));
    git("add", "--force", join("build", name));
  }
  git("commit", "--no-gpg-sign", "-m", "Snapshot");
  await checkWorks(installed(`git+${pathToFileURL(repository)}`));
});
