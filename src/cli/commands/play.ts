import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import type { Command } from "commander";
import { bold, dim } from "../../report/text/lines.js";
import { encodeShare } from "../../scenario/share-link.js";
import { staticFiles } from "../../server/static-files.js";
import { UsageError } from "../errors.js";
import { loadScenario } from "../load-scenario.js";
import { wholeNumber } from "../options.js";
import { print } from "../terminal.js";

const HOST = "127.0.0.1";
/** A browser keeps work by port, so the same one is used whenever it is free. */
const USUAL_PORT = 4517;
const ANY_PORT = 0;

const CAUSES: Readonly<Record<string, string>> = { EADDRINUSE: "it is in use", EACCES: "permission is denied" };

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot listen on port ${port}: ${CAUSES[code] ?? message}. Choose another with --port.`);
  }
}

async function play(file: string | undefined, { port }: { port?: number }): Promise<void> {
  const meta: Record<string, string> =
    file === undefined ? {} : { "emberwatch-scenario": encodeShare(await loadScenario(file)) };
  const server = createServer(staticFiles({ meta }));
  if (port !== undefined) await listen(server, port);
  else await listen(server, USUAL_PORT).catch(() => listen(server, ANY_PORT));

  const url = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  print([
    [`The ${file === undefined ? "page" : "sandbox"} is at `, bold(url)],
    dim("Open it in a browser. Ctrl+C stops it."),
  ]);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close().closeAllConnections());
}

export function addPlayCommand(program: Command): void {
  program
    .command("play")
    .description('serve the page on this machine: "Check my base", or a scenario in the sandbox')
    .argument("[file]", "a scenario file or an example's name to open with")
    .option("--port <n>", `the port, or 0 for any (default: ${USUAL_PORT} if it is free)`, wholeNumber(0, 65_535))
    .addHelpText("after", "\nExamples:\n  emberwatch play\n  emberwatch play forest-fire --port 8080")
    .action(play);
}
