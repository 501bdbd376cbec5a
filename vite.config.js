import { defineConfig } from "vite";

export default defineConfig({
  root: "src/web",
  base: "./",
  worker: { format: "es" },
  build: {
    outDir: "../../dist/web",
    emptyOutDir: true,
    license: { fileName: "licenses.md" },
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
  },
});
