import { once } from "node:events";
import { networkInterfaces } from "node:os";
import { resolve } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { defaultRound } from "../../coop/default-round.js";
import { COOP_LIMITS } from "../../coop/limits.js";
import { bold, dim } from "../../report/text/lines.js";
import type { Scenario } from "../../scenario/scenario.js";
import { thingsIn } from "../../scenario/size.js";
import { commandForMissingPeers } from "../../server/peers.js";
import { UsageError } from "../errors.js";
import { loadScenario } from "../load-scenario.js";
import { wholeNumber } from "../options.js";
import { claimFolder } from "../output/claim.js";
import { print, warn } from "../terminal.js";

interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly origin?: string[];
  readonly maxRooms: number;
  readonly redis?: string;
  readonly publicAddress?: string;
}

const LOOPBACK = "127.0.0.1";
/** In milliseconds: how long a shutdown waits for the last saves. */
const SHUTDOWN_TIME = 10_000;

const isEveryAddress = (host: string) => ["0.0.0.0", "::", "[::]"].includes(host);

function anotherOrigin(text: string, others: readonly string[] = []): string[] {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return [...others, new URL(text).origin];
  throw new InvalidArgumentError("It must be an address such as https://camp.example.com.");
}

function publicAddress(text: string): string {
  const address = text.replace(/^\w+:\/\/|\/+$/g, "");
  if (URL.canParse(`ws://${address}`)) return address;
  throw new InvalidArgumentError("It must be a host with any port and path, such as camp.example.com/one.");
}

async function campFrom(file: string | undefined): Promise<Scenario> {
  if (file === undefined) return defaultRound();
  const scenario = await loadScenario(file);
  const things = thingsIn(scenario);
  if (things <= COOP_LIMITS.things) return scenario;
  throw new UsageError(`${file} has ${things} things, and a shared camp holds at most ${COOP_LIMITS.things}.`);
}

/** A room's link is made from the host's address bar, so the address to open is one that friends can reach too. */
function addressToOpen(url: string): string {
  const address = new URL(url);
  if (!isEveryAddress(address.hostname)) return url;
  const outward = Object.values(networkInterfaces())
    .flat()
    .find((face) => face?.family === "IPv4" && !face.internal);
  address.hostname = outward?.address ?? "localhost";
  return address.origin;
}

async function serve(file: string | undefined, options: ServeOptions): Promise<void> {
  const { redis, host, port } = options;
  // Checked here, because commander would print a password along with its complaint.
  if (redis !== undefined && !(/^rediss?:\/\//.test(redis) && URL.canParse(redis))) {
    throw new UsageError("--redis must be a URL such as redis://127.0.0.1:6379.");
  }
  if (redis !== undefined && isEveryAddress(host) && options.publicAddress === undefined) {
    throw new UsageError(
      `With --redis and --host ${host}, say where players reach this process with --public-address.`,
    );
  }
  const install = commandForMissingPeers({ redis: redis !== undefined });
  if (install) throw new Error(`The server needs some packages that are not installed. Add them with:\n\n  ${install}`);

  if (redis === undefined) await claimFolder(options.data);
  const scenario = await campFrom(file);
  const { startCoopServer } = await import("../../server/coop-server.js");
  const data = resolve(options.data);
  const server = await startCoopServer({ ...options, scenario, data, origins: options.origin, log: warn }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code === "EADDRINUSE") throw new UsageError(`Port ${port} is in use. Choose another with --port.`);
      throw error.syscall ? new UsageError(`Cannot listen on ${host}:${port}: ${error.message}`) : error;
    },
  );
  const stopping = Promise.race(["SIGINT", "SIGTERM"].map((signal) => once(process, signal)));
  print([
    ["Open ", bold(addressToOpen(server.url)), ` and choose Play together. The camp is "${scenario.name ?? file}".`],
    dim(`Rooms are kept in ${redis ? "Redis" : data}. Ctrl+C saves them and stops.`),
    ...(host === LOOPBACK && !options.origin ? [dim("To let other machines in, add --host 0.0.0.0.")] : []),
  ]);

  await stopping;
  setTimeout(() => {
    warn("Some rooms could not be saved in time. They keep their last save.");
    process.exit(1);
  }, SHUTDOWN_TIME);
  await server.close();
  process.exit();
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("host camps that up to six players share")
    .argument("[file]", "a scenario or an example to be the camp (default: the built-in round)")
    .option("--port <n>", "the port to listen on; 0 takes any free one", wholeNumber(0, 65_535), 2567)
    .option("--host <host>", "the address to listen on; 0.0.0.0 lets other machines in", LOOPBACK)
    .option("--data <folder>", "where rooms are saved", "emberwatch-data")
    .option("--origin <url>", "the address that players see, behind a proxy; may be repeated", anotherOrigin)
    .option("--max-rooms <n>", "rooms open at once", wholeNumber(1, COOP_LIMITS.savedRooms), COOP_LIMITS.openRooms)
    .addOption(
      new Option("--redis <url>", "keep rooms in Redis, and serve as one with others that do").env("EMBERWATCH_REDIS"),
    )
    .option("--public-address <address>", "with --redis: where players reach this very process", publicAddress)
    .addHelpText("after", "\nExample:\n  emberwatch serve --host 0.0.0.0 --port 8080")
    .action(serve);
}
