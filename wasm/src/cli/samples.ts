import { constants, copyFileSync, readdirSync } from "node:fs";
import { quote } from "../messages.ts";
import { fileError } from "./files.ts";
import { print } from "./output.ts";

const FOLDER = new URL("../../../samples/", import.meta.url);

/** Copies the made-up files to the current folder. One that is there already is left as it is. */
export function samples(): Promise<number> {
  for (const name of readdirSync(FOLDER)) {
    try {
      copyFileSync(new URL(name, FOLDER), name, constants.COPYFILE_EXCL);
      print(`Wrote ${name}`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw fileError("write", quote(name), error);
      print(`${name} is here already`);
    }
  }
  return Promise.resolve(0);
}
