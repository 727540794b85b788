// Links: `#s=` holds the scenario and the view, deflated, in base 64; `#json=` holds a scenario as URI-encoded JSON.
// `#embed=` holds the same as `#s=`, for a page that is shown within another.

import { strToU8, Unzlib, zlibSync } from "fflate";
import { checkSize, InputError } from "../../../wasm/src/index.ts";
import { parseScenario } from "../../../wasm/src/tables/index.ts";
import { asWork, FORMAT_VERSION, type Work } from "./work.ts";

/** Longer links are cut off by many mail and chat programs. */
export const LONGEST_LINK = 8000;
const PIECE = 4096;

export const EMBEDDED = "#embed=";

export function toHash(work: Work, start = "#s="): string {
  const binary = Array.from(zlibSync(strToU8(JSON.stringify(work)), { level: 9 }), (byte) =>
    String.fromCharCode(byte),
  ).join("");
  return `${start}${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function inflated(encoded: string): string {
  const bytes = Uint8Array.from(atob(encoded.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  let size = 0;
  // Adler's checksum, which the library writes but does not check, catches a changed character.
  let [low, high] = [1, 0];
  const stream = new Unzlib((chunk) => {
    checkSize((size += chunk.length), "Unpacked, it");
    text += decoder.decode(chunk, { stream: true });
    for (let at = 0; at < chunk.length; at++) high = (high + (low = (low + (chunk[at] as number)) % 65521)) % 65521;
  });
  for (let at = 0; at < bytes.length; at += PIECE)
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  if (new DataView(bytes.buffer).getUint32(bytes.length - 4) !== high * 65536 + low) throw new Error("checksum");
  return text;
}

/** Nothing if the address holds no link. Throws an `InputError` for a damaged one. */
export function fromHash(hash: string): Work | undefined {
  try {
    const start = ["#s=", EMBEDDED].find((one) => hash.startsWith(one));
    if (start) return asWork(parseScenario(inflated(hash.slice(start.length))));
    if (hash.startsWith("#json="))
      return asWork({ version: FORMAT_VERSION, scenario: parseScenario(decodeURIComponent(hash.slice(6))) });
    return undefined;
  } catch (error) {
    throw error instanceof InputError ? error : new InputError("syntax", "It is damaged, or was cut short.");
  }
}
