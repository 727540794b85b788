#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { InputError, quote, refusal } from "../messages.ts";
import { loadEngine } from "../node.ts";
import { COMMANDS } from "./commands.ts";
import { numberOption, oneOf, parseCommandLine, USAGE } from "./options.ts";
import { endUnwritten, finish, formatOf, print } from "./output.ts";
import { serve } from "./serve.ts";

async function main(words: string[]): Promise<number> {
  const { values: options, positionals } = parseCommandLine(words);
  const [name, subject, ...further] = positionals;
  if (options.help || name === "help") {
    print(USAGE);
  } else if (options.version) {
    const manifest = readFileSync(new URL("../../../package.json", import.meta.url), "utf8");
    print((JSON.parse(manifest) as { version: string }).version);
  } else if (name === undefined) {
    const { address } = await serve(numberOption("--port", options.port ?? process.env.PORT));
    console.log(`Lotwise is at ${address} (Ctrl+C stops it)`);
  } else {
    const command = COMMANDS[oneOf("The command", name, Object.keys(COMMANDS) as (keyof typeof COMMANDS)[])];
    if (further[0] !== undefined && name !== "solve" && name !== "sweep")
      throw new InputError("usage", `${quote(further[0])} is one argument too many. See lotwise --help.`);
    if (options.out) formatOf(options.out);
    return command(await loadEngine(), subject, { ...options, further });
  }
  return 0;
}

process.stdout.on("error", endUnwritten);

const words = process.argv.slice(2);
process.exitCode = await main(words).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  return finish(refusal(error.code, "", error.message), { json: words.includes("--json") });
});
