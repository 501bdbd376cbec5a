import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const FOR_REDIS = ["@colyseus/redis-driver", "@colyseus/redis-presence", "ioredis"];

function isInstalled(name: string): boolean {
  try {
    require.resolve(name);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND";
  }
}

/** The command that adds the optional peers that the server lacks, if it lacks any. */
export function commandForMissingPeers({ redis }: { redis: boolean }): string | undefined {
  const { peerDependencies } = require("../../package.json") as { peerDependencies: Record<string, string> };
  const missing = Object.entries(peerDependencies)
    .filter(([name]) => (redis || !FOR_REDIS.includes(name)) && !isInstalled(name))
    // A bare "0.18" or "5" means the same as the caret range, and needs no quoting in any shell.
    .map(([name, range]) => `${name}@${/^\^(0\.\d+|\d+)/.exec(range)?.[1] ?? "latest"}`);
  return missing.length > 0 ? `npm install ${missing.join(" ")}` : undefined;
}
