import { chartsFor, ModelChart } from "../../models/shared/ModelChart.tsx";
import type { Context } from "../../models/view.ts";
import { InlineSelect } from "../../ui/controls.tsx";
import { setView, view } from "../../work/document.ts";

/** One of the worksheet's two pictures. Its title chooses among the model's. */
export function ChosenChart({ context, place }: { context: Context; place: "chart" | "second" }) {
  const charts = chartsFor(context);
  const first = charts.find(({ id }) => id === view.value.chart) ?? charts[0];
  const others = charts.filter((chart) => chart !== first);
  const second = others.find(({ id }) => id === view.value.second) ?? others.find(({ why }) => why) ?? others[0];
  const chart = place === "chart" ? first : second;
  if (!chart) return null;
  const choose = (id: string) => {
    const swapped = id === first?.id || id === second?.id;
    setView(swapped ? { chart: second?.id, second: first?.id } : { [place]: id });
  };
  const heading = (title: string) => (
    <InlineSelect
      label={place === "chart" ? "Picture" : "Second picture"}
      value={chart.id}
      choices={charts.map(({ id, label }) => [id, label])}
      onChange={(id) => id === chart.id || choose(id)}
    >
      {title}
    </InlineSelect>
  );
  return <ModelChart chart={chart} context={context} heading={heading} />;
}
