// Programs written against version 1 keep working. The fixtures come from that release.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { cases, engine, root } from "../support/engine.mjs";

const folder = `${root}tests/fixtures/version-1`;

function memberPaths(value, path = "") {
  if (typeof value !== "object" || value === null) return [path];
  return Object.entries(value).flatMap(([key, member]) =>
    memberPaths(member, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
}

test("a program written for version 1 compiles against the package's types", () => {
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "--skipLibCheck"];
  const run = spawnSync(`${root}node_modules/.bin/tsc`, [...options, "--types", "node", `${folder}/program.mts`]);
  assert.equal(run.status, 0, String(run.stdout));
});

test("results have every field that they had in version 1", () => {
  for (const [model, { solved, paths }] of Object.entries(JSON.parse(readFileSync(`${folder}/results.json`, "utf8")))) {
    const results = solved.map((id) => engine.solve(cases.find((one) => one.id === id).scenario));
    const found = new Set(results.flatMap((result) => memberPaths(result)));
    assert.deepEqual(
      paths.filter((path) => !found.has(path)),
      [],
      model,
    );
  }
});
