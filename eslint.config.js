import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["build", "dist"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    // Node's background optimiser allocates when it folds a constant number into text, which can deadlock a process
    // as it exits: https://github.com/nodejs/node/issues/54918
    files: ["wasm/src/**/*.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: ":function TemplateLiteral > Identifier[name=/^[A-Z_]{2,}$/]",
          message: "Build text from constants at the top of the module, where it is never optimised.",
        },
      ],
    },
  },
);
