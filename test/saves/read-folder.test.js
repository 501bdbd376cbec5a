import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readFolder, readSave } from "../../src/saves/newest-save.js";
import { SaveError } from "../../src/saves/save-error.js";
import { kleiPacked, saveTable, WRAPPERS } from "./write-save.js";

const [A, B] = ["AAAAAAAAAAAAAAAA", "BBBBBBBBBBBBBBBB"].map((id) => `save/session/${id}`);
const DAY = 86_400_000;
const ZEROS = new Uint8Array(64);
const INDEX = 'return {server={password="sesame"},session_id="BBBBBBBBBBBBBBBB",version=5}';
const LIVE_IS_B = strToU8(`KLEI     1 ${INDEX}`);

const onDay = (day, prefab = "forest") =>
  WRAPPERS.plain(saveTable({}, { map: { prefab }, worldstate: { cycles: day - 1 }, size: 4 }));
const under = (folder, tree) =>
  Object.fromEntries(Object.entries(tree).map(([path, bytes]) => [`${folder}/${path}`, bytes]));

/** `stamps` gives the times of the files whose paths start so. */
const filesOf = (tree, stamps = {}) =>
  Object.entries(tree).map(([path, bytes]) => ({
    path,
    modified: Object.entries(stamps).find(([start]) => path.startsWith(start))?.[1] ?? 0,
    read: () => bytes,
  }));

const SURFACE = { [`${A}/0000000004`]: onDay(4), [`${A}/0000000005`]: onDay(5) };
const CAVES = { [`${A}/0000000009`]: onDay(9, "cave") };
const ISLAND = { [`${B}/0000000051`]: onDay(51, "shipwrecked") };
const REGENERATED = { [`${A}/0000000301`]: onDay(300), [`${B}/0000000003`]: onDay(2), "save/shardindex": LIVE_IS_B };
const CLOUD = { "cluster.ini": strToU8("[GAMEPLAY]"), "Master.zip": zipSync(SURFACE), "Caves.zip": zipSync(CAVES) };

describe.each([
  ["a folder", (tree) => readFolder(filesOf(tree))],
  ["a folder listed backwards", (tree) => readFolder(filesOf(tree).reverse())],
  ["a zip", (tree) => readSave(zipSync(tree, { mtime: "2024-01-01" }))],
])("%s", (_, read) => {
  test.each([
    ["a cloud world", CLOUD, `Master.zip/${A}/0000000005`, 5],
    ["a cloud world in its own folder", under("0123456789ABCDEF", CLOUD), /^0123456789ABCDEF\/Master.zip\//, 5],
    ["a cloud world with a mod's shard", { ...CLOUD, "Island.zip": zipSync(ISLAND) }, /^Master.zip/, 5],
    ["a cloud world that macOS has copied", { ...CLOUD, "__MACOSX/._Master.zip": ZEROS }, /^Master.zip/, 5],
    ["a regenerated cloud world", { "Master.zip": zipSync(REGENERATED) }, `Master.zip/${B}/0000000003`, 2],
    ["extra shards", { ...under("Master", SURFACE), ...under("Island", ISLAND) }, /^Master/, 5],
    ["a copy of the master", { ...under("Master", SURFACE), ...under("Master - Copy", ISLAND) }, /^Master\//, 5],
    ["a backup inside", { ...under("Master", SURFACE), ...under("old/Master", ISLAND), "b.zip": ZEROS }, /^Master/, 5],
    ["a master that is the caves", { ...under("Master", CAVES), ...under("Second", SURFACE) }, /^Second/, 5],
    ["a shard called Forest", { ...under("Forest", SURFACE), ...under("Island", ISLAND) }, /^Forest/, 5],
    [
      "a master that only server.ini names",
      {
        ...under("主世界", { ...SURFACE, "server.ini": strToU8("[SHARD]\r\nis_master = true\r\n") }),
        ...under("Z", ISLAND),
      },
      /^主世界/,
      5,
    ],
    ["a regenerated world", under("Master", REGENERATED), `Master/${B}/0000000003`, 2],
    ["a regenerated shard alone", REGENERATED, `${B}/0000000003`, 2],
    ["a packed shardindex", { ...REGENERATED, "save/shardindex": kleiPacked(strToU8(INDEX)) }, /3$/, 2],
    [
      "names in capitals",
      Object.fromEntries(
        Object.entries(under("Master", REGENERATED)).map(([path, bytes]) => [path.toUpperCase(), bytes]),
      ),
      /3$/,
      2,
    ],
    ["caves alone", CAVES, `${A}/0000000009`, 9],
    ["a cloud world's caves alone", { "Caves.zip": zipSync(CAVES) }, /^Caves.zip/, 9],
    ["a session with a player's files", { "0000000005": onDay(5), "A7PLAYER/0000000006": ZEROS }, /^0000000005/, 5],
    ["one zip of any name", { "Our base.zip": zipSync(under("Cluster_1/Master", SURFACE)) }, /^Our base.zip\/Cl/, 5],
  ])("with %s", (_, tree, picked, day) => {
    expect(read(tree)).toMatchObject({ picked: expect.stringMatching(picked), world: { day, notes: [] } });
  });

  test.each([
    ["a broken shardindex", { ...REGENERATED, "save/shardindex": ZEROS }, 300, /several sessions/],
    ["no save of the live session", { ...SURFACE, "save/shardindex": LIVE_IS_B }, 5, /may be of an earlier world/],
    ["no master", { ...under("One", SURFACE), ...under("Two", ISLAND) }, 51, /could be the surface/],
    ["a broken newest save of the caves", { ...CAVES, [`${A}/0000000010`]: ZEROS }, 9, /Passed over.*10.*zeros/],
  ])("with %s, says so", (_, tree, day, note) => {
    expect(read(tree).world).toMatchObject({ day, notes: [expect.stringMatching(note)] });
  });

  test.each([
    ["the old world", { ...REGENERATED, [`${B}/0000000003`]: ZEROS }, /BBBB\/0000000003: .*all zeros/],
    ["another shard", { [`Master/${A}/0000000001`]: ZEROS, ...under("Island", ISLAND) }, /^Master.*all zeros/],
    ["the caves", { ...CLOUD, "Master.zip": CLOUD["Master.zip"].subarray(0, 200) }, /^Master.zip: .*cut short/],
  ])("does not give %s in place of a broken one", (_, tree, message) => {
    expect(() => read(tree)).toThrow(message);
  });

  test("does not unpack zips without end", () => {
    const wrapped = [1, 2].reduce((zip) => zipSync({ "Master.zip": zip }), zipSync(SURFACE));
    expect(() => read({ "Master.zip": wrapped })).toThrow(/holds no file like/);
  });
});

test("shardindex outranks the time of writing", () => {
  expect(readFolder(filesOf(REGENERATED, { [A]: 9 * DAY })).world.day).toBe(2);
});

test("of a master that is there packed and unpacked, the last written is read, and that is said", () => {
  const tree = { "Master.zip": zipSync(SURFACE), ...under("Master", REGENERATED) };
  const notes = [expect.stringContaining("could be the surface")];
  expect(readFolder(filesOf(tree, { "Master.zip": DAY })).world).toMatchObject({ day: 5, notes });
  expect(readFolder(filesOf(tree, { "Master/": DAY })).world).toMatchObject({ day: 2, notes });
});

test("of several worlds, the last saved is read, and that is said", () => {
  const tree = { ...under("Cluster_1/Master", ISLAND), ...under("CloudSaves/0123456789ABCDEF", CLOUD) };
  const { world } = readFolder(filesOf(tree, { CloudSaves: 1000 }));
  expect(world).toMatchObject({ day: 5, notes: [expect.stringContaining("2 worlds")] });
});

test("only the index and the save are read, and a file that cannot be had is passed over", () => {
  const tree = { ...under("Master", { ...REGENERATED, [`${B}/0000000004`]: ZEROS }), ...under("Caves", CAVES) };
  const asked = [];
  const files = filesOf(tree).map((file) => ({
    ...file,
    read() {
      asked.push(file.path);
      if (file.path.endsWith("4")) throw new SaveError("unreadable", "It has gone.");
      return file.read();
    },
  }));
  expect(readFolder(files).world.notes).toEqual([`Passed over the newer Master/${B}/0000000004. It has gone.`]);
  expect(asked).toEqual(["save/shardindex", `${B}/0000000004`, `${B}/0000000003`].map((path) => `Master/${path}`));
});

test("a folder of other zips is not searched without end", () => {
  const tree = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`${n}.zip`, zipSync({ "a.txt": ZEROS })]));
  expect(() => readFolder(filesOf(tree))).toThrow(/first 12 zips/);
});
