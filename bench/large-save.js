import { CONTAINERS, item, rows, saveTable, tiles } from "../test/saves/write-save.js";

/** Evenly spread points in the unit square, the same on every run. */
const scattered = (index) => [(index * 0.7548776662) % 1, (index * 0.569840291) % 1];

const bundle = (depth) => ({ prefab: "bundle", data: { unwrappable: { items: depth ? [bundle(depth - 1)] : [] } } });
const CHEST = {
  container: { items: [bundle(2), ...Array(8).fill({ prefab: "log", data: { stackable: { stack: 20 } } })] },
};
const WILD = {
  growable: { stage: 2, time: 1234.5678 },
  workable: { workleft: 10, maxwork: -1 },
  inspectable: {},
  moddata: { owner: "KU_example", history: [1.5e-5, 2, 3], note: 'a "quoted"\nline' },
};

function scatter(count, offset, span, data) {
  return Array.from({ length: count }, (_, index) => {
    const [x, z] = scattered(offset + index).map((share) => Math.round((share - 0.5) * span * 1000) / 1000);
    return { x, z, data };
  });
}

/**
 * A save like a real one of about 21,000 things, 5 MB and 15 levels, times `scale`. Its base has a guarded
 * kitchen, stores beside a grove, a bee yard and a pig village.
 */
export function largeSave(scale = 1, container = "plain") {
  const size = Math.round(425 * Math.sqrt(scale));
  const span = size * 3.6;
  const ents = {
    evergreen: [...scatter(6000 * scale, 1, span, WILD), ...rows([34, -14], [6, 5], 4, WILD)],
    grass: [...scatter(3000 * scale, 1e6, span, WILD), ...rows([-12, 20], [10, 4], 2, WILD)],
    rock1: scatter(11_900 * scale, 2e6, span, WILD),
    treasurechest: [...rows([22, -8], [5, 6], 2, CHEST), ...rows([-40, -20], [4, 3], 2, CHEST)],
    cookpot: rows([-6, -6], [3, 2], 3),
    meatrack: rows([-10, 6], [6, 2], 3),
    beebox: rows([-44, 4], [4, 3], 5),
    pighouse: rows([4, 30], [5, 2], 5),
    firepit: [{ x: 8, z: 0, data: { fueled: { fuel: 0 } } }],
    firesuppressor: [{ x: -12, z: 0, data: { fueled: { fuel: 900 }, machine: { ison: true } } }],
  };
  return CONTAINERS[container](saveTable(ents, { size, map: { tiles: tiles(size, size, (tx) => 6 + (tx % 2)) } }));
}

/** 24 chests in three groups, with `scale` times 9 stacks in each. Half of the kinds can burn. */
export function storehouse(scale = 1) {
  const kinds = ["log", "rocks", "cutgrass", "goldnugget"];
  const items = Array.from({ length: 9 * scale }, (_, slot) => item(kinds[slot % kinds.length], 20));
  const treasurechest = [0, 16, 32].flatMap((x) => rows([x, 0], [4, 2], 2, { container: { items } }));
  return CONTAINERS.plain(saveTable({ treasurechest }));
}
