import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** The built command in a scratch folder, which goes when the test file ends. */
export function commandLine() {
  const folder = mkdtempSync(join(tmpdir(), "emberwatch-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  function start(args, input = "") {
    const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder });
    child.stdin.on("error", () => {}).end(input);
    const output = { stdout: "", stderr: "" };
    for (const name of Object.keys(output)) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    return { child, ended: new Promise((resolve) => child.on("close", (status) => resolve({ status, ...output }))) };
  }

  const run = (...args) => start(args).ended;
  return {
    start,
    run,
    json: async (...args) => JSON.parse((await run(...args, "--json")).stdout),
    path: (name) => join(folder, name),
    write: (name, content) => writeFileSync(join(folder, name), content) ?? name,
  };
}
