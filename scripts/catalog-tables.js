// Splits the measured things.json into the catalog's three tables, so that a program bundles only those that it reads.
import { readFileSync } from "node:fs";

const BURNING = ["burnTime", "burnTimeRange", "flameLevel", "burnsTo", "spread", "wildfireStarter", "explosive"];
/** What a world reads. */
const FIGURES = [
  ...["item", "tags", "fuel", "cooksTo", "hunger", "rule", ...BURNING, "stageField", "stages", "stump"],
  ...["drops", "dropsAlight", "health", "startHealth", "dies", "deathDrops", "fireDamage", "spills", "blows"],
  ...["heats", "lightningProof", "blocksLightning", "shades"],
];

function isFigure(field, thing) {
  // It sets how far a tree's drops fall, and how wide a boat is.
  if (field === "radius") return thing.rule === "boat" || (thing.drops !== undefined && thing.tags?.includes("tree"));
  // Creatures and lamps stand in a world, but no fire lights them.
  if (thing.rule === "creature" || thing.rule === "lamp") {
    if (field === "rule" || BURNING.includes(field)) return false;
  }
  return FIGURES.includes(field);
}

const only = (thing, keep) => Object.fromEntries(Object.entries(thing).filter(([field]) => keep(field)));

/** A line for each distinct value, with the prefabs that have it. Like lines lie together, and so compress well. */
function table(values) {
  const prefabsByValue = new Map();
  for (const [prefab, value] of values) {
    const text = JSON.stringify(value);
    if (text !== undefined) prefabsByValue.set(text, [...(prefabsByValue.get(text) ?? []), prefab]);
  }
  const lines = [...prefabsByValue].map(([text, prefabs]) => `[${text},"${prefabs.join(" ")}"]`);
  return `[\n${lines.sort().join(",\n")}\n]\n`;
}

/** The text of each file of src/catalog/generated, by its name. */
export function catalogTables() {
  const { things } = JSON.parse(readFileSync(new URL("../test/reference/things.json", import.meta.url), "utf8"));
  // An entry that has nothing but `savedAs` is that other prefab.
  const whole = Object.entries(things).map(([prefab, thing]) => [
    prefab,
    thing.kind === undefined ? { ...things[thing.savedAs], ...thing } : thing,
  ]);
  const tableOf = (part) => table(whole.map(([prefab, thing]) => [prefab, part(thing)]));
  return {
    "figures.json": tableOf((thing) => only(thing, (field) => isFigure(field, thing))),
    "names.json": tableOf((thing) => thing.name),
    "details.json": tableOf((thing) => only(thing, (field) => field !== "name" && !isFigure(field, thing))),
  };
}
