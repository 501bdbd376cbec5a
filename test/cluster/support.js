import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { startProgram } from "../server/spawn-server.js";
import { supportFor, ticksPass } from "../server/support.js";

export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** A Redis started again in its `folder` loads its last SAVE. */
export async function startRedis(context, port, folder = supportFor(context).scratchFolder()) {
  const args = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", folder];
  const server = await startProgram("redis-server", args, /Ready to accept/).catch((error) => {
    throw error.code === "ENOENT" ? new Error("These tests need redis-server on the PATH.") : error;
  });
  context.onTestFinished(() => server.stop("SIGKILL"));
  return { ...server, folder };
}

/** A Redis of the test's own, a client for it, and a way to start servers that use it. */
export async function withRedis(context) {
  const support = supportFor(context);
  const port = await freePort();
  const redisServer = await startRedis(context, port);
  const redis = new Redis(port, "127.0.0.1").on("error", () => {});
  context.onTestFinished(() => redis.disconnect());
  const serve = () => support.serveApart("--redis", `redis://127.0.0.1:${port}`);
  return { ...support, context, port, redisServer, redis, serve };
}

/** Redis, two servers, and a round under way in the first, with its host there and a guest from the second. */
export async function cluster(context) {
  const setting = await withRedis(context);
  const [one, two] = await Promise.all([setting.serve(), setting.serve()]);
  const host = await setting.connect(one, { name: "Red" });
  const guest = await setting.connect(two, { name: "Blue", room: host.roomId });
  host.view.send({ type: "start" });
  await ticksPass(guest);
  return { ...setting, one, two, host, guest, room: host.roomId };
}
