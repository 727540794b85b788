import { errorsIn, InputError, quote, refused } from "../messages.ts";
import { inWords, limitsOf, OUTPUTS } from "../outputs.ts";
import { valueAt } from "../paths.ts";
import { writeDelimited } from "../tables/delimited.ts";
import {
  limitsSheet,
  planSheet,
  RESULT_TABLES,
  resultSheet,
  summarySheet,
  sweepSheet,
  templateSheet,
} from "../tables/export.ts";
import { fitRequest, looksLikeSales, readSales } from "../tables/read-sales.ts";
import type { Cell } from "../tables/sheet.ts";
import type { Engine, FitKind, Fits, Planned, Scenario } from "../types/index.ts";
import { chooseSheet, loadScenario, modelNamed, open } from "./input.ts";
import { decimalMark, numberOption, oneOf, type Options } from "./options.ts";
import { finish, printable, save, shown, tableText } from "./output.ts";

type Command = (engine: Engine, subject: string | undefined, options: Options) => Promise<number>;

function readableResult(result: Planned): string[] {
  const tables = [summarySheet(result), planSheet(result), ...(limitsOf(result).length ? [limitsSheet(result)] : [])];
  const facts: string[] = [];
  if (result.model === "horizon") {
    const decisions = OUTPUTS.horizon.overall.map(
      ({ key, label }) => `${label} ${shown(valueAt(result, key) as Cell)}`,
    );
    facts.push(
      `${decisions.join(", ")}. The cost lies between ${shown(result.cost.low)} and ${shown(result.cost.high)}.`,
    );
  } else if (result.model === "pricing" && result.priceBreak) {
    const { revenue, level, case: side } = result.priceBreak;
    facts.push(`List revenue is ${shown(revenue)}: the case ${side} the break level of ${shown(level)}.`);
  }
  return [...tables.map(tableText), ...facts];
}

const solve: Command = async (engine, file, options) => {
  const tables = options.table === undefined ? RESULT_TABLES : [oneOf("--table", options.table, RESULT_TABLES)];
  const { scenario, explain } = await loadScenario(engine, file, options);
  const result = scenario === undefined ? refused([]) : engine.solve(scenario);
  result.messages = explain(result.messages);
  if (options.out && result.model) {
    const model = modelNamed(engine, "--model", result.model);
    await save(
      options.out,
      tables.map((table) => resultSheet(table, model, scenario as Scenario, result)),
    );
  }
  return finish(result, options, () => (result.model ? readableResult(result) : [`Status  ${result.status}`]));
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
  const { scenario, explain } = await loadScenario(engine, file, options);
  if (scenario === undefined) return finish(refused(explain([])), options);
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

const FIT_FIGURES = {
  history: { aic: "AIC", distance: "Distance" },
  price: { rSquared: "R²", rmse: "RMSE", bestPrice: "Best price" },
  trend: { rSquared: "R²", aic: "AIC" },
};

function fitRows(name: string, kind: FitKind, data: Fits[FitKind]["data"] | undefined): Cell[][] {
  return (data?.fits ?? []).map((fit, rank) => {
    const { kind: form = "trend", ...parameters } = fit.demand as { kind?: string };
    const listed = Object.entries(parameters).map(([key, value]) => `${key} ${shown(value as Cell)}`);
    return [
      name,
      rank + 1,
      form,
      listed.join(", "),
      ...Object.keys(FIT_FIGURES[kind]).map((key) => valueAt(fit, key) as Cell),
    ];
  });
}

const fit: Command = async (engine, file, options) => {
  const opened = await open(file, options);
  if (opened.kind === "scenario") throw new InputError("usage", "This is a scenario, but fit takes a table of sales.");
  const sheet = chooseSheet(opened.sheets, options, opened.notes, (one) => Number(looksLikeSales(one)));
  const read = readSales(sheet, { decimal: decimalMark(options), missingIsZero: options["missing-as-zero"] });
  const messages = [...opened.notes, ...read.messages];
  if (errorsIn(messages).length) return finish(refused(messages), options);

  const priced = read.series[0]?.prices !== undefined;
  const kind = oneOf("--kind", options.kind ?? (priced ? "price" : "history"), ["history", "price", "trend"]);
  if (kind === "price" && !priced)
    throw new InputError("missing-column", "A price fit needs the columns price and quantity.");
  const wanted =
    options.item === undefined
      ? undefined
      : oneOf(
          "--item",
          options.item,
          read.series.map(({ name }) => name),
        );
  const series = read.series.filter(({ name }) => wanted === undefined || name === wanted);
  const items = series.map((one) => {
    const { data, messages: said } = engine.fit(
      fitRequest(kind, one, numberOption("--unit-cost", options["unit-cost"])),
    );
    messages.push(...said.map((each) => ({ ...each, text: `${quote(one.name)}: ${each.text}` })));
    return { name: one.name, data };
  });
  const header = ["Item", "Rank", "Kind", "Parameters", ...Object.values(FIT_FIGURES[kind])];
  const table = { name: "Fits", rows: [header, ...items.flatMap(({ name, data }) => fitRows(name, kind, data))] };
  if (options.out) await save(options.out, [table]);
  const status = items.some(({ data }) => data) ? "evaluated" : "invalid";
  const outcome = {
    status,
    kind,
    items: items.map(({ name, data }) => ({ name, ...data })),
    proof: null,
    messages,
  } as const;
  return finish(outcome, options, () => [tableText(table)]);
};

const template: Command = async (engine, name, options) => {
  const sheet = templateSheet(modelNamed(engine, "lotwise template MODEL", name ?? options.model));
  if (options.out) await save(options.out, [sheet]);
  else console.log(writeDelimited(sheet.rows).slice(1).trimEnd().split("\r\n").map(printable).join("\n"));
  return 0;
};

export const COMMANDS = { solve, sweep, fit, template };
