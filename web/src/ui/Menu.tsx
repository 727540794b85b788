import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

const GAP = 6;

interface Props {
  label: ComponentChildren;
  /** For a label that is not words. */
  name?: string;
  class?: string;
  children: ComponentChildren;
}

/** The panel is fixed to the screen, so that no scrolling pane cuts it off. */
function place(panel: HTMLElement, opener: HTMLElement): void {
  const { left, top, bottom } = opener.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = panel;
  const fitsBelow = bottom + height + 2 * GAP < innerHeight;
  panel.style.left = `${Math.max(GAP, Math.min(left, innerWidth - width - 2 * GAP))}px`;
  panel.style.top = `${Math.max(GAP, fitsBelow ? bottom + GAP : top - height - GAP)}px`;
}

/** A button in the panel closes it. */
export function Menu({ label, name, class: kind = "quiet", children }: Props) {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!panel.current || !opener.current) return;
    place(panel.current, opener.current);
    const closed = new AbortController();
    const leave = ({ target }: Event) => opener.current?.parentElement?.contains(target as Node) || setOpen(false);
    for (const type of ["pointerdown", "focusin", "wheel"]) addEventListener(type, leave, closed);
    return () => closed.abort();
  }, [open]);
  const close = () => {
    setOpen(false);
    if (!document.querySelector("dialog[open]")) opener.current?.focus();
  };
  return (
    <div class="menu" onKeyDown={({ key }) => open && key === "Escape" && close()}>
      <button ref={opener} class={kind} aria-label={name} aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </button>
      {open && (
        <div ref={panel} class="panel" onClick={({ target }) => (target as Element).closest("button") && close()}>
          {children}
        </div>
      )}
    </div>
  );
}
