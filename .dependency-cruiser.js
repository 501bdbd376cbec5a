/** A folder of `src/` imports only from rows above its own. */
const ROWS = [
  ["rules"],
  ["catalog"],
  ["engine"],
  ["fuel", "survival", "quagmire"],
  ["fire"],
  ["hearths", "flingomatic", "weather", "overlays", "gear"],
  ["play"],
  ["things"],
  ["prefabs"],
  ["scenario"],
  ["saves"],
  ["base"],
  ["analysis"],
  ["report"],
  ["coop", "render"],
  ["web", "server"],
  ["cli"],
];

const inFolders = (folders) => `^src/(${folders.join("|")})/`;

const layers = ROWS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `layer-${folder}`,
    severity: "error",
    from: { path: inFolders([folder]) },
    to: { path: inFolders(ROWS.slice(index).flat()), pathNot: inFolders([folder]) },
  })),
);

export default {
  forbidden: [
    ...layers,
    {
      name: "every-folder-has-a-row",
      severity: "error",
      from: {},
      to: { path: "^src/[^/]+/", pathNot: inFolders(ROWS.flat()) },
    },
    {
      name: "ask-the-catalog",
      comment: "Its data and its lists of names are its own. Ask catalog/questions.ts.",
      severity: "error",
      from: { pathNot: inFolders(["catalog"]) },
      to: { path: "^src/catalog/(generated/|entries\\.ts$)" },
    },
    {
      name: "runs-anywhere",
      comment: "Only the server, the commands and files under a node/ folder may need Node.",
      severity: "error",
      from: { path: "^src/", pathNot: "^src/(cli|server)/|/node/|^src/node\\.ts$" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "no-cycles",
      severity: "error",
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
    },
    { name: "no-unresolved", severity: "error", from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default", "types"] },
  },
};
