import { expect, test } from "vitest";
import { readScenario } from "../../../src/scenario/read/read-scenario.js";

const YAML = `name: Zoë’s camp
duration: 90
world: { rain: 0.5, season: winter }
entities:
  - { id: fire, prefab: firepit, at: [1.5, -2] }
timeline:
  - { time: 30, do: addFuel, target: fire, item: log }
watch: [fire.flameLevel, fire.tag:NOCLICK, world.count:treasurechest]
`;

const CLEAN = {
  version: 1,
  name: "Zoë’s camp",
  duration: 90,
  seed: 1,
  sampleEvery: 1,
  world: { season: "winter", phase: "day", temperature: 35, rain: 0.5, wildfires: false },
  ground: [],
  entities: [{ id: "fire", prefab: "firepit", at: [1.5, -2] }],
  timeline: [{ time: 30, do: "addFuel", target: "fire", item: "log", count: 1, wet: false }],
  watch: ["fire.flameLevel", "fire.tag:NOCLICK", "world.count:treasurechest"],
};
const json = JSON.stringify(CLEAN, null, "\t");

test.each([
  ["clean YAML", YAML],
  ["JSON indented with tabs", json],
  ["a byte-order mark", Buffer.from(`\uFEFF${json}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${YAML}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${YAML}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(YAML, "utf16le")],
  ["Windows-1252", Buffer.from(YAML.replace("’", "\x92"), "latin1")],
  ["CRLF", YAML.replaceAll("\n", "\r\n")],
  ["no-break spaces for indents", YAML.replaceAll("\n  ", "\n\u00A0\u00A0")],
  ["no-break spaces after keys", YAML.replace(/^(\w+): /gm, "$1:\u00A0")],
  ["a code fence", `\`\`\`yaml\n${YAML}\`\`\`\n`],
  ["UTF-8 with a stray byte", Buffer.concat([Buffer.from(`${YAML}# caf`), Buffer.of(0xe9)])],
  ["full-width letters", YAML.replace("winter", "ｗｉｎｔｅｒ")],
  ["capitals", YAML.toUpperCase().replace("ZOË’S CAMP", CLEAN.name).replace("ID: FIRE", "ID: fire")],
  ["a tag in another case", YAML.replace("NOCLICK", "noclick")],
  ["words apart", `${YAML.replace("addFuel", "add fuel")}sample_every: 1`],
  ["spaces around names", YAML.replace(/(id|target|item): (\w+)/g, '" $1 ": " $2 "')],
  ["players' names", YAML.replace("firepit", "Fire Pit").replace("treasurechest", "chest")],
  ["quoted numbers", json.replace(/-?\d[\d.]*/g, '"$&"')],
  ["a decimal comma that can mean one thing", YAML.replace("0.5", '"0,5"')],
  ["written times", YAML.replace("90", "1:30").replace("time: 30", "time: 30s")],
  ["comments and trailing commas", `// mine\n${json.replace(/\n\t*[\]}]/g, ", /* end */$&")}`],
  ["JSON with bare keys", json.replace(/"(\w+)":/g, "$1:")],
  ["a closing bracket under its key", YAML.replace(/watch: \[(.*)\]/, "watch: [\n  $1,\n]")],
  ["anchors and merges", YAML.replace("{ rain: 0.5,", "{ <<: [&wet { rain: 0.5, season: spring }, *wet],")],
  ["document markers", `---\n${YAML}...\n`],
  ["empty keys and $schema", `$schema: x.json\n${YAML}ground:\nseed: ~`],
  ["a reading twice", YAML.replace("[fire.", "[Fire.FlameLevel, fire.")],
])("%s gives the clean scenario", (_how, source) => {
  expect(readScenario(source)).toStrictEqual(CLEAN);
});

test.each(["in", "on", "y", "no", "true", "007", "1e3", "__proto__"])("the id %s keeps its spelling", (id) => {
  const { entities, watch } = readScenario(`duration: 0\nentities: [{ id: ${id}, prefab: log }]\nwatch: ${id}.exists`);
  expect([entities[0].id, watch]).toEqual([id, [`${id}.exists`]]);
});

test("a target may be an id that a later step gives, a number, or the exact one of two alike", () => {
  const { timeline } = readScenario(`
    duration: 1
    entities: [{ id: a, prefab: log }, { id: A, prefab: log }]
    timeline:
      - { time: 9, do: remove, target: KIT }
      - { time: 0, do: dismantle, target: "#12", id: Kit }
      - { time: 0, do: ignite, target: A }`);
  expect(timeline.map((step) => step.target)).toEqual(["Kit", "#12", "A"]);
});

test("a user's own prefab is known once it is named", () => {
  const source = "duration: 1\nentities: [{ prefab: My Lamp }]\nwatch: [world.count:mylamp]";
  const { entities, watch } = readScenario(source, { prefabs: new Set(["myLamp"]).values() });
  expect([entities[0].prefab, watch]).toEqual(["myLamp", ["world.count:myLamp"]]);
  expect(() => readScenario(source)).toThrow('Unknown prefab "My Lamp"');
});

test("tuning keys are read in any case", () => {
  const { tuning } = readScenario("duration: 1\nTuning: { HEARTHS: { Campfire: { maxfuel: '300' } } }");
  expect(tuning).toStrictEqual({ hearths: { campfire: { maxFuel: 300 } } });
});

test("half a million things may be watched for a thousand days", () => {
  const source = "duration: 1000 days\nentities: [{ prefab: grass, grid: [1000, 500] }]\nwatch: [world.burnt]";
  expect(readScenario(source)).toMatchObject({ duration: 480_000, entities: [{ grid: [1000, 500], spacing: 1 }] });
});
