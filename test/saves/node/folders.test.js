import { mkdirSync, mkdtempSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, win32 } from "node:path";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { findWorlds, pathsNamed } from "../../../src/saves/node/find-worlds.js";
import { openSave } from "../../../src/saves/node/open-save.js";
import { usualFolders } from "../../../src/saves/node/usual-folders.js";
import { CONTAINERS, SESSION, saveTable } from "../write-save.js";

let home;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), "emberwatch 李雷 Пётр-"));
});
afterEach(() => rmSync(home, { recursive: true }));

const onDay = (day, map) => CONTAINERS.plain(saveTable({}, { map, worldstate: { cycles: day - 1 } }));

function put(path, bytes, daysAgo = 0) {
  const file = join(home, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, bytes);
  const time = Date.now() / 1000 - daysAgo * 86_400;
  utimesSync(file, time, time);
  return file;
}

test("a cluster gives the newest surface save of its current world", () => {
  put(`Master/${SESSION}/0000000004`, onDay(4));
  put(`Master/${SESSION}/0000000005`, onDay(5));
  put(`Master/${SESSION}/A7PLAYER/0000000006`, onDay(6));
  put("Master/save/session/00000000000000CC/0000000300", onDay(300), 30);
  put(`Caves/${SESSION}/0000000007`, onDay(7, { prefab: "cave" }));
  expect(openSave(home)).toMatchObject({ picked: `Master/${SESSION}/0000000005`, world: { day: 5, notes: [] } });
  expect(openSave(join(home, "Master", SESSION)).picked).toBe("0000000005");
  expect(openSave(join(home, "Caves")).world).toMatchObject({ caves: true, day: 7 });
});

test("a broken file's error names the newest good save beside it", () => {
  const broken = put("0000000009", new Uint8Array(64));
  expect(() => openSave(broken)).toThrow(/all zeros[^.]*\.$/);
  put("0000000006", onDay(6));
  const good = put("0000000007", onDay(7));
  put("0000000008", onDay(8).subarray(0, 900));
  expect(() => openSave(broken)).toThrow(`The newest good save beside it is ${good} (day 7).`);
});

test.each([
  ["win32", "OneDrive/Documents/Klei/DoNotStarveTogether/1234", "Programs/Steam"],
  ["darwin", "Documents/Klei/DoNotStarveTogether/1234", "Library/Application Support/Steam"],
  ["linux", ".klei/DoNotStarveTogether", ".local/share/Steam"],
])("worlds are found in the usual folders on %s", (platform, game, steam) => {
  put(`${game}/Cluster_1/Master/${SESSION}/0000000002`, onDay(2), 3);
  put(`${game}/Cluster_1/Caves/${SESSION}/0000000002`, onDay(2), 3);
  put(`${game}/client_${SESSION}/0000000002`, onDay(2), 2);
  const zip = put(`${steam}/userdata/1234/322330/remote/Cluster_2/Master.zip`, CONTAINERS.zip(saveTable({})), 1);
  const found = findWorlds(usualFolders({ platform, home, env: { "ProgramFiles(x86)": join(home, "Programs") } }));
  expect(found.map(({ path }) => path)).toEqual([zip, join(home, game, "client_save"), join(home, game, "Cluster_1")]);
});

const worldAt = (folder, day = 3) => put(`${folder}/Master/${SESSION}/0000000003`, onDay(day));
const onLinux = () => findWorlds(usualFolders({ platform: "linux", home, env: {} }));
const GAME = ".klei/DoNotStarveTogether";
const PROTON = "steamapps/compatdata/322330/pfx/drive_c/users/steamuser/Documents/Klei/DoNotStarveTogether";

/** A junction is the link that Windows lets anyone make. Elsewhere it is an ordinary one. */
function link(path, target) {
  mkdirSync(dirname(join(home, path)), { recursive: true });
  symlinkSync(join(home, target), join(home, path), "junction");
}

test.each([
  `.local/share/Steam/${PROTON}/1/Cluster_2`,
  `.steam/steam/${PROTON}/1/Cluster_2`,
  `.var/app/com.valvesoftware.Steam/.local/share/Steam/${PROTON}/1/Cluster_2`,
  `.var/app/com.valvesoftware.Steam/${GAME}/1/Cluster_2`,
  `snap/steam/common/${GAME}/1/Cluster_3`,
  `${GAME}BetaBranch/1/Cluster_1`,
  `${GAME}/1/CloudSaves/0123456789ABCDEF`,
])("a world is found at %s", (folder) => {
  worldAt(folder);
  expect(onLinux()).toMatchObject([{ path: join(home, folder) }]);
});

test("a world is found under Proton in another Steam library", () => {
  worldAt(`SD card/${PROTON}/1/Cluster_1`);
  const libraries = `"libraryfolders"\n{\n"1"\n{\n"path"\t\t${JSON.stringify(join(home, "SD card"))}\n}\n}`;
  put(".local/share/Steam/steamapps/libraryfolders.vdf", libraries);
  expect(onLinux()).toMatchObject([{ path: join(home, "SD card", PROTON, "1/Cluster_1") }]);
});

test("a cloud world is one world, called by its folder's name or its zip's", () => {
  const folder = `${GAME}/1/CloudSaves/0123456789ABCDEF`;
  put(`${folder}/cluster.ini`, "[GAMEPLAY]");
  const [zip] = ["Master", "Caves", "Island"].map((name) =>
    put(`${folder}/${name}.zip`, CONTAINERS.zip(saveTable({}))),
  );
  expect(onLinux()).toMatchObject([{ path: join(home, folder) }]);
  expect(pathsNamed("0123456789abcdef", onLinux())).toEqual([join(home, folder)]);
  expect(pathsNamed("Master.zip", onLinux())).toEqual([zip]);
  expect(openSave(join(home, folder)).picked).toBe(`Master.zip/${SESSION}/0000000007`);
});

test("a world behind links is listed once and answers to each name, whatever other links there are", () => {
  worldAt("disk/Ours");
  link(`${GAME}/Cluster_4`, "disk/Ours");
  link(`${GAME}/Cluster_5`, "disk/Ours");
  link(`${GAME}/up`, ".klei");
  link(`${GAME}/nowhere`, "missing");
  link("disk/Ours/Master/round", GAME);
  expect(onLinux()).toMatchObject([{ path: join(home, GAME, "Cluster_4") }]);
  expect(pathsNamed("cluster_5", onLinux())).toEqual([join(home, GAME, "Cluster_5")]);
});

test("a shard may lie behind a link", () => {
  worldAt("disk", 8);
  link("Cluster_1/Master", "disk/Master");
  expect(openSave(join(home, "Cluster_1")).world.day).toBe(8);
});

test.each([
  ["", 2],
  ["Master", 2],
  ["Master/save", 2],
  ["Master/save/session", 2],
  [`Master/${SESSION}`, 300],
])("of a regenerated world, the folder %j gives day %i", (folder, day) => {
  put(`Master/${SESSION}/0000000301`, onDay(300));
  put("Master/save/session/BBBBBBBBBBBBBBBB/0000000003", onDay(2));
  put("Master/save/shardindex", 'KLEI     1 return {session_id="BBBBBBBBBBBBBBBB",version=5}\n');
  expect(openSave(join(home, folder)).world).toMatchObject({ day, notes: [] });
});

describe("with Windows paths", () => {
  const user = String.raw`C:\Users\李 雷 (Пётр) 100%`;
  const game = String.raw`Klei\DoNotStarveTogether`;

  function foldersOn(env, present) {
    const namesIn = (folder) =>
      present.filter((path) => path.startsWith(`${folder}\\`)).map((path) => path.slice(folder.length).split("\\")[1]);
    return usualFolders({ platform: "win32", home: user, env, disk: { path: win32, namesIn, textOf: () => "" } });
  }

  test("the usual folders are under the user's own", () => {
    expect(foldersOn({}, [])).toEqual([`${user}\\Documents\\${game}`, `${user}\\OneDrive\\Documents\\${game}`]);
  });

  test.each([
    [{ OneDrive: "D:\\One Drive\\" }, `D:\\One Drive\\Documents\\${game}`],
    [{ OneDrive: `${user}\\OneDrive` }, `${user}\\OneDrive\\文档\\${game}`],
    [{ OneDriveCommercial: `${user}\\OneDrive - École` }, `${user}\\OneDrive - École\\Документы\\${game}BetaBranch`],
    [{ USERPROFILE: "\\\\server\\homes\\Zoë" }, `\\\\server\\homes\\Zoë\\Documents\\${game}`],
    [{}, "C:\\Program Files (x86)\\Steam\\userdata\\1234\\322330\\remote"],
  ])("given %j, %s is searched", (env, folder) => {
    expect(foldersOn(env, [`${folder}\\1234`])).toContain(folder);
  });

  test("a world is called by its last name, however its case and accents are stored", () => {
    const paths = [`${user}\\Cluster_1`, `${user}\\Zoe\u0308`, `${user}\\0123456789ABCDEF\\Master.zip`];
    const worlds = paths.map((path) => ({ path, aliases: [] }));
    const named = ["CLUSTER_1", "zoë", "0123456789abcdef", "Users"].map((name) => pathsNamed(name, worlds, win32));
    expect(named).toEqual([...paths.map((path) => [path]), []]);
  });
});
