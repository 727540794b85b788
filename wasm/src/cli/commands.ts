import { InputError, refused } from "../messages.ts";
import { inWords, OUTPUTS } from "../outputs.ts";
import { valueAt } from "../paths.ts";
import {
  limitsSheet,
  ordersSheet,
  planSheet,
  resultSheet,
  resultTables,
  summarySheet,
  sweepSheet,
  templateSheet,
  writeSheets,
  type Cell,
} from "../tables/index.ts";
import type { Engine, Planned, Scenario } from "../types/index.ts";
import { fit } from "./fit.ts";
import { loadScenario, modelNamed } from "./input.ts";
import { numberOption, oneOf, type Options } from "./options.ts";
import { orderSheets, orderText, replay, waitingWarnings } from "./orders.ts";
import { samples } from "./samples.ts";
import { finish, print, printable, save, shown, tableText } from "./output.ts";
import { timeUnitsSaid } from "./time-units.ts";

type Command = (engine: Engine, subject: string | undefined, options: Options) => Promise<number>;

function readableResult(engine: Engine, result: Planned, scenario: unknown): string[] {
  const model = modelNamed(engine, "--model", result.model);
  const sheets = [
    summarySheet(result, scenario),
    planSheet(result, scenario, false),
    ordersSheet(result, model, scenario),
    limitsSheet(result),
  ];
  const tables = sheets.filter(({ rows }) => rows.length > 1);
  const facts = timeUnitsSaid(model, scenario).map(printable);
  if (result.model === "horizon") {
    const decisions = OUTPUTS.horizon.overall.map(
      ({ key, label }) => `${label} ${shown(valueAt(result, key) as Cell)}`,
    );
    facts.push(
      `${decisions.join(", ")}. The cost lies between ${shown(result.cost.low)} and ${shown(result.cost.high)}.`,
    );
  } else if (result.model === "reorder") {
    facts.push(
      `It meets ${shown(100 * result.overallFillRate)}% of demand from stock, which is worth ${shown(result.stockValue)} on average.`,
    );
  } else if (result.model === "pricing" && result.priceBreak) {
    const { revenue, level, case: side } = result.priceBreak;
    facts.push(`List revenue is ${shown(revenue)}: the case ${side} the break level of ${shown(level)}.`);
  }
  return [...tables.map(tableText), ...facts];
}

const solve: Command = async (engine, file, options) => {
  if (options.every !== undefined && options.replay === undefined)
    throw new InputError("usage", "--every says how often a replay plans afresh, so it needs --replay N.");
  if (options.replay !== undefined) return replay(engine, file, options);
  const table =
    options.table === undefined ? undefined : oneOf("--table", options.table, [...resultTables("periods"), "orders"]);
  const { loaded, explain } = await loadScenario(engine, file, options);
  const result = loaded?.solve() ?? refused([]);
  result.messages = explain(result.messages);
  if (result.model && (table === "orders" || loaded?.sales))
    result.messages.push(...waitingWarnings(engine, result, loaded?.scenario()));
  if (table === "orders" && result.model) {
    const sheets =
      result.model === "periods"
        ? [ordersSheet(result, modelNamed(engine, "--model", "periods"), loaded?.scenario())]
        : orderSheets(result, modelNamed(engine, "--model", result.model), loaded?.scenario(), options);
    if (options.out) await save(options.out, sheets);
    return finish(result, options, () => sheets.map(orderText));
  }
  if (table === "mrp" && result.model) {
    if (result.model !== "periods") throw new InputError("usage", "Only the periods model has an MRP record.");
    const sheet = resultSheet(table, modelNamed(engine, "--model", "periods"), loaded?.scenario() as Scenario, result);
    if (options.out) await save(options.out, [sheet]);
    return finish(result, options, () => [tableText(sheet)]);
  }
  if (options.out && result.model) {
    const tables = resultTables(result.model).filter((one) => one === (table ?? one));
    const model = modelNamed(engine, "--model", result.model);
    await save(
      options.out,
      tables.map((one) => resultSheet(one, model, loaded?.scenario() as Scenario, result)),
    );
  }
  return finish(result, options, () =>
    result.model ? readableResult(engine, result, loaded?.scenario()) : [`Status  ${result.status}`],
  );
};

const sweep: Command = async (engine, file, options) => {
  if (options.path === undefined) throw new InputError("usage", "A sweep needs --path, such as --path limits.space.");
  const request = {
    path: options.path,
    values: options.values?.split(",").map((value) => numberOption("--values", value) ?? NaN),
    from: numberOption("--from", options.from),
    to: numberOption("--to", options.to),
    steps: numberOption("--steps", options.steps),
  };
  const { loaded, explain } = await loadScenario(engine, file, options);
  if (!loaded) return finish(refused(explain([])), options);
  const scenario = loaded.scenario();
  const answer = engine.sweep(scenario, request);
  answer.messages = explain(answer.messages);
  if (!answer.data) return finish(answer, options);
  const sheet = sweepSheet(scenario as Scenario, answer.data);
  if (options.out) await save(options.out, [sheet]);
  const thresholds = answer.data.thresholds.map(
    ({ limit, value, binds }) => `The ${inWords(limit)} limit binds ${binds} ${shown(value)}.`,
  );
  return finish(answer, options, () => [tableText(sheet), ...thresholds]);
};

const template: Command = async (engine, name, options) => {
  const sheet = templateSheet(modelNamed(engine, "lotwise template MODEL", name ?? options.model));
  if (options.out) await save(options.out, [sheet]);
  else
    print(
      new TextDecoder()
        .decode(writeSheets([sheet], "csv"))
        .trimEnd()
        .split("\r\n")
        .map(printable)
        .join("\n"),
    );
  return 0;
};

export const COMMANDS = { solve, sweep, fit, template, samples };
