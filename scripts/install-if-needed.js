// Lets `npm start` and `npm test` work in a fresh clone.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);

if (!existsSync(new URL("node_modules/typescript/package.json", root))) {
  console.error("Installing dependencies…");
  // Without --ignore-scripts, `prepare` would start this same build a second time.
  execSync("npm ci --include=dev --ignore-scripts --loglevel=error", {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
  });
}
