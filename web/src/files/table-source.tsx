import type { DecimalMark } from "../../../wasm/src/tables/numbers.ts";
import type { Message } from "../../../wasm/src/types/index.ts";
import type { FileSource } from "../engine/service.ts";
import { MessageList } from "../ui/controls.tsx";

export interface TableSource {
  source: FileSource;
  sheet: number;
  decimal?: DecimalMark;
  setDecimal: (mark: DecimalMark) => void;
}

/** The reader's messages, errors first and less their command-line options, and its one question. */
export function ReaderMessages({ messages, table }: { messages: Message[]; table: TableSource }) {
  const shown = messages.map((one) => ({ ...one, text: one.text.replace(/ \(--[^)]*\)/, "") }));
  const asked = table.decimal !== undefined || messages.some(({ code }) => code === "decimal-mark");
  return (
    <div>
      <MessageList messages={shown.toSorted((a, b) => Number(b.level === "error") - Number(a.level === "error"))} />
      {asked && (
        <div class="row" role="group" aria-label="Decimal mark">
          <button aria-pressed={table.decimal === "."} onClick={() => table.setDecimal(".")}>
            Decimal point: 1,234.5
          </button>
          <button aria-pressed={table.decimal === ","} onClick={() => table.setDecimal(",")}>
            Decimal comma: 1.234,5
          </button>
        </div>
      )}
    </div>
  );
}
