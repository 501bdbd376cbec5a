import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { openSave } from "../../../src/saves/node/open-save.js";
import { findWorlds, usualFolders } from "../../../src/saves/node/usual-folders.js";
import { CONTAINERS, SESSION, saveTable } from "../write-save.js";

let home;
beforeEach(() => {
  home = mkdtempSync(join(tmpdir(), "emberwatch-saves-"));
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
  expect(() => openSave(join(home, "Caves"))).toThrow(/only caves/);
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
