import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** The built command in a scratch folder, which is its home too and goes when the test file ends. */
export function commandLine() {
  const folder = mkdtempSync(join(tmpdir(), "emberwatch-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  function start(args, input = "", nodeOptions = []) {
    const child = spawn(process.execPath, [...nodeOptions, MAIN, ...args], {
      cwd: folder,
      env: { ...process.env, HOME: folder, USERPROFILE: folder },
    });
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

/** Starts a command that serves, on any free port of loopback, and stops it once `use` is done with its address. */
export async function whileServing(args, cwd, use) {
  const child = spawn(process.execPath, [...args, "--port", "0"], { cwd });
  const closed = new Promise((resolve) => child.on("close", resolve));
  let output = "";
  const address = new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        output += text;
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output);
        if (url) resolve(url[0]);
      });
    }
    closed.then(() => reject(new Error(`It stopped without serving:\n${output}`)));
  });
  try {
    return await use(await address);
  } finally {
    child.kill();
    await closed;
  }
}
