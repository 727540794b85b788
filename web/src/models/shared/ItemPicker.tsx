import { useState } from "preact/hooks";
import { itemName, valueAt } from "../../../../wasm/src/index.ts";
import { colourOf } from "../../ui/colours.ts";
import { Icon, Swatch } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { itemsOf, scenario } from "../../work/document.ts";

const MOST_LISTED = 10;

interface Props {
  label: string;
  chosen: number;
  onPick: (index: number) => void;
}

function Matches({ onPick }: Pick<Props, "onPick">) {
  const [search, setSearch] = useState("");
  const items = itemsOf(scenario.value);
  const found: number[] = [];
  for (let index = 0; index < items.length && found.length < MOST_LISTED; index++) {
    const words = [
      itemName(items[index], index),
      ...Object.values((valueAt(items[index], "labels") ?? {}) as Record<string, string>),
    ];
    if (words.join(" ").toLowerCase().includes(search.trim().toLowerCase())) found.push(index);
  }
  return (
    <>
      {items.length > MOST_LISTED && (
        <input
          type="search"
          aria-label="Find an item"
          placeholder="Find an item"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      )}
      {found.map((index) => (
        <button onClick={() => onPick(index)}>
          <Swatch colour={colourOf(index)} /> {itemName(items[index], index)}
        </button>
      ))}
    </>
  );
}

/** Chooses among any number of items. */
export function ItemPicker({ label, chosen, onPick }: Props) {
  const name = itemName(itemsOf(scenario.value)[chosen], chosen);
  const face = (
    <>
      <Swatch colour={colourOf(chosen)} /> <span class="clipped">{name}</span> <Icon name="down" />
    </>
  );
  return (
    <Menu label={face} name={`${label}: ${name}`} class="chip">
      <Matches onPick={onPick} />
    </Menu>
  );
}
