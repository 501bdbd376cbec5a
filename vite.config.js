// Builds the page twice: as files for a server, and with `--mode single` as one file that opens from disk.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { defineConfig } from "vite";

const ICON = new URL("src/web/ember.svg", import.meta.url);
const NO_REQUESTS =
  "default-src 'none'; script-src 'unsafe-inline' blob:; worker-src blob: data:; style-src 'unsafe-inline'; img-src data: blob:";

/** Packed, the code is under half the size, and holds nothing that HTML would end a script at or rewrite. */
const unpacking = (code) => `
const packed = Uint8Array.from(atob("${gzipSync(code, { level: 9 }).toString("base64")}"), (byte) => byte.charCodeAt(0));
const text = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
document.head.append(Object.assign(document.createElement("script"), { type: "module", text }));
`;

const singleFile = () => ({
  name: "single-file",
  enforce: "pre",
  resolveId(source, importer) {
    return source.endsWith("?worker") ? this.resolve(`${source}&inline`, importer) : null;
  },
  // As a link's target the icon would stay a file, in the styles too.
  transformIndexHtml: { order: "pre", handler: (page) => page.replace(/<link rel="icon"[^>]*>/, "") },
  generateBundle: {
    order: "post",
    handler(_options, bundle) {
      const files = Object.values(bundle);
      const textOf = (ending) => {
        const [file, another] = files.filter(({ fileName }) => fileName.endsWith(ending));
        if (!file || another) this.error(`The single page needs exactly one ${ending} file.`);
        return file.code ?? String(file.source);
      };
      const outside = files.find(({ fileName }) => !/\.(html|css|js|md)$/.test(fileName));
      if (outside) this.error(`The single page cannot load ${outside.fileName}.`);
      const inside = [
        `<meta http-equiv="Content-Security-Policy" content="${NO_REQUESTS}">`,
        `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync(ICON, "base64")}">`,
        `<style>${textOf(".css")}</style>`,
        `<script type="module">${unpacking(textOf(".js"))}</script>`,
      ];
      const page = textOf(".html")
        .replace(/\s*(<link [^>]*>|<script [^>]*><\/script>)/g, "")
        .replace("</head>", () => `${inside.join("\n")}\n</head>`);
      const licences = textOf(".md").replaceAll("--", "- -");
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: "asset", fileName: "emberwatch.html", source: `${page}<!--\n${licences}\n-->\n` });
    },
  },
});

export default defineConfig(({ mode }) => {
  const single = mode === "single";
  return {
    root: "src/web",
    base: "./",
    plugins: single ? [singleFile()] : [],
    // A page from disk may start only classic workers.
    worker: { format: "iife" },
    build: {
      outDir: "../../dist/web",
      emptyOutDir: !single,
      license: { fileName: "licenses.md" },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 3000,
      ...(single && {
        cssCodeSplit: false,
        modulePreload: false,
        rolldownOptions: { output: { codeSplitting: false } },
      }),
    },
  };
});
