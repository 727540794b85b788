import { Icon } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { setView } from "../../work/document.ts";
import { exportResult } from "../../work/exports.ts";
import { outOfDate, solved } from "../../work/solution.ts";

export function ExportButtons() {
  const disabled = !solved.value || outOfDate.value;
  return (
    <>
      <button disabled={disabled} onClick={() => void exportResult("xlsx")}>
        Export everything as xlsx
      </button>
      {(["plan", "limits", "items"] as const).map((table) => (
        <button disabled={disabled && table !== "items"} onClick={() => void exportResult("csv", table)}>
          Export the {table} as CSV
        </button>
      ))}
    </>
  );
}

export function PrintMenu({ groupings }: { groupings: { key: string; label: string }[] }) {
  const printBy = (groupBy: string) => {
    setView({ groupBy });
    print();
  };
  const face = (
    <>
      Print or export <Icon name="down" />
    </>
  );
  return (
    <Menu label={face} class="primary large">
      <button onClick={() => print()}>Print the plan</button>
      {groupings.map(({ key, label }) => (
        <button onClick={() => printBy(key)}>Print by {label.toLowerCase()}</button>
      ))}
      <hr />
      <ExportButtons />
    </Menu>
  );
}
