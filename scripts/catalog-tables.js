// Splits the measured things.json into the catalog's tables, so that a program bundles only those that it reads.
import { readFileSync } from "node:fs";
import { gearTable } from "./gear-table.js";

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

/** Sorted names, each as a capital that says how many letters it shares with the one before, and then the rest. */
function frontCoded(names) {
  const coded = names.map((name, i) => {
    if (/[A-Z]/.test(name)) throw new Error(`The prefab ${name} has a capital, which would be read as a count.`);
    let shared = 0;
    while (shared < 25 && shared < name.length && name[shared] === names[i - 1]?.[shared]) shared++;
    return String.fromCharCode(65 + shared) + name.slice(shared);
  });
  return `"${coded.join("")}"\n`;
}

const lines = (texts) => `[\n${texts.join(",\n")}\n]`;

/** Each distinct value once, the commonest first, and for each prefab the place of its own. */
function table(values) {
  const texts = values.map((value) => JSON.stringify(value));
  const uses = new Map();
  for (const text of texts) uses.set(text, (uses.get(text) ?? 0) + 1);
  const distinct = [...uses.keys()].sort().sort((a, b) => uses.get(b) - uses.get(a));
  const placeOf = new Map(distinct.map((text, place) => [text, place]));
  return `{"values":${lines(distinct)},"places":[${texts.map((text) => placeOf.get(text))}]}\n`;
}

/** The text of each file of src/catalog/generated, by its name. */
export function catalogTables() {
  const { things } = JSON.parse(readFileSync(new URL("../test/reference/things.json", import.meta.url), "utf8"));
  const prefabs = Object.keys(things).sort();
  // An entry that has nothing but `savedAs` is that other prefab.
  const whole = prefabs.map((prefab) => ({
    ...(things[prefab].kind ? {} : things[things[prefab].savedAs]),
    ...things[prefab],
  }));
  return {
    "prefabs.json": frontCoded(prefabs),
    "gear.json": gearTable(),
    "names.json": `${lines(whole.map(({ name = "" }) => JSON.stringify(name)))}\n`,
    "figures.json": table(whole.map((thing) => only(thing, (field) => isFigure(field, thing)))),
    "details.json": table(whole.map((thing) => only(thing, (field) => field !== "name" && !isFigure(field, thing)))),
  };
}
