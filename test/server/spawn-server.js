import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

/** Starts a program, and resolves when its output matches `ready`. `stop` resolves to its exit code. */
export async function startProgram(command, args, ready) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "close").then(([code]) => code);
  let output = "";
  const match = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        if (ready.test(output)) resolve(ready.exec(output));
      });
    }
    exited.then((code) => reject(new Error(`It exited with ${code}: ${output}`)), reject);
  });
  const signal = (name) => child.kill(name);
  const stop = (name) => {
    signal(name);
    return exited;
  };
  return { match, signal, stop, output: () => output };
}

/** The built `emberwatch serve`, on any free port unless `args` name one. */
export async function spawnServer(args) {
  const program = await startProgram(process.execPath, [MAIN, "serve", "--port", "0", ...args], /Open (\S+:(\d+)) /);
  return { ...program, url: program.match[1], port: program.match[2] };
}
