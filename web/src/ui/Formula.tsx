import { useEffect, useRef } from "preact/hooks";
import { amount, type Figure } from "./format.ts";
import { dragging } from "./screen.ts";

// Setting type costs more than a frame allows, so during a drag a formula waits for the pointer to rest.
const REST = 120;

export const tex = String.raw;

/** A number for a formula. */
export const num = (value: Figure, write: (value: Figure) => string = amount): string =>
  write(value)
    .replaceAll(",", "{,}")
    .replace("−", "-")
    .replace("–", "-")
    .replace("%", "\\%")
    .replace(/e\+?(-?\d+)/, "\\times10^{$1}");

/** The same as a factor or after a minus, where a negative one needs brackets. */
export const term = (value: Figure): string => (Number(value) < 0 ? `(${num(value)})` : num(value));

/** The result of a step. */
export const bold = (value: Figure, write?: (value: Figure) => string): string => `\\mathbf{${num(value, write)}}`;

let typesetter: Promise<void> | undefined;

export function Formula({ source }: { source: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const set = async () => {
      await (typesetter ??= window.runScript("formulas"));
      if (holder.current) window.renderFormula?.(source, holder.current);
    };
    const timer = setTimeout(() => void set(), dragging.peek() ? REST : 0);
    return () => clearTimeout(timer);
  }, [source]);
  return <div ref={holder} class="formula" />;
}
