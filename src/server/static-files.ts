import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Where `npm run build` puts the page; the same place seen from `src/server` and from `dist/server`. */
const BUILT_PAGE = fileURLToPath(new URL("../../dist/web/", import.meta.url));

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** No part of such a path starts with a dot or holds an escape, so it cannot leave the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface StaticOptions {
  /** The default is the built page's folder. */
  readonly folder?: string;
  /** `<meta>` tags to add to the page, by name: how a server tells the page something without a request. */
  readonly meta?: Readonly<Record<string, string>>;
}

/** A request handler that serves the sandbox page. It answers every request, and never rejects. */
export function staticFiles({ folder = BUILT_PAGE, meta = {} }: StaticOptions = {}) {
  const tags = Object.entries(meta).map(([name, content]) => `<meta name=${quote(name)} content=${quote(content)}>`);

  return async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const refuse = (status: number, why: string, headers = {}) => {
      response.writeHead(status, { "content-type": "text/plain; charset=utf-8", ...headers }).end(`${why}\n`);
    };
    if (request.method !== "GET" && request.method !== "HEAD") {
      return refuse(405, "Only GET and HEAD are served.", { allow: "GET, HEAD" });
    }
    const [asked = "/"] = (request.url ?? "/").split("?");
    const path = asked === "/" ? "/index.html" : asked;
    const isPage = path === "/index.html";
    const file = PLAIN_PATH.test(path) ? await readFile(join(folder, path)).catch(() => undefined) : undefined;
    if (!file) return refuse(404, isPage ? "The page has not been built. Run `npm run build`." : "Not found.");

    const body = isPage ? file.toString().replace("</head>", (end) => tags.join("") + end) : file;
    response.writeHead(200, {
      "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      "content-length": Buffer.byteLength(body),
      // The build names each asset after its content.
      "cache-control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
      "x-content-type-options": "nosniff",
    });
    response.end(body);
  };
}

const quote = (text: string) => `"${text.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
