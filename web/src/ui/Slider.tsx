import { rounded } from "./format.ts";
import { beginDrag } from "./screen.ts";

interface Props {
  label: string;
  /** The value with its unit, for a screen reader. */
  spoken: string;
  min: number;
  max: number;
  step: number;
  value: number;
  onChange: (value: number) => void;
}

export function Slider({ label, spoken, min, max, step, value, onChange }: Props) {
  const first = rounded(Math.ceil(rounded(min / step)) * step);
  return (
    <input
      type="range"
      aria-label={`${label} slider`}
      aria-valuetext={spoken}
      min={first}
      max={max}
      step={step}
      value={value}
      style={{ "--share": Math.min(1, Math.max(0, (value - first) / (max - first || 1))) }}
      onPointerDown={beginDrag}
      onKeyDown={({ key }) => /^(Arrow|Page)/.test(key) && beginDrag()}
      onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
    />
  );
}
