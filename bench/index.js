// Runs each measure in a process of its own. Words on the command line pick measures by name.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const words = process.argv.slice(2);
const folder = new URL("measures/", import.meta.url);

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const file of readdirSync(folder)) {
  if (words.length > 0 && !words.some((word) => file.includes(word))) continue;
  execFileSync(process.execPath, ["--expose-gc", fileURLToPath(new URL(file, folder))], { stdio: "inherit" });
}
