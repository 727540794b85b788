// The colours of styles/base.css, for marks. An item has the same one everywhere.

export const INK = "var(--ink)";
export const GREY = "var(--muted)";
export const BLUE = "var(--blue)";
export const ORANGE = "var(--orange)";
export const GREEN = "var(--green)";
export const PURPLE = "var(--purple)";

const ITEMS = [BLUE, ORANGE, GREEN, PURPLE, "var(--rose)", "var(--teal)", "var(--olive)", "var(--brown)"];

export const colourOf = (item: number): string => ITEMS[item % ITEMS.length] ?? BLUE;
