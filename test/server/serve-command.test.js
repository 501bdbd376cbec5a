import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { connect, scratchFolder, serveApart } from "./support.js";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));

test("a scenario file is the camp, on loopback; a second server is told that the port is in use", async () => {
  const data = scratchFolder();
  writeFileSync(join(data, "camp.yaml"), "name: Our camp\nduration: 1 day\nentities: [{ prefab: fire pit }]");
  const server = await serveApart(join(data, "camp.yaml"), "--data", data);
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect((await connect(server)).view.round).toMatchObject({ title: "Our camp", secondsLeft: 480 });
  await expect(serveApart("--data", data, "--port", server.port)).rejects.toThrow(/exited with 2: Port \d+ is in use/);
});

test("a camp that is too large, and a Redis URL that is none, are refused", async () => {
  const file = join(scratchFolder(), "forest.yaml");
  writeFileSync(file, "duration: 60\nentities: [{ prefab: evergreen, grid: [50, 50] }]");
  await expect(serveApart(file)).rejects.toThrow(/exited with 2: .* has 2500 things, .* at most 2000/);
  await expect(serveApart("--redis", "6379")).rejects.toThrow(/exited with 2: --redis must be a URL/);
});

test("without its optional peers, it prints the one command that adds them", () => {
  const folder = scratchFolder();
  for (const part of ["dist", "package.json"]) cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  for (const name of Object.keys(JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).dependencies)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  }
  const serve = (...args) =>
    spawnSync(process.execPath, ["dist/cli/main.js", "serve", ...args], {
      cwd: folder,
      encoding: "utf8",
      env: { ...process.env, NODE_PATH: "" },
    });
  const { status, stderr } = serve();
  expect(status).toBe(1);
  expect(stderr).toContain(
    "  npm install @colyseus/core@0.18 @colyseus/schema@5 @colyseus/ws-transport@0.18 express@5\n",
  );
  expect(serve("--redis", "redis://127.0.0.1:1").stderr).toContain("@colyseus/redis-presence@0.18");
});
