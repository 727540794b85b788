import { useLayoutEffect, useRef } from "preact/hooks";
import { dragging } from "./screen.ts";

// Setting type costs more than a frame allows, so during a drag a formula waits for the pointer to rest.
const REST = 120;

let typesetter: Promise<void> | undefined;

/** Once this has resolved, a formula is set as it is drawn, which printing needs. */
export const loadFormulas = (): Promise<void> => (typesetter ??= window.runScript("formulas"));

/** `source` is TeX. */
export function Formula({ source }: { source: string }) {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const set = () => holder.current && window.renderFormula?.(source, holder.current);
    if (window.renderFormula && !dragging.peek() && !holder.current?.firstChild) return void set();
    const timer = setTimeout(() => void loadFormulas().then(set), dragging.peek() ? REST : 0);
    return () => clearTimeout(timer);
  }, [source]);
  return <span ref={holder} class="formula" />;
}
