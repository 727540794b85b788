// The one CSV parser. It works on UTF-8 bytes and makes no text of them, since most cells of a log have been seen before.

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

/** `isEscaped` is set if the bytes hold a doubled quotation mark or a carriage return. */
export type OnCell = (row: number, column: number, start: number, end: number, isEscaped: boolean) => void;

export interface ScanOptions {
  mostRows?: number;
  /** Told of a cell that starts with a quotation mark but does not end with one. It is then taken as it stands. */
  onUnclosed?: (row: number) => void;
}

/** Reports every cell, empty ones too. Spaces around a quoted cell are passed over. */
export function scan(bytes: Uint8Array, delimiter: number, onCell: OnCell, options: ScanOptions = {}): void {
  const { length } = bytes;
  const { mostRows = Infinity, onUnclosed } = options;
  const endsCell = (byte: number | undefined) => byte === delimiter || byte === LF || byte === CR || byte === undefined;
  const afterSpaces = (at: number) => {
    while (at < length && bytes[at] === SPACE && delimiter !== SPACE) at++;
    return at;
  };

  /** Returns where the cell ends, or -1 if it is not properly quoted. */
  const quotedCell = (row: number, column: number, start: number): number => {
    let isEscaped = false;
    for (let at = start; at < length; at++) {
      const byte = bytes[at];
      if (byte === CR) isEscaped = true;
      if (byte !== QUOTE) continue;
      if (bytes[at + 1] === QUOTE) {
        isEscaped = true;
        at++;
        continue;
      }
      const end = afterSpaces(at + 1);
      if (!endsCell(bytes[end])) break;
      onCell(row, column, start, at, isEscaped);
      return end;
    }
    onUnclosed?.(row);
    return -1;
  };

  for (let at = 0, row = 0, column = 0; (at < length || column > 0) && row < mostRows; at++) {
    const start = at;
    const first = afterSpaces(at);
    at = bytes[first] === QUOTE ? quotedCell(row, column, first + 1) : -1;
    if (at < 0) {
      for (at = first; at < length; at++) {
        const byte = bytes[at];
        if (byte === delimiter || byte === LF || byte === CR) break;
      }
      onCell(row, column, start, at, false);
    }
    if (bytes[at] === delimiter) {
      column++;
      continue;
    }
    // A line ends with LF, CR or CR LF, or with CR CR LF where a program has converted it twice.
    if (bytes[at] === CR) at += bytes[at + 1] === LF ? 1 : bytes[at + 1] === CR && bytes[at + 2] === LF ? 2 : 0;
    row++;
    column = 0;
  }
}

export const unescapeCell = (text: string): string => text.replaceAll('""', '"').replace(/\r\r\n|\r\n?/g, "\n");
