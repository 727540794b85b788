import { writeFileSync } from "node:fs";
import { quote } from "../messages.ts";
import { sampleFiles } from "../orders/index.ts";
import { fileError } from "./files.ts";
import { print } from "./output.ts";

/** Writes the made-up files to the current folder. One that is there already is left as it is. */
export function samples(): Promise<number> {
  const { thisWeek, nextWeek } = sampleFiles();
  for (const { name, text } of [...thisWeek, ...nextWeek]) {
    try {
      writeFileSync(name, text, { flag: "wx" });
      print(`Wrote ${name}`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw fileError("write", quote(name), error);
      print(`${name} is here already`);
    }
  }
  return Promise.resolve(0);
}
