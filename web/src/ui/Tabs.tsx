import type { ComponentChildren } from "preact";
import type { Choices } from "./controls.tsx";

interface Props {
  tabs: Choices;
  current: string;
  onChange: (id: string) => void;
  children: ComponentChildren;
}

export function Tabs({ tabs, current, onChange, children }: Props) {
  const at = tabs.findIndex(([id]) => id === current);
  const move = ({ key }: KeyboardEvent) => {
    const [next] =
      tabs.at({ ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key] ?? at) ?? [];
    if (!next || next === current) return;
    onChange(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <>
      <div role="tablist" aria-label="Views" onKeyDown={move}>
        {tabs.map(([id, label]) => (
          <button
            role="tab"
            id={`tab-${id}`}
            aria-selected={id === current}
            tabIndex={id === current ? 0 : -1}
            onClick={() => onChange(id)}
          >
            {label}
          </button>
        ))}
      </div>
      <div role="tabpanel" key={current} aria-labelledby={`tab-${current}`} tabIndex={0}>
        {children}
      </div>
    </>
  );
}
