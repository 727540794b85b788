// Files that could not be opened, or whose encoding was a guess.

import type { OpenedTables } from "../../engine/file-service.ts";
import { Select, type Choices } from "../../ui/controls.tsx";
import { removeFile, setEncoding } from "./files.ts";

const ENCODINGS: Choices = [
  ["", "Western (Windows-1252)"],
  ["windows-1250", "Central European"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["macintosh", "Mac Roman"],
  ["shift_jis", "Japanese"],
  ["gbk", "Simplified Chinese"],
  ["big5", "Traditional Chinese"],
  ["euc-kr", "Korean"],
];

export function FileFaults({ files }: Pick<OpenedTables, "files">) {
  return (
    <>
      {files.map(({ name, fault, encoding, isRecoded }) => (
        <>
          {fault && (
            <p class="message error heading" role="alert">
              <span>
                <b>{name}</b> could not be opened. {fault}
              </span>
              <button onClick={() => removeFile(name)}>Go on without it</button>
            </p>
          )}
          {(isRecoded || encoding) && (
            <p class="message">
              <Select
                label={`${name} is not UTF-8. If its names look wrong, choose its language`}
                value={encoding ?? ""}
                choices={ENCODINGS}
                onChange={(next) => setEncoding(name, next)}
              />
            </p>
          )}
        </>
      ))}
    </>
  );
}
