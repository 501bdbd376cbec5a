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
  ["UTF-16 with no mark and a wide first letter", Buffer.from(`\u3000\n${YAML}`, "utf16le")],
  ["curly quotes", YAML.replace(/(name|id|prefab|season|duration): ([^,\n}]*[^,\n} ])/g, "$1: “$2”")],
  ["curly single quotes", YAML.replace(/(name|id|item): ([^,\n}]*[^,\n} ])/g, "$1: ‘$2’")],
  [
    "German, French and Japanese quotes",
    YAML.replace("firepit", "„firepit“").replace("log", "« log »").replace("90", "「90」"),
  ],
  ["JSON with curly quotes", `// mine\n${json.replace(/"([^"]*)"/g, "“$1”")}`],
  ["a quote that closes curly", YAML.replace("firepit", '"firepit”').replace("[1.5", '["1.5"')],
  ["tabs", YAML.replaceAll("\n  ", "\n\t")],
  ["tabs under a dash", YAML.replace(/ {2}- \{ id.*/, "\t- id: fire\n\t\tprefab: firepit\n\t  at: [1.5, -2]")],
  ["tabs among four spaces", YAML.replace(/world: .*/, "world:\n    rain: 0.5\n\tseason: winter")],
  ["ideographic spaces", YAML.replaceAll("\n  ", "\n\u3000").replace(/([:,]) /g, "$1\u3000")],
  ["no-break spaces throughout", YAML.replace(/(?<!’s) /g, "\u00A0")],
  ["zero-width spaces", YAML.replace(/^|(?<=: )/gm, "\u200B")],
  ["no spaces", YAML.replace(/([:,-]) /g, "$1")],
  ["full-width colons", YAML.replace(/: ?/g, "：")],
  [
    "full-width marks and digits",
    YAML.replace(/[\d:,.[\]{}-]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) + 0xfee0)),
  ],
  ["Chinese brackets and commas", YAML.replaceAll("[", "【").replaceAll("]", "】").replaceAll(", ", "、")],
  ["dashes for hyphens", YAML.replaceAll("-", "–")],
  ["equals signs", YAML.replaceAll(": ", " = ")],
  ["a place in parentheses", YAML.replace("[1.5, -2]", "(1.5, -2)")],
  ["a decimal comma in braces", YAML.replace("0.5", "0,5")],
  ["Persian digits", YAML.replace("90", "۹۰").replace("0.5", "۵۰٪")],
  ["a time with a comma", YAML.replace("90", "1 min. and 30 s").replace("time: 30", "time: 0 min, 30 s")],
  ["a full-width comment", YAML.replace("90", "90 ＃ 秒")],
  ["a target in full width", YAML.replace("target: fire", "target: ｆｉｒｅ")],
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

test("seasons, degrees, fuel and percentages are read as people say them", () => {
  const typed = `duration: 1 day, 30 s
world: {season: Fall, temperature: –5°}
entities: [{id: f, prefab: flingo, fuel: 2 days}]
timeline:
  - {time: 0, do: setFuel, target: f, percent: 50}
  - {time: 0, do: setFuel, target: f, percent: 1}
  - {time: 0, do: weather, temperature: 95 degrees}`;
  expect(readScenario(typed)).toMatchObject({
    duration: 510,
    world: { season: "autumn", temperature: -5 },
    entities: [{ fuel: 960 }],
    timeline: [{ percent: 0.5 }, { percent: 1 }, { temperature: 95 }],
  });
});

test.each([
  ["1 500", 1500],
  ["1\u202f500 s", 1500],
  ["1'500", 1500],
  ["1,500,000", 1_500_000],
  ["1,500.5", 1500.5],
  ["1.500,5", 1500.5],
  ["1.500", 1.5],
])("%s is %d", (typed, duration) => {
  expect(readScenario(`duration: ${typed}`).duration).toBe(duration);
});

test.each([
  ["Base #2", "Base #2"],
  ["#1 base # the best", "#1 base"],
  ["Base # 2", "Base"],
  ["“Base #2”", "Base #2"],
  ["“Hot” and “cold”", "“Hot” and “cold”"],
  ["«Лагерь»", "«Лагерь»"],
  ["【新手】营地：冬天，１２", "【新手】营地：冬天，１２"],
  ['"“Camp”"', "“Camp”"],
  ["|\n  a:b\t“c”\n  \t– d #1", "a:b\t“c”\n\t– d #1"],
  ["\n  note:this", "note:this"],
  ['"one\n  two:“2”"', "one two:“2”"],
])("in a file that needs mending, the name %j is %j", (typed, name) => {
  expect(readScenario(`name: ${typed}\nduration：1`).name).toBe(name);
});

test("ids may be numbered, and tags parted by wide commas", () => {
  const { entities, watch } = readScenario(
    "duration: 1 #60\nentities: [{ id: pit #2, prefab: firepit, tags: [a，b] }]\nwatch: [pit #2.fuel]",
  );
  expect([entities[0].id, entities[0].tags, watch]).toEqual(["pit #2", ["a", "b"], ["pit #2.fuel"]]);
});

test("sound YAML that mending would spoil is read as it stands", () => {
  const { entities } = readScenario("duration: 1\nentities:\n- prefab: log\n  tags:\n  - kind:wood");
  expect(entities[0].tags).toEqual(["kind:wood"]);
});

test("the text under a key that only spelling makes known is left alone", () => {
  expect(readScenario("duration: 1\ndescrip.tion: |\n  a:b").description).toBe("a:b");
});

test("a word after # in a name is a comment, with a warning", () => {
  const warnings = [];
  const { name } = readScenario("duration: 1 #s\nname: Camp #north\n#seed: 2", {
    onWarning: (line) => warnings.push(line),
  });
  expect([name, warnings]).toEqual(["Camp", [expect.stringMatching(/^scenario:2:12: .*comment.*quotes/)]]);
});
