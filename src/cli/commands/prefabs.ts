import type { Command } from "commander";
import { displayName, placeablePrefabs } from "../../catalog/names.js";
import { didYouMean } from "../../engine/nearest-name.js";
import { factsOf, factsText } from "../../report/answers/prefabs.js";
import { columns, dim } from "../../report/text/lines.js";
import { resolvePrefab } from "../../scenario/read/prefab-names.js";
import { print, printJson, warn } from "../terminal.js";

const squeezed = (text: string) => text.toLowerCase().replace(/[\s_'-]+/g, "");

function prefabs(words: string[], flags: { json?: true }): void {
  const word = words.join(" ");
  const matches = (text: string) => squeezed(text).includes(squeezed(word));
  const meant = resolvePrefab(word);
  const found = placeablePrefabs()
    .map(factsOf)
    .filter(
      ({ prefab, name, tags }) =>
        prefab === meant || matches(prefab) || matches(name) || tags.includes(word.toLowerCase()),
    )
    .sort((a, b) => Number(b.prefab === meant) - Number(a.prefab === meant));

  if (flags.json) printJson(found);
  else
    print(
      columns(
        found.map((facts) => [facts.prefab, dim(facts.name), factsText(facts)]),
        "",
      ),
    );
  if (found.length === 0) {
    warn(
      `Nothing matches "${word}".${didYouMean(
        word,
        placeablePrefabs().flatMap((prefab) => [prefab, displayName(prefab)]),
      )}`,
    );
  }
}

export function addPrefabsCommand(program: Command): void {
  program
    .command("prefabs")
    .description("look things up in the catalog")
    .argument("[word...]", "part of a name, or a tag such as structure")
    .option("--json", "print the figures as JSON")
    .addHelpText("after", "\nExample:\n  emberwatch prefabs chest")
    .action(prefabs);
}
