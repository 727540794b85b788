/** A history in the room of a word. The last `ahead` values are a forecast, and are drawn in colour. */
export function Sparkline({ values, ahead = 0, label }: { values: ArrayLike<number>; ahead?: number; label: string }) {
  const all = Array.from(values);
  const most = all.reduce((greatest, value) => (value > greatest ? value : greatest), 0) || 1;
  const points = all.map((value, at) => (Number.isFinite(value) ? `${at},${(1 - value / most).toFixed(2)}` : ""));
  const known = all.length - ahead;
  return (
    <svg
      class="sparkline"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${Math.max(1, all.length - 1)} 1`}
      preserveAspectRatio="none"
    >
      <polyline points={points.slice(0, known).join(" ")} />
      {ahead > 0 && <polyline class="ahead" points={points.slice(known).join(" ")} />}
    </svg>
  );
}
