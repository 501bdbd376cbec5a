import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { staticFiles } from "../../src/server/static-files.js";

const home = mkdtempSync(join(tmpdir(), "emberwatch-static-"));
const folder = join(home, "web");
const server = createServer(staticFiles({ folder, meta: { greeting: '"><b>$&' } }));

beforeAll(async () => {
  mkdirSync(join(folder, "assets"), { recursive: true });
  writeFileSync(join(folder, "index.html"), "<head></head>");
  writeFileSync(join(folder, "assets/main-1.js"), "main();");
  writeFileSync(join(home, "outside.md"), "not for the page");
  await once(server.listen(0, "127.0.0.1"), "listening");
});

afterAll(() => {
  server.close();
  rmSync(home, { recursive: true });
});

/** Unlike `fetch`, it sends the path as written. */
async function ask(path, method = "GET") {
  const sent = request({ host: "127.0.0.1", port: server.address().port, path, method, agent: false }).end();
  const [response] = await once(sent, "response");
  return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
}

test("serves the page, with its meta tags kept as text, and its assets", async () => {
  expect((await ask("/?t=5")).body).toBe('<head><meta name="greeting" content="&#34;>&#60;b>$&#38;"></head>');
  expect(await ask("/assets/main-1.js")).toEqual({
    status: 200,
    type: "text/javascript; charset=utf-8",
    body: "main();",
  });
});

test.each(["/../outside.md", "/%2e%2e/outside.md", "/assets/..\\..\\outside.md", "/assets", "/%", "/none.js"])(
  "finds nothing at %s",
  async (path) => expect((await ask(path)).status).toBe(404),
);

test("takes no uploads", async () => expect((await ask("/", "POST")).status).toBe(405));
