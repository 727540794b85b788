// The page's folders, each of which may import only from those before it.
const FOLDERS = ["ui", "engine", "work", "models", "views"];

const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    rule("no-circles", {}, { circular: true }),
    ...FOLDERS.map((folder, at) =>
      rule(
        "folder-order",
        { path: `^web/src/${folder}/` },
        { path: "^web/src/", pathNot: `^web/src/(${FOLDERS.slice(0, at + 1).join("|")})/` },
      ),
    ),
    rule(
      "by-their-index",
      { path: "^web/" },
      { path: "^wasm/", pathNot: "^wasm/src/((tables|exports|orders)/)?index\\.ts$" },
    ),
    rule(
      "applying-never-guesses",
      { path: "^wasm/src/tables/(files|cells|schema|apply)/" },
      { path: "^wasm/src/tables/sniff/" },
    ),
    rule(
      "models-apart",
      { path: "^web/src/models/([^/]+)/" },
      { path: "^web/src/models/[^/]+/", pathNot: "^web/src/models/($1|shared)/" },
    ),
    rule(
      "models-by-their-list",
      { path: "^web/src/views/" },
      { path: "^web/src/models/[^/]+/", pathNot: "^web/src/models/shared/" },
    ),
  ],
  options: { doNotFollow: { path: "^(node_modules|dist|wasm/src/generated)" }, tsPreCompilationDeps: true },
};
