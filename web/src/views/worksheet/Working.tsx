import type { ModelName } from "../../../../wasm/src/index.ts";
import { useDrawn } from "../../models/shared/use-drawn.tsx";
import type { Context, Step } from "../../models/view.ts";
import { Formula } from "../../ui/Formula.tsx";
import { narrow, rem } from "../../ui/screen.ts";

const SIZES = [1, 0.95, 0.9, 0.85, 0.8, 0.76, 0.72, 0.68];
const LEAST_PIXELS = 10.5;

/** The type shrinks a little where that keeps the steps side by side, which leaves the pictures their height. */
function keepInOneRow(list: HTMLOListElement | null) {
  if (!list) return;
  const fit = () => {
    const [first, last] = [list.firstElementChild, list.lastElementChild] as (HTMLElement | null)[];
    for (const size of narrow.peek() ? [1] : SIZES.filter((one) => one * rem.peek() > LEAST_PIXELS)) {
      list.style.fontSize = `${size}em`;
      if (first?.offsetTop === last?.offsetTop) break;
    }
  };
  const observer = new ResizeObserver(() => requestAnimationFrame(fit));
  observer.observe(list);
  return () => observer.disconnect();
}

export function Working({ context }: { context: Context }) {
  const { made: steps = [], status } = useDrawn<ModelName, Step[]>(context.model.working, context);
  return (
    <div class="working" role="group" aria-label="The working" tabIndex={0}>
      {status}
      <ol ref={keepInOneRow}>
        {steps.map(({ title, lines = [], content }, at) => (
          <li>
            <h2>
              {at + 1} · {title}
            </h2>
            {lines.map((source) => (
              <Formula source={source} />
            ))}
            {typeof content === "string" ? <p class="help">{content}</p> : content}
          </li>
        ))}
      </ol>
    </div>
  );
}
