// Time and memory of reading a save, beside luaparse. Usage: node bench/saves.js [SAVE]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const RUNS = 3;

/** Each loads its code and returns the work to be timed. luaparse only builds its tree; `import` does everything. */
const READERS = {
  async import() {
    const { openSave } = await import("../dist/saves/node/open-save.js");
    const { summarizeSave } = await import("../dist/base/summary.js");
    return (path) => summarizeSave(openSave(path).world);
  },
  async luaparse() {
    const { default: luaparse } = await import("luaparse");
    const { unwrap } = await import("../dist/saves/containers/unwrap.js");
    const textOf = (path) => Buffer.from(unwrap(readFileSync(path))).toString("latin1");
    return (path) => luaparse.parse(textOf(path), { encodingMode: "pseudo-latin1" });
  },
};

async function measureHere(reader, path) {
  const read = await READERS[reader]();
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  read(path);
  const { user, system } = process.cpuUsage(cpu);
  const figures = {
    "wall s": (performance.now() - wall) / 1e3,
    "processor s": (user + system) / 1e6,
    "peak MB": process.resourceUsage().maxRSS / 1024,
  };
  console.log(JSON.stringify(figures, (_, value) => (typeof value === "number" ? +value.toFixed(2) : value)));
}

/** The median of several runs, each in a new process. */
function measure(save, reader, path) {
  const run = () => JSON.parse(execFileSync(process.execPath, [process.argv[1], "--measure", reader, path]));
  const runs = Array.from({ length: RUNS }, run).sort((a, b) => a["processor s"] - b["processor s"]);
  return { save, MB: +(statSync(path).size / 2 ** 20).toFixed(1), reader, ...runs[RUNS >> 1] };
}

async function compare(given) {
  if (given) {
    const readers = given.endsWith(".zip") || statSync(given).isDirectory() ? ["import"] : Object.keys(READERS);
    return readers.map((reader) => measure("given", reader, given));
  }
  const { largeSave } = await import("./large-save.js");
  const folder = mkdtempSync(join(tmpdir(), "emberwatch-bench-"));
  const generated = (scale, container, readers) => {
    const path = join(folder, "save");
    writeFileSync(path, largeSave(scale, container));
    return readers.map((reader) => measure(`${container} ×${scale}`, reader, path));
  };
  try {
    return [
      ...generated(1, "plain", Object.keys(READERS)),
      ...["blocks", "kleiPacked", "zip"].flatMap((container) => generated(1, container, ["import"])),
      ...generated(10, "plain", Object.keys(READERS)),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [first, ...rest] = process.argv.slice(2);
if (first === "--measure") await measureHere(...rest);
else console.table(await compare(first));
