// Every option that a message suggests must work: the command takes it, and the message then goes away.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { loadScenario } from "../../wasm/src/cli/input.ts";
import { parseCommandLine } from "../../wasm/src/cli/options.ts";
import { templateSheet } from "../../wasm/src/tables/index.ts";
import { engine, root, scratchFolder } from "../support/engine.mjs";
import { workbook } from "../support/tables.mjs";

const folder = scratchFolder();
const EOQ = "--model=eoq --set=defaults.orderCost=9 --set=defaults.holdingCost=1/year";
const REORDER = "--model=reorder --set=defaults.minFillRate=95% --set=defaults.reviewPeriod=1week";
const LIST = "SKU,Weekly demand,Std dev,Cost,Lead time (days),On hand";
const log = (header, ...lines) =>
  [`Date,SKU,${header}`, ...lines.map((line, at) => `2025-03-${10 + at},A,${line}`)].join("\n");
const WEEK = log("Qty", 1, 2, 3, 4, 5, 6, 7);
const sheets = (text) =>
  workbook(
    ["One", "Two"].map((name, at) => ({
      name,
      rows: text.split("\n").map((line) => [...line.split(","), ...Array(at).fill("x")]),
    })),
  );

/** Each has the command's words, in which a file stands as its contents, and what to put for a placeholder. */
const CASES = [
  [[`${LIST},Expiry\nA,5,1,2,7,9,2020-05-01\nB,5,1,2,7,9,2020-06-01`, REORDER], { DATE: "2020-01-01" }],
  [["SKU,Weekly demand,Cost\nA,5,2\nB,,2", "--model=eoq"]],
  [["SKU,Weekly demand,Cost,Wait\nA,5,2,1\nB,,2,1", "--model=reorder"], { Header: "Wait" }],
  [["SKU,Cost,Price,Mean,SD\nA,1,2,9,3\nB,1,2,,", "--model=newsvendor"]],
  [["SKU,Cost,Price,Mean\nA,1,2,9", "--model=newsvendor"]],
  [["SKU,Annual demand,Order cost,Holding cost\nA,9,1,1", "--model=joint"]],
  [["SKU,Cost,Gone\nA,2,5", EOQ], { Header: "Gone", FILE: WEEK }],
  [["SKU,Annual demand\nA,5", `${EOQ} --period=week`], { FILE: WEEK }],
  [["SKU,Demand,Lead time (days)\nA,5,9", EOQ]],
  [["SKU,Weekly demand,Lead time,Cost,Holding rate\nA,5,9,2,25", "--model=eoq --set=defaults.orderCost=9"]],
  [
    [
      "SKU,Weekly demand\nA,5",
      "--model=eoq --set=defaults.orderCost=9 --set=defaults.holdingCost=1 --set=defaults.leadTime=2",
    ],
  ],
  [["SKU;Annual demand\nA;1,234", EOQ]],
  [['SKU,Annual demand\nA,"1,234"', EOQ]],
  [["SKU,Annual demand,Cost per case\nA,5,24", EOQ]],
  [["SKU,Annual demand (cases),Cost,Case pack\nA,5,24,12", EOQ]],
  [["SKU,Annual demand (tonnes),Cost per kg\nA,5,24", EOQ]],
  [["SKU,Annual sales,Count\nA,$240.00,4", EOQ], { Header: "Count" }],
  [["SKU,Annual demand,Min qty,Max qty,PO cost,Cost with freight\nA,5,1,9,3,2", EOQ]],
  [["SKU,Annual demand,Jan,Feb\nA,5,1,2", EOQ]],
  [["SKU,Jan,Feb,Mar\nA,1,,2", EOQ]],
  [[`${LIST},Held,Status,Notes\nA,5,1,2,7,9,4,Z9,\nB,5,1,2,,,0,Active,Obsolete soon`, REORDER]],
  [[`${LIST},Supplier\nA,5,1,2,7,9,N\nA,5,1,2,7,4,N\na,5,1,2,7,4,n`, REORDER]],
  [[`${LIST},Supplier\nA,5,1,2,7,9,N\nA,5,1,2,7,4,S`, REORDER]],
  [["SKU,Weekly demand,Lead time (days),Stock Leeds,Stock York\nA,5,7,1,2", REORDER]],
  [[`${LIST}\nA,5,1,2,7,9`, "SKU,On hand\nA,4", "SKU,On hand\nA,3", REORDER]],
  [
    ["SKU,Weekly demand,Lead time (days)\nA,5,7", "SKU,Date,Qty\nA,2025-03-10,4", `${REORDER} --today=2025-03-10`],
    { FILE: "SKU,Date,Qty\nA,2025-03-10,4", instead: 1 },
  ],
  [
    [
      `${LIST}\nA,5,1,2,7,9`,
      "--orders",
      "PO,SKU,Qty,Due date,Status\n1,A,4,03/04/2099,Draft\n1,A,4,03/04/2099,Z",
      REORDER,
    ],
  ],
  [[`${LIST}\nA,5,1,2,7,9`, "--orders", "PO,SKU,Lots\n1,A,4", REORDER], { Header: "Lots" }],
  [["SKU,Lead time (days)\nA,7", "--sales", WEEK, "--sales", WEEK, REORDER]],
  [["SKU,Cost,Old\nZ,7,A", "--sales", WEEK, `${EOQ} --period=week`], { Header: "Old" }],
  [[log("Qty", 1, 2), `${EOQ} --period=month`]],
  [["Month,SKU,Qty\n2025-01,A,1\n2025-02,A,1", `${EOQ} --period=week`]],
  [
    [
      log(
        "Qty,Type,UOM",
        "1,Sale,EA",
        "2,Transfer,EA",
        "1,ZX,CS",
        "2,Sale,CS12",
        "2,Sale,EA",
        "2,Sale,EA",
        "2,Sale,EA",
      ),
      EOQ,
    ],
  ],
  [[log("Qty", -1, -2, 9), `${EOQ} --period=day`]],
  [[log("Net qty,Returns,Net units,Lost sales,Hours out of stock", "3,1,3,1,0", "3,1,3,1,1"), `${EOQ} --period=day`]],
  [[sheets("SKU,Annual demand\nA,5"), EOQ], { NAME: "One" }],
  [["SKU,Cost\nA,5", "--sales", sheets(WEEK), `${EOQ} --period=week`], { NAME: "One" }],
  [[`${LIST}\nA,5,1,2,7,9`, "--orders", sheets("PO,SKU,Qty,Due date\n1,A,4,2099-03-04"), REORDER], { NAME: "One" }],
  [
    ["SKU,Weekly demand,Lead time (days)\nA,5,7", "--sales", "PO,SKU,Qty,Due date\n1,A,4,2025-03-04", REORDER],
    { FILE: "PO,SKU,Qty,Due date\n1,A,4,2025-03-04", Header: "Qty", instead: 2 },
  ],
  [[Buffer.from("SKU,Annual demand\nCaf\xe9,5", "latin1"), EOQ], { NAME: "windows-1252" }],
];

const names = new Map();
function fileOf(contents) {
  if (!names.has(contents)) writeFileSync(names.set(contents, join(folder, `${names.size}`)).get(contents), contents);
  return names.get(contents);
}

const wordsOf = (parts) =>
  parts.flatMap((part) => (typeof part === "string" && part.startsWith("--") ? part.split(" ") : fileOf(part)));

async function messagesFor(words) {
  const {
    values,
    positionals: [file, ...further],
  } = parseCommandLine(words);
  const { loaded, explain } = await loadScenario(engine, file, { ...values, further });
  return explain(loaded?.solve().messages ?? []);
}

/** The alternatives in a message's closing brackets, each as the command's words. */
const suggestionsIn = (text) =>
  (/ \((--.*)\)\.$/.exec(text)?.[1].split(/, or /) ?? [])
    .filter((option) => option.startsWith("--"))
    .map((option) =>
      option.match(/(?:"[^"]*"|'[^']*'|\S)+/g).map((word) => word.replace(/^"(.*)"$/, "$1").replace(/='(.*)'$/, "=$1")),
    );

const tried = new Set();

async function follow(parts, { FILE, instead = 0, ...placeholders } = {}) {
  const messages = (await messagesFor(wordsOf(parts))).filter(({ text }) => suggestionsIn(text).length > 0);
  for (const { text } of messages)
    for (const option of suggestionsIn(text)) {
      if (/^Header=/.test(option[1]) && !placeholders.Header) continue;
      const filled = option.map((word) =>
        word === "FILE" ? fileOf(FILE) : word.replace(/^(Header|NAME|DATE)/, (key) => placeholders[key]),
      );
      // A file that is to be given with another option is no longer given as it was.
      const kept = option.includes("FILE") ? parts.toSpliced(1, instead) : parts;
      const after = await messagesFor([...wordsOf(kept), ...filled]);
      const isRefused = ({ level, code }) =>
        level === "error" && /^(usage|wrong-type|unknown-field|out-of-range)$/.test(code);
      assert.deepEqual(
        after.filter((said) => said.text === text || isRefused(said)),
        [],
        `${text}\nwith ${filled.join(" ")}`,
      );
      tried.add(option[0]);
    }
  return messages.length;
}

test("each suggested option is taken, and settles its message", async () => {
  for (const [parts, placeholders] of CASES) assert.ok(await follow(parts, placeholders), String(parts));
});

test("in every model, the value that is suggested for a blank cell gives a scenario that the engine takes", async () => {
  let count = 0;
  for (const model of engine.describe()) {
    const [headers, example] = templateSheet(model).rows;
    for (const key of new Set(headers.filter((_, at) => example[at] !== null).map((header) => header.split(".")[0]))) {
      const blanked = example.map((cell, at) => (headers[at].split(".")[0] === key ? "" : cell));
      const rows = model.name === "horizon" ? [headers, blanked] : [headers, example, blanked];
      count += await follow([rows.map((row) => row.join("\t")).join("\n"), `--model=${model.name}`], { FILE: WEEK });
    }
  }
  assert.ok(count > 20);
});

test("no option that the reader suggests is left untried", () => {
  const folders = ["sniff", "join", "apply", "check", "files"].map((name) => `${root}wasm/src/tables/${name}`);
  const source = folders
    .flatMap((path) => readdirSync(path).map((name) => readFileSync(join(path, name), "utf8")))
    .join("");
  const suggested = new Set(source.match(/(?<=["'` ])--[a-z][a-z-]+/g));
  assert.deepEqual(
    [...suggested].filter((option) => !tried.has(option)),
    [],
  );
});
