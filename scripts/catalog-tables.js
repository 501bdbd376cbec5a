// Splits the measured things.json and gear.json into the catalog's tables, so that a program bundles only those that it reads.
import { readFileSync } from "node:fs";

const BURNING = ["burnTime", "burnTimeRange", "flameLevel", "burnsTo", "spread", "wildfireStarter", "explosive"];
/** What a world reads. */
const FIGURES = [
  ...["item", "tags", "fuel", "cooksTo", "hunger", "rule", ...BURNING, "stages", "stump"],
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

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** A place as a letter, after the number of whole alphabets that come before it. */
const lettered = (place) => `${Math.floor(place / LETTERS.length) || ""}${LETTERS[place % LETTERS.length]}`;

/**
 * Sorted names, each as capitals that add up to the letters it drops from the one before (A is 0), and then its own.
 * A "+" after one stands for its blueprint.
 */
function frontCoded(prefabs) {
  const all = new Set(prefabs);
  const names = prefabs.filter((name) => !all.has(/^(.*)_blueprint$/.exec(name)?.[1]));
  const coded = names.map((name, i) => {
    if (/[A-Z]/.test(name)) throw new Error(`The prefab ${name} has a capital, which would be read as a count.`);
    const before = names[i - 1] ?? "";
    let shared = 0;
    while (shared < before.length && name[shared] === before[shared]) shared++;
    const dropped = before.length - shared;
    return (
      "Z".repeat(Math.floor(dropped / 25)) +
      String.fromCharCode(65 + (dropped % 25)) +
      name.slice(shared) +
      (all.has(`${name}_blueprint`) ? "+" : "")
    );
  });
  return `"${coded.join("")}"\n`;
}

const lines = (texts) => `[\n${texts.join(",\n")}\n]`;

/** Each distinct value once, the commonest first and then like beside like, and for each prefab the place of its own. */
function table(values) {
  const texts = values.map((value) => JSON.stringify(value));
  const uses = new Map();
  for (const text of texts) uses.set(text, (uses.get(text) ?? 0) + 1);
  const byUse = [...uses.keys()].sort().sort((a, b) => uses.get(b) - uses.get(a));
  const distinct = [...byUse.slice(0, LETTERS.length), ...byUse.slice(LETTERS.length).sort()];
  const placeOf = new Map(distinct.map((text, place) => [text, place]));
  return `{"values":${lines(distinct)},"places":"${texts.map((text) => lettered(placeOf.get(text))).join("")}"}\n`;
}

const measured = (file) => JSON.parse(readFileSync(new URL(`../test/reference/${file}`, import.meta.url), "utf8"));

const withoutSalvage = (stage) => only(stage, (field) => field !== "salvage");

/** No world reads what a stage's burnt remains give, so `stages` is whole only among the details. */
function figuresOf(thing, prefab) {
  const figures = only(thing, (field) => isFigure(field, thing));
  if (figures.cooksTo?.startsWith(`${prefab}_`)) figures.cooksTo = figures.cooksTo.slice(prefab.length);
  const stages = Object.entries(thing.stages ?? {}).map(([name, stage]) => [name, withoutSalvage(stage)]);
  return thing.stages ? { ...figures, stages: Object.fromEntries(stages) } : figures;
}

const detailsOf = (thing) =>
  only(thing, (field) => field === "stages" || (field !== "name" && !isFigure(field, thing)));

/** The text of each file of src/catalog/generated, by its name. */
export function catalogTables() {
  const unmeasured = JSON.parse(readFileSync(new URL("../src/catalog/unmeasured.json", import.meta.url), "utf8"));
  const things = { ...measured("things.json").things, ...unmeasured };
  const { items, shelters } = measured("gear.json");
  const gearOf = (prefab) =>
    Object.hasOwn(items, prefab) ? only(items[prefab], (field) => field !== "name") : shelters.includes(prefab);
  const prefabs = Object.keys(things).sort();
  // An entry that has nothing but `savedAs` is that other prefab.
  const whole = prefabs.map((prefab) => ({
    ...(things[prefab].kind ? {} : things[things[prefab].savedAs]),
    ...things[prefab],
  }));
  const isBlueprint = (_, i) => prefabs[i].endsWith("_blueprint");
  const blueprintsLast = (rows) => [...rows.filter((row, i) => !isBlueprint(row, i)), ...rows.filter(isBlueprint)];
  return {
    "prefabs.json": frontCoded(prefabs),
    "gear.json": table(blueprintsLast(prefabs.map(gearOf))),
    "names.json": `${lines(whole.map(({ name = "" }) => JSON.stringify(name)))}\n`,
    "figures.json": table(blueprintsLast(whole.map((thing, i) => figuresOf(thing, prefabs[i])))),
    "details.json": table(whole.map(detailsOf)),
  };
}
