/** A history in the room of a word. */
export function Sparkline({ values, label }: { values: ArrayLike<number>; label: string }) {
  const all = Array.from(values);
  const most = all.reduce((greatest, value) => (value > greatest ? value : greatest), 0) || 1;
  const points = all.flatMap((value, at) => (Number.isFinite(value) ? `${at},${(1 - value / most).toFixed(2)}` : []));
  return (
    <svg
      class="sparkline"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${Math.max(1, all.length - 1)} 1`}
      preserveAspectRatio="none"
    >
      <polyline points={points.join(" ")} />
    </svg>
  );
}
