import { Segments } from "../../ui/controls.tsx";
import { display, setDisplay } from "../../work/display.ts";

const THEMES = [
  ["auto", "Automatic"],
  ["light", "Light"],
  ["dark", "Dark"],
] as const;

export const Theme = () => (
  <Segments label="Theme" value={display.value.theme} choices={THEMES} onChange={(theme) => setDisplay({ theme })} />
);
