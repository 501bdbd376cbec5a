import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { commandLine } from "../support/cli.js";

const cli = commandLine();

test("the account shows a histogram, chances and a worst seed that run replays", async () => {
  const { stdout, stderr } = await cli.run("trials", "forest-fire", "--trials", "40");
  expect(stdout).toMatch(/mean .* deviation[\s\S]*│█[\s\S]*Evergreen "first" at -2, -2 +100%/);
  expect(stderr, "no progress bar in a pipe").toBe("");
  const [, most] = /most (\d+)/.exec(stdout);
  const replay = /Replay the worst: emberwatch (.*)/.exec(stdout)[1].split(" ");
  expect((await cli.json(...replay)).samples["world.burnt"].at(-1)).toBe(Number(most));
});

test("--json is the same for any number of workers", async () => {
  const [one, three] = await Promise.all(
    ["1", "3"].map((workers) => cli.json("trials", "forest-fire", "--trials", "30", "--workers", workers)),
  );
  expect(one).toMatchObject({
    trials: 30,
    final: { "world.burnt": { mean: expect.any(Number), sd: expect.any(Number) } },
  });
  expect(three).toEqual(one);
});

test("several files are compared, with a CSV row for each seed", async () => {
  const args = ["trials", "unguarded-base", "emergency-mode", "--trials", "20", "--seed", "5"];
  expect((await cli.json(...args)).differences[0].final.lost.interval[1]).toBeLessThan(0);
  const rows = (await cli.run(...args, "--csv")).stdout.trim().split("\n");
  expect([rows.length, rows[0].split(",")[1], rows[1].split(",")[0]]).toEqual([21, "unguarded-base: world.burnt", "5"]);
});

test("--html is one page with a histogram and a map, in which names stay text", async () => {
  const forest = (await cli.run("examples", "forest-fire")).stdout
    .replace(/^name:.*/m, "name: <script>x</script>")
    .replaceAll("first", '"<b>"');
  await cli.run("trials", cli.write("sly.yaml", forest), "--trials", "30", "--html", "odds.html");
  const page = readFileSync(cli.path("odds.html"), "utf8");
  expect(page).toContain('aria-label="Histogram of world.burnt"');
  expect(page.match(/<circle/g)).toHaveLength(43);
  expect(page).not.toMatch(/<script|<b>|https?:/);
});

/** Windows has no signal to send: a kill there ends the process outright. */
const INTERRUPT =
  process.platform === "win32" ? 'process.emit("SIGINT") || process.exit()' : 'process.kill(process.pid, "SIGINT")';

test("Ctrl-C prints what has finished", async () => {
  // Nothing shows from outside when the first trial has finished, so wait longer until one has.
  let result = { stdout: "" };
  for (let wait = 2000; result.stdout === ""; wait *= 2) {
    const ctrlC = `data:text/javascript,import { isMainThread } from "node:worker_threads";
      if (isMainThread) setTimeout(() => ${INTERRUPT}, ${wait});`;
    const args = ["trials", "forest-fire", "--trials", "1000000", "--json"];
    result = await cli.start(args, "", ["--import", ctrlC]).ended;
  }
  expect([result.status, JSON.parse(result.stdout).interrupted]).toEqual([130, true]);
});
