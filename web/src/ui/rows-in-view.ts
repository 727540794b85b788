import { useLayoutEffect, useState } from "preact/hooks";
import { rem } from "./screen.ts";

// Longer tables draw only the rows in view, and a few beyond.
export const MOST_PLAIN_ROWS = 60;
const BEYOND = 6;
// As in styles/tables.css.
const ROW_REMS = 2.5;

/** The rows to draw, and the room that those above and below them take. All rows have one height. */
export function useRowsInView(scroller: { current: HTMLElement | null }, count: number) {
  const height = ROW_REMS * rem.value;
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const follow = () => setTop(Math.floor(element.scrollTop / height));
    element.addEventListener("scroll", follow, { passive: true });
    return () => element.removeEventListener("scroll", follow);
  }, [height]);
  const shown = count > MOST_PLAIN_ROWS ? Math.min(count, Math.ceil(innerHeight / height) + 2 * BEYOND) : count;
  const first = Math.max(0, Math.min(top - BEYOND, count - shown));
  return {
    height,
    positions: Array.from({ length: shown }, (_, at) => first + at),
    above: first * height,
    below: (count - first - shown) * height,
  };
}
