import { randomInt } from "node:crypto";
import { Command, InvalidArgumentError } from "commander";
import { startVitest } from "vitest/node";

function positive(text) {
  if (!(Number(text) > 0 && Number.isFinite(Number(text)))) throw new InvalidArgumentError("Give a number above 0.");
  return Number(text);
}

const { minutes, seed, reader } = new Command("npm run fuzz --")
  .description("Feeds random input to each reader in test/fuzz/readers.")
  .option("--minutes <n>", "how long to run in all", positive, 10)
  .option("--seed <n>", "repeat an earlier run", positive, randomInt(1, 2 ** 31))
  .option("--reader <word>", "only the readers whose file name holds this", "")
  .parse()
  .opts();

console.log(`Fuzzing for ${minutes} min with --seed ${seed}`);
await startVitest("test", ["test/fuzz/readers.test.js"], {
  watch: false,
  reporters: ["verbose"],
  provide: { fuzz: { minutes, seed, reader } },
});
