// Runs the examples in the docs. A `js` block states what it prints in `// =>` comments. A `console` block has commands
// after `$`, each followed by lines that it must print. A block titled with a file's name is saved under that name.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import Ajv from "ajv";
import { cases, engine, root, scratchFolder } from "../support/engine.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const squeezed = (text) => text.trim().replace(/ +/g, " ");

for (const page of ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith(".md"),
)) {
  const blocks = [...read(page).matchAll(/^```(js|json|csv|console)(?: (\S+))?\n([^]*?)^```/gm)];
  if (blocks.length === 0) continue;
  test(`the examples in ${page} run`, () => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, "node_modules"));
    symlinkSync(root, join(cwd, "node_modules/lotwise"));
    symlinkSync(join(root, "dist/engine/cli/main.js"), join(cwd, "lotwise"));
    const options = { cwd, encoding: "utf8", env: { ...process.env, PATH: cwd + delimiter + process.env.PATH } };
    for (const [, language, file, code] of blocks) {
      if (file) writeFileSync(join(cwd, file), code);
      if (language === "json") assert.equal(engine.solve(JSON.parse(code)).status, "optimal");
      if (language === "js") {
        const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], options);
        assert.deepEqual(
          printed.trim().split("\n"),
          [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line),
        );
      }
      for (const session of language === "console" ? code.split(/^\$ /m).slice(1) : []) {
        const [command, ...lines] = session.trim().split("\n");
        const { status, stdout, stderr } = spawnSync("sh", ["-c", command], options);
        assert.equal(status, 0, `${command}\n${stderr}`);
        for (const line of lines)
          assert.ok(squeezed(stdout + stderr).includes(squeezed(line)), `${line}\nis not in\n${stdout}${stderr}`);
      }
    }
  });
}

test("the reference of fields is up to date", () => {
  const fresh = join(scratchFolder(), "fields.md");
  execFileSync(process.execPath, ["--import", "tsx", "wasm/toolchain/field-reference.ts", fresh], { cwd: root });
  assert.ok(readFileSync(fresh, "utf8") === read("docs/fields.md"), "run: npm run docs");
});

test("the JSON Schema accepts the valid reference scenarios, and refuses bad fields", () => {
  const accepts = new Ajv().compile(JSON.parse(read("dist/scenario.schema.json")));
  // Salvage above the unit cost breaks a rule between two fields, which a schema cannot state.
  for (const { id, scenario, expect } of cases.filter((one) => !one.id.endsWith("salvage"))) {
    assert.equal(accepts(scenario), expect.status !== "invalid", id);
  }
});
