import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { groundPatches, lookPatches } from "../../src/base/ground.js";
import { readSave } from "../../src/saves/newest-save.js";
import {
  blocksText,
  CONTAINERS,
  kleiPacked,
  plainText,
  Raw,
  rows,
  SECRETS,
  SESSION,
  saveTable,
  tiles,
  WRAPPERS,
} from "./write-save.js";

const ENTS = {
  firesuppressor: [{ x: 1, z: 2, data: { fueled: { fuel: 30.5 }, machine: { ison: false } } }],
  firepit: [{ x: 4, z: 0, data: { queued_charcoal: true } }],
  evergreen: [
    { x: 5, z: 5, data: { burnt: true, growable: { stage: 2 } } },
    { x: 6, z: 5, data: { stump: true } },
  ],
  grass: [
    { x: -1, z: 0, data: { witherable: { withered: true } } },
    { x: -2, z: 0, data: { witherable: { protect_time_remaining: 12 } } },
  ],
  homesign: [{ x: 9, z: 9 }],
};
const TABLE = saveTable(ENTS);
const worldOf = (table) => readSave(WRAPPERS.plain(table)).world;

function faultOf(bytes) {
  try {
    readSave(bytes);
  } catch (error) {
    return `${error.fault}: ${error.message}`;
  }
}

test.each(Object.keys(CONTAINERS))("a world opens from %s, without personal data", (container) => {
  const { world } = readSave(CONTAINERS[container](TABLE));
  expect(world).toMatchObject({ day: 42, caves: false, notes: [], weather: { season: "summer", temperature: 88.5 } });
  expect(world.things).toEqual([
    { prefab: "evergreen", at: [5, 5], burnt: true, stage: 2 },
    { prefab: "evergreen", at: [6, 5], stump: true },
    { prefab: "firepit", at: [4, 0], queuedCharcoal: true },
    { prefab: "firesuppressor", at: [1, 2], fuel: 30.5, on: false },
    { prefab: "grass", at: [-1, 0], withered: true },
    { prefab: "grass", at: [-2, 0], protectedFor: 12 },
    { prefab: "homesign", at: [9, 9] },
  ]);
  for (const secret of SECRETS) expect(JSON.stringify(world)).not.toContain(secret);
});

test.each([
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["CRLF", (text) => Buffer.from(`${text}\n`.replaceAll("\n", "\r\n"))],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16 without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["Windows-1252", (text) => Buffer.from(text.replace("mat", "maté"), "latin1")],
])("a save that an editor gave %s reads the same", (_, resave) => {
  expect(readSave(resave(blocksText(TABLE))).world).toEqual(worldOf(TABLE));
});

test("a world fresh from generation opens on day 1", () => {
  const world = worldOf(saveTable(ENTS, { map: { persistdata: undefined } }));
  expect(world).toMatchObject({ day: 1, weather: { season: "autumn" }, notes: [expect.stringMatching(/fresh/)] });
});

test("a thing without a position is left out, with a note", () => {
  const world = worldOf(saveTable({ log: [{ x: new Raw("-nan"), z: 0 }, ...rows([0, 0], [2, 1], 1)] }));
  expect(world.things).toHaveLength(2);
  expect(world.notes).toEqual([expect.stringMatching(/no position.*1/)]);
});

describe("ground", () => {
  const BOX = { minX: -10, minZ: -10, maxX: 5, maxZ: 5 };
  const patchesOf = (map) => groundPatches(worldOf(saveTable({}, { size: 4, map })).ground, BOX);
  const layout = (land, scale, ocean) => tiles(4, 4, (tx, tz) => (tx === 0 ? ocean : tx + tz === 6 ? scale : land));
  const EXPECTED = [
    { turf: "ocean", from: [-10, -10], to: [-6, 6] },
    { turf: "scale", from: [2, 2], to: [6, 6] },
  ];

  test("old saves give the id in a tile's first byte", () => {
    expect(patchesOf({ tiles: layout(0x0906, 0x0320, 0x01cb) })).toEqual(EXPECTED);
  });

  test("new saves name their own ids", () => {
    const world_tile_map = { SAVANNA: 32, SCALE: 300, OCEAN_SWELL: 6 };
    expect(patchesOf({ tiles: layout(32, 300, 6), tiledata: "", world_tile_map })).toEqual(EXPECTED);
  });

  test.each([
    ["old", { tiles: layout(0x0906, 0x030a, 0x0105) }],
    ["new", { tiles: layout(5, 300, 10), tiledata: "", world_tile_map: { GRASS: 5, WOODFLOOR: 300, SAVANNA: 10 } }],
  ])("%s saves tell floors and wild turfs apart for maps, though all are plain land to a fire", (_age, map) => {
    const { ground } = worldOf(saveTable({}, { size: 4, map }));
    expect(groundPatches(ground, BOX)).toEqual([{ turf: "grass", from: [-10, -10], to: [6, 6] }]);
    expect(lookPatches(ground, BOX)).toEqual([
      { look: "savanna", from: [-10, -10], to: [-6, 6] },
      { look: "planks", from: [2, 2], to: [6, 6] },
    ]);
  });

  test("a map that claims more tiles than it holds has no ground", () => {
    expect(worldOf(saveTable({}, { map: { width: 1e9 } })).ground).toBeUndefined();
  });
});

describe("a file that cannot be read gets its cause", () => {
  const big = saveTable({ evergreen: rows([0, 0], [40, 40], 3.17) });

  test.each(Object.keys(CONTAINERS))("%s, cut short anywhere", (container) => {
    const bytes = CONTAINERS[container](saveTable(ENTS, { size: 2 }));
    for (let length = 20; length < bytes.length - 4; length++) {
      expect(faultOf(bytes.subarray(0, length)), `at ${length}`).toMatch(/^cut-short/);
    }
  });

  test.each(Object.keys(WRAPPERS))("%s, junk from byte 4096", (wrapper) => {
    const bytes = WRAPPERS[wrapper](big).map((byte, at) => (at < 4096 ? byte : (at * at * 31 + at) % 251));
    expect(faultOf(bytes)).toMatch(/^damaged.*junk/);
  });

  test("one changed digit in a zip", () => {
    const zip = Buffer.from(zipSync({ [`${SESSION}/0000000001`]: WRAPPERS.plain(TABLE) }, { level: 0 }));
    zip.write("7", zip.indexOf("30.5"));
    expect(faultOf(zip)).toMatch(/checksum/);
  });

  test.each([
    [/^blank.*all zeros/, new Uint8Array(5000)],
    [/^blank.*empty/, new Uint8Array(0)],
    [/^not-a-save/, strToU8("Dear diary")],
    [/^not-a-save/, strToU8("return {clock={},seasons={}}")],
    [/^not-a-save.*zip holds no/, zipSync({ "notes.txt": strToU8("hello") })],
    [/^single-player/, WRAPPERS.kleiPacked({ ...saveTable({}, { map: { persistdata: {} } }), playerinfo: { x: 0 } })],
    [/^single-player/, WRAPPERS.plain(saveTable({}, { map: { persistdata: { seasonmanager: {} } } }))],
    [/^over-limit.*256 MB/, kleiPacked(strToU8("return {}"), 2 ** 31)],
    [/^damaged.*size that it states/, kleiPacked(new Uint8Array(2 ** 22), 100)],
    [/^over-limit.*1,000,000/, strToU8(plainText({ ents: { log: new Raw(`{${"1,".repeat(1_000_001)}}`) } }))],
  ])("%s", (cause, bytes) => {
    expect(faultOf(bytes)).toMatch(cause);
  });
});

test("a zip gives its newest good surface save, and says what it passed over", () => {
  const onDay = (day, map) => WRAPPERS.blocks(saveTable(ENTS, { map, worldstate: { cycles: day - 1 } }));
  const { world, picked } = readSave(
    zipSync({
      [`${SESSION}/0000000008`]: onDay(8),
      [`${SESSION}/0000000009`]: onDay(9),
      [`${SESSION}/0000000010`]: new Uint8Array(100),
      [`${SESSION}/0000000011.meta`]: onDay(11),
      [`${SESSION}/${SECRETS[0]}/0000000012`]: onDay(12),
      "save/session/00000000000000BB/0000000013": onDay(13, { prefab: "cave" }),
    }),
  );
  expect([picked, world.day]).toEqual([`${SESSION}/0000000009`, 9]);
  expect(world.notes).toEqual([expect.stringMatching(/0000000010.*all zeros/)]);
});
