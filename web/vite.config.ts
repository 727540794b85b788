import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type InlineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const FIELDS = "lotwise:fields";

/** The models' tables, from the engine's build. */
const embedded = (): Plugin => ({
  name: "embedded",
  resolveId: (id) => (id === FIELDS ? `\0${id}` : undefined),
  load: (id) =>
    id === `\0${FIELDS}`
      ? `export default JSON.parse(${JSON.stringify(readFileSync(here("../build/fields.json"), "utf8"))})`
      : undefined,
});

/** Emscripten's output names the module by `import.meta.url`. Vite would inline it again, and a classic worker has none. */
const noModuleAddress = (): Plugin => ({
  name: "no-module-address",
  enforce: "pre",
  transform: (code, id) =>
    id.endsWith("/dist/core/lotwise.js") ? code.replaceAll("import.meta.url", "self.location.href") : undefined,
});

/** KaTeX's own style sheet would inline 1.4 MB of fonts. The formulas need five, in one format. */
const fewFonts = (): Plugin => ({
  name: "few-fonts",
  enforce: "pre",
  transform: (css, id) =>
    id.includes("katex.min.css")
      ? css.replace(/@font-face\{[^}]*\}/g, (face) =>
          /Main-(Regular|Bold\b)|Math-Italic|Size[12]-/.test(face)
            ? face.replace(/,url\([^)]*\.(woff|ttf)\) format\([^)]*\)/g, "")
            : "",
        )
      : undefined,
});

/** The page takes a few helpers through each door into wasm/, and must not carry all that lies behind it. */
const leanDoors = (): Plugin => ({
  name: "lean-doors",
  transform: (code, id) =>
    /\/(wasm\/src|dist\/core|node_modules\/(numfmt|saxen))\//.test(id) ? { code, moduleSideEffects: false } : undefined,
});

/** Leaves out whatever is imported on demand. */
export const bare = (): Plugin => ({
  name: "bare",
  resolveId: {
    order: "pre",
    handler: (id, _, { kind }) => (kind === "dynamic-import" ? { id, external: true } : undefined),
  },
});

export const LICENCE_LIST = "licences.md";
const license = { fileName: LICENCE_LIST };

export interface ScriptOptions {
  target?: string;
  plugins?: Plugin[];
}

/** A script that page.ts places itself. */
export const scriptConfig = (entry: string, { target, plugins = [] }: ScriptOptions = {}): InlineConfig => ({
  configFile: false,
  logLevel: "warn",
  plugins: [embedded(), noModuleAddress(), fewFonts(), ...plugins],
  build: {
    target,
    write: false,
    license,
    minify: true,
    lib: { entry: here(entry), formats: ["iife"], name: "script" },
  },
});

export default defineConfig({
  root: here("."),
  logLevel: "warn",
  plugins: [embedded(), noModuleAddress(), leanDoors(), viteSingleFile()],
  build: {
    outDir: here("../build/page"),
    emptyOutDir: true,
    license,
    modulePreload: false,
    chunkSizeWarningLimit: 3000,
  },
});
