// Bundles the commands, because finding and linking some 300 modules took Node longer than a short run does.
import { readFileSync } from "node:fs";
import { defineConfig } from "vite";

const { peerDependencies } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

export default defineConfig({
  // Tinypool starts its threads from files of its own.
  ssr: { noExternal: true, external: ["tinypool", ...Object.keys(peerDependencies)] },
  build: {
    ssr: true,
    target: "node20.10",
    outDir: "dist/cli",
    license: { fileName: "licenses.md" },
    rolldownOptions: {
      // The thread pool looks for worker.js beside itself.
      input: { main: "src/cli/main.ts", worker: "src/analysis/node/worker.ts" },
      // Every file lies two folders deep, as do the sources that find the examples and the page by `import.meta.url`.
      output: {
        chunkFileNames: "[name]-[hash].js",
        // Less to parse, but names stay: stack traces show them, and snapshots record those of timer methods.
        minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
        comments: false,
        // Each file takes time to find and link, so the simulation and all that it imports are one.
        codeSplitting: { groups: [{ name: "simulation", test: /scenario[\\/](playback|readings)\.ts/ }] },
      },
    },
  },
});
