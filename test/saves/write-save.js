import { strToU8, zipSync, zlibSync } from "fflate";

/** Text that goes into a save as it is. */
export class Raw {
  constructor(text) {
    this.text = text;
  }
}

const RESERVED = /^(true|false|nil|end|return|local|function)$/;
const ESCAPES = { '"': '\\"', "\\": "\\\\", "\n": "\\\n", "\r": "\\r", "\0": "\\000" };

/** Writes arrays, objects and Maps as the game writes tables. */
export function toLua(value) {
  if (value instanceof Raw) return value.text;
  if (typeof value === "string") return `"${value.replace(/["\\\n\r\0]/g, (character) => ESCAPES[character])}"`;
  if (typeof value === "number") return String(value).replace(/e([-+])(\d+)/, (_, s, n) => `e${s}${n.padStart(3, 0)}`);
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `{${value.map(toLua).join(",")}}`;
  let position = 1;
  const entry = ([key, inner]) => {
    if (key === position) {
      position++;
      return toLua(inner);
    }
    const isName = typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) && !RESERVED.test(key);
    return `${isName ? key : `[${toLua(key)}]`}=${toLua(inner)}`;
  };
  return `{${entriesOf(value).map(entry).join(",")}}`;
}

const entriesOf = (table) =>
  (table instanceof Map ? [...table] : Object.entries(table)).filter(([, value]) => value !== undefined);

export const plainText = (root) => `return ${toLua(root)}`;

/** `arrange` may put the blocks in another order. */
export function blocksText(root, arrange = (blocks) => blocks) {
  const block = (path, value) => {
    const name = `tablefunctions[${toLua(`${path.join("_")}_fn`)}]`;
    const place = path.map((key) => `[${toLua(key)}]`).join("");
    return `${name} = function()\nreturn ${toLua(value)}\nend\nsavedata${place} = ${name}()\n`;
  };
  const blocks = entriesOf(root).flatMap(([key, value]) =>
    key === "ents"
      ? ['savedata["ents"] = {}\n', ...entriesOf(value).map(([prefab, list]) => block([key, prefab], list))]
      : [block([key], value)],
  );
  return `local savedata = {}\nlocal tablefunctions = {}\n${arrange(blocks).join("")}return savedata`;
}

export function kleiPacked(bytes, statedSize = bytes.length) {
  const packed = zlibSync(bytes);
  const lengths = new Uint8Array(Uint32Array.of(1, 16, statedSize, packed.length).buffer);
  return strToU8(`KLEI     1D${Buffer.concat([lengths, packed]).toString("base64")}`);
}

export const SESSION = "save/session/00000000000000AA";

/** Each writes a table as the bytes of one file. */
export const WRAPPERS = {
  plain: (root) => strToU8(`${plainText(root)}\0`),
  blocks: (root) => strToU8(`${blocksText(root)}\0`),
  kleiPacked: (root) => kleiPacked(WRAPPERS.plain(root)),
  kleiPlain: (root) => strToU8(`KLEI     1 ${plainText(root)}`),
};

export const CONTAINERS = {
  ...WRAPPERS,
  zip: (root) => zipSync({ [`${SESSION}/0000000007`]: WRAPPERS.blocks(root) }, { mtime: "2024-01-01" }),
};

export const SECRETS = ["KU_s3cr3tId", "secret player name", "the key is under the mat"];

/** `tileAt(tx, tz)` gives each tile's two bytes as one little-endian number. */
export function tiles(width, height, tileAt) {
  const bytes = Buffer.alloc(9 + 2 * width * height);
  for (let index = 0; index < width * height; index++) {
    bytes.writeUInt16LE(tileAt(index % width, Math.floor(index / width)), 9 + 2 * index);
  }
  return bytes.toString("base64");
}

/** A save's table, on grass, with personal data in the places where the game puts it. */
export function saveTable(ents, { map, worldstate, size = 60, sky, hounded, overrides, nodes, mods } = {}) {
  const [account, name, text] = SECRETS;
  const state = { season: "summer", phase: "day", cycles: 41, temperature: 88.5, israining: false, ...worldstate };
  return {
    map: {
      prefab: "forest",
      width: size,
      height: size,
      tiles: tiles(size, size, () => 6),
      persistdata: { worldstate: state, hounded, playerspawner: { _players_spawned: { [account]: true } } },
      topology: { overrides, nodes },
      ...map,
    },
    world_network: { persistdata: sky },
    mods,
    meta: { saveversion: 5.1 },
    snapshot: { players: [account] },
    ents: {
      ...ents,
      ...(ents.homesign && {
        homesign: ents.homesign.map((sign) => ({ ...sign, data: { writeable: { text, userid: account, name } } })),
      }),
    },
  };
}

/** Entries for `ents`, in rows along x. */
export function rows([x, z], [columns, count], spacing, data) {
  return Array.from({ length: columns * count }, (_, index) => ({
    x: x + (index % columns) * spacing,
    z: z + Math.floor(index / columns) * spacing,
    data,
  }));
}

/** A record in a container. */
export const item = (prefab, stack) => ({ prefab, data: stack && { stackable: { stack } } });

/** A `sky` for `saveTable`: dusk of a dry day in the middle of summer. */
export const SKY = {
  clock: {
    cycles: 41,
    phase: "dusk",
    segs: { day: 11, dusk: 1, night: 4 },
    totaltimeinphase: 30,
    remainingtimeinphase: 20,
  },
  seasons: { season: "summer", totaldaysinseason: 15, remainingdaysinseason: 9, elapseddaysinseason: 6 },
  worldtemperature: { noisetime: 20_000 },
  weather: {
    moisture: 500,
    moisturefloor: 100,
    moistureceil: 9000,
    peakprecipitationrate: 1,
    preciptype: "none",
    wetness: 0,
    snowlevel: 0,
    nextlightningtime: 12,
  },
};

const bundle = (...items) => ({ prefab: "bundle", data: { unwrappable: { items } } });
const at = (x, z, data) => [{ x, z, data }];

/** A small save with something in every place that the reader looks at. */
export const RICH_TABLE = saveTable(
  {
    treasurechest: rows([0, 0], [3, 1], 2, {
      container: { items: [item("log", 20), bundle(bundle(item("rope", 3)))] },
    }),
    firesuppressor: at(1, 4, { fueled: { fuel: 30.5 }, machine: { ison: false } }),
    grass: at(-3, 1e-7, {
      witherable: { withered: true, protect_time_remaining: 12 },
      pickable: { protected_cycles: 1 },
    }),
    evergreen: at(5, 5, { stump: true, growable: { stage: 3 } }),
    moon_tree: at(9, 5, { size: "tall" }),
    icebox: at(0, -3, { burnt: false }),
    homesign: at(2, 2),
    wall_wood: at(7, 0, { health: { health: 50 } }),
    lightning_rod: at(-5, 0, { chargeleft: 2.5 }),
    mast: at(-5, 5, { lightningrod: true }),
    meatrack: at(-5, -5, { dryer: { product: "meat_dried" } }),
    cookpot: at(4, -4, { stewer: { product: "meatballs", chef_id: SECRETS[0] } }),
    fast_farmplot: at(8, -8, { grower: { crops: [{ data: { crop: { prefab: "corn", matured: true } } }] } }),
    sewing_mannequin: at(0, 7, { inventory: { items: [item("twigs")], equip: { head: item("strawhat") } } }),
    deerclopseyeball_sentryward: at(40, 0, { inventoryitemholder: { item: item("deerclops_eyeball") } }),
    gunpowder: at(3, 3, { stackable: { stack: 2 } }),
  },
  {
    size: 3,
    sky: { ...SKY, seasons: { ...SKY.seasons, lengths: { autumn: 20, winter: 9, spring: 0, summer: 15 } } },
    hounded: { attackplanned: true, timetoattack: 900, warnduration: 60 },
    overrides: { wildfires: "often", original: { day: "longday" } },
    nodes: [
      {
        tags: ["sandstorm"],
        poly: [
          [-9, 1],
          [-4, 1],
          [-4, 9],
        ],
      },
    ],
    mods: { "workshop-1": { active: true } },
  },
);
