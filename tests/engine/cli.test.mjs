import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { lotwise, near, root, scenarioOf, scratchFolder } from "../support/engine.mjs";

const TABLE = "sku,annual demand,setup cost,holding cost,space\nA,2,10,0.3,1\nB,4,5,0.1,1\nC,4,15,0.2,1\n";
const solve = (scenario, ...args) => lotwise(["solve", "-", ...args], { input: JSON.stringify(scenario) });

test("the exit code follows the status", () => {
  const codes = {
    "taha-storage": 0,
    "eoq-lots-cannot-fit": 1,
    "pricing-cost-falls-faster-than-price": 1,
    "eoq-bad-items": 2,
  };
  for (const [id, code] of Object.entries(codes)) assert.equal(solve(scenarioOf(id)).status, code, id);
});

test("a table takes its model and limits from options, and is written to a workbook that solves again", () => {
  const out = join(scratchFolder(), "plan.xlsx");
  const first = lotwise(["solve", "-", "--model", "eoq", "--limit", "space=25", "--out", out], { input: TABLE });
  assert.match(first.stdout, /Cost +13\.624\n[^]*\nB +7\.0892 /);
  const again = lotwise([
    "solve",
    out,
    "--sheet",
    "Items",
    "--model",
    "eoq",
    "--limit",
    "space=25",
    "--set",
    "wholeUnits=true",
    "--json",
  ]);
  assert.deepEqual(
    JSON.parse(again.stdout).items.map(({ quantity }) => quantity),
    [6, 7, 12],
  );
});

test("a mistake is named, with the option that mends it, and is JSON when that was asked for", () => {
  const mistakes = [
    [["solve", "-"], /needs its model \(--model\)/],
    [["solve", "absent.csv"], /no such file/],
    [["solve", "-", "--model", "eoq", "--limit", "space=lots"], /must be a number/],
    [["solve", "-", "--model", "eoq", "--set", "items.1.orderCost=-1"], /Row 3\. Item 2, "B": order cost is -1/],
    [["solve", "-", "--model", "eoq", "--column", "cost=unitCost"], /no column "cost"/],
    [
      ["solve", "-", "--model", "eoq", "--column", "setup cost="],
      /No column gives the order cost.*--set defaults.orderCost=/,
    ],
    [["solve", "-", "--model", "eoq", "--period", "fortnight"], /one of day, week, month/],
    [["slove"], /one of solve, sweep, fit, template/],
    [["solve", "--jsno"], /Unknown option/],
  ];
  for (const [args, pattern] of mistakes) {
    const { status, stderr } = lotwise(args, { input: TABLE });
    assert.equal(status, 2);
    assert.match(stderr, pattern);
  }
  assert.equal(JSON.parse(lotwise(["solve", "-", "--json"], { input: "{" }).stdout).messages[0].code, "syntax");
});

test("control characters in a name do not reach the terminal", () => {
  const scenario = scenarioOf("pricing-loss-maker-dropped");
  scenario.items[1].name = "a\u001b[2Jb\u009b\u0007\r";
  for (const { stdout, stderr } of [solve(scenario), solve(scenario, "--json")])
    assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n]/u);
  assert.equal(JSON.parse(solve(scenario, "--json").stdout).items[1].name, scenario.items[1].name);
});

test("a sweep is printed and written", () => {
  const out = join(scratchFolder(), "sweep.csv");
  const { stdout } = lotwise(
    ["sweep", "-", "--model", "eoq", "--path", "limits.space", "--values", "25,90", "--out", out],
    { input: TABLE },
  );
  // The three free lots are the square roots of 400/3, 400 and 600.
  assert.match(stdout, /space limit binds below 56\.042/);
  assert.match(readFileSync(out, "utf8"), /\n25,optimal,13\.6237/);
});

test("fit chooses by the columns", () => {
  const fit = (input) => JSON.parse(lotwise(["fit", "-", "--json"], { input }).stdout);
  near(fit("price,quantity\n1,90\n2,80\n4,60").items[0].fits[0].demand.b, 10);
  assert.equal(fit("day,tea\n1,4\n2,8\n3,0").items[0].mean, 4);
});

test("labels come out beside the plan, and --unit settles a column", () => {
  const out = join(scratchFolder(), "plan.csv");
  const input = "SKU,Supplier,Monthly demand,Order cost,Holding cost\nA,North,100,50,12";
  const { stderr } = lotwise(["solve", "-", "--model", "eoq", "--unit", "Holding cost=year", "--out", out], { input });
  assert.match(readFileSync(out, "utf8"), /,Supplier\r\nA,100,100,.*,North\r\n/);
  assert.doesNotMatch(stderr, /warning/);
});

test("--set converts to a scenario's own time unit", () => {
  const scenario = {
    version: 1,
    model: "eoq",
    units: { time: "day" },
    items: [{ demand: 1, orderCost: 200, holdingCost: 1 }],
  };
  near(JSON.parse(solve(scenario, "--set", "items.0.leadTime=2 weeks", "--json").stdout).items[0].reorderPoint, 14);
});

test("output that is not written in full is a failure", () => {
  const input = TABLE + "D,4,15,0.2,1\n".repeat(2000);
  const command = `"${process.execPath}" "${join(root, "dist/engine/cli/main.js")}" solve - --model eoq --json`;
  const run = (script) => spawnSync("sh", ["-c", script], { input, encoding: "utf8", cwd: scratchFolder() });
  const cutShort = run(`trap "" XFSZ; ulimit -f 8; ${command} > plan.json`);
  assert.equal(cutShort.status, 3);
  assert.match(cutShort.stderr, /Cannot write the output/);
  assert.equal(run(`(${command}; echo $? >&2) | head -c 10`).stderr, "3\n");
  assert.equal(JSON.parse(run(`${command} | cat`).stdout).items.length, 2003);
});
