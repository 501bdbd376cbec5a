import { hearthDesignOf } from "../../catalog/hearths.js";
import { isFood, isTree, kindOf } from "../../catalog/questions.js";
import {
  BARK,
  BLUE,
  BRASS,
  CREAM,
  ICE,
  LEAF,
  ORANGE,
  PINK,
  PLANK,
  PLUM,
  RED,
  SOOT,
  STONE,
  STRAW,
  TEAL,
  WOOD,
} from "./colour.js";
import { snowball, sporeCloud } from "./effects.js";
import { gnaw, PLAYER_COLOURS, wanderer } from "./figures.js";
import * as hearths from "./hearths.js";
import * as items from "./items.js";
import { type Art, ruinable, scaled } from "./pen.js";
import * as plants from "./plants.js";
import * as built from "./structures.js";
import * as trees from "./trees.js";

/** The first rule whose pattern is found in a prefab's name gives its art. */
type Rules = readonly (readonly [RegExp, Art])[];

const SPECIAL: ReadonlyMap<string, Art> = new Map([
  ["quagmire_campfire", hearths.quagmireCampfire],
  ["coldfire", hearths.coldfire],
  ["coldfirepit", hearths.coldfirepit],
  ["portablefirepit_item", hearths.packedPit],
  ["firesuppressor", hearths.flingomatic],
  ["player", wanderer(PLAYER_COLOURS[0])],
  ["gnaw", gnaw("hungry")],
  ["sporecloud", sporeCloud],
  ["snowball", snowball],
]);

/** For a hearth that has no picture of its own. */
const PLAIN_HEARTHS = { once: hearths.campfire, pit: hearths.firepit, portable: hearths.portablefirepit };

/** Festive trees are structures, but look like the trees that they were. */
const POTTED_TREE = /^winter_.*tree$/;

const TREES: Rules = [
  [/stump/, trees.stump],
  [/sparse/, trees.conifer(0x4c6e50, 0.72)],
  [/evergreen|^winter_tree$/, trees.conifer()],
  [/deciduous/, trees.birch],
  [/twiggy/, trees.bareTree(WOOD, 0x9ab04e)],
  [/palm|banana/, trees.palm],
  [/mushtree_(small|moon)/, scaled(plants.mushroom(TEAL), 3.2)],
  [/mushtree_medium/, scaled(plants.mushroom(RED), 3.6)],
  [/mushtree/, scaled(plants.mushroom(BLUE), 4)],
  [/driftwood/, scaled(trees.bareTree(0xc4b8a8), 0.6)],
  [/marsh|living/, trees.bareTree(0x54404c)],
  [/moon/, trees.broadleaf(0x9cc8cc)],
  [/./, trees.broadleaf(0x4d8c50)],
];

const STANDING: Rules = [
  [/sapling/, plants.sapling],
  [/grass$/, plants.grass],
  [/reeds|monkeytail|marsh_plant/, plants.reeds],
  [/berrybush_juicy/, plants.bush(0x5c9a68, 0xf0587c)],
  [/berrybush/, plants.bush(0x3f8050, 0xe23c3c)],
  [/marsh_bush|tumbleweed|ivy|nest/, plants.thorns],
  [/bush|banana/, plants.bush(LEAF, STRAW)],
  [/red_mushroom/, plants.mushroom(RED)],
  [/green_mushroom/, plants.mushroom(LEAF)],
  [/blue_mushroom|spore/, plants.mushroom(BLUE)],
  [/cactus/, plants.cactus],
  [/rose|lureplant/, plants.flower(RED)],
  [/evil/, plants.flower(PLUM)],
  [/flower_cave|light.*(flower|plant)|bulb|forgetme/, plants.flower(ICE)],
  [/flower/, plants.flower(0xfbe3e6)],
  [/carrot|pumpkin/, plants.crop(ORANGE)],
  [/tomato|pepper|pomegranate/, plants.crop(RED)],
  [/farm_plant|plant_normal|planted/, plants.crop(STRAW)],
  [/fern|lichen|succulent|weed|algae|vine|waterplant|berry/, plants.fern(0x4f9a6c)],
  [/chest/, built.chest],
  [/cookpot|_pot|spicer|blender/, built.crockPot],
  [/researchlab$/, built.machine(WOOD)],
  [/researchlab2/, built.machine(TEAL)],
  [/researchlab/, built.machine(PLUM)],
  [/winona|machine|prototyper|pump|winch|cannon|magnet|rotator|plow|trawler|wheel/, built.machine(STONE)],
  [/siesta|portabletent/, built.tent(TEAL)],
  [/tent/, built.tent(RED)],
  [/meatrack/, built.dryingRack],
  [/rabbithouse/, built.house(ORANGE, LEAF)],
  [/merm(house|watch|_)/, built.house(0x8a9484, 0x4c6a6c)],
  [/house|hut|shop/, built.house(PLANK, 0xb5493f)],
  [/wall_hay/, built.hayWall],
  [/wall|bumper/, built.palisade],
  [/fence/, built.fence],
  [/beebox/, built.beeBox],
  [/sign/, built.signpost],
  [/farm|compost/, built.farmPlot],
  [/table|desk|carpentry|tackle/, built.table],
  [/chair|stool|throne/, built.chair],
  [/wardrobe|bookstation/, built.cupboard],
  [/mast|flag|banner/, built.mast],
  [/lamp|light|lantern|sentry/, built.lamp],
  [/ometer|scale/, built.gauge],
  [/scarecrow|statue|mannequin|head$|punching/, built.effigy],
  [/shrine|sisturn/, built.shrine],
  [/spiderden/, built.den(0xe4dfe0)],
  [/den$/, built.den(WOOD)],
  [/carnival|yot/, built.stall],
  [/fragment/, items.boards],
];

const CARRIED: Rules = [
  [/^ash$/, items.ash],
  [/^log$/, items.logItem(WOOD)],
  [/_log$|livinglog/, items.logItem(0xa89888)],
  [/^twigs|^dug_(sapling|marsh)|_root$/, items.twigs],
  [/cutgrass|dug_grass|_straw/, items.sheaf(STRAW)],
  [/cutreeds|^kelp|^asparagus(_o|$)|^dug_/, items.sheaf(LEAF)],
  [/^boards|boatpatch/, items.boards],
  [/charcoal/, items.lumps(SOOT)],
  [/nitre/, items.lumps(0xe8dc9c)],
  [/^rope$/, items.rope],
  [/_item$|_kit|bundle|gift|container/, items.parcel],
  [/^turf/, items.sod],
  [/seed|crumbs/, items.seeds],
  [/cone|acorn|_nut$/, items.cone],
  [/^book|cookbook|journal/, items.book],
  [/papyrus|paper|print|sketch|scroll|_note$|page|card$|playbill|map$|battlesong|plans|ticket|pattern/, items.paper],
  [/elixir|potion|syrup|juice$|tea$|drink/, items.bottle],
  [/hat$/, items.hat],
  [/armor|costume|vest/, items.garment],
  [/oar|stick$(?<!drumstick)|slingshot|cutless|carver|umbrella|tool|pencil/, items.tool],
  [/ornament|lantern|bulb$|^decor/, items.bauble],
  [/feather|wings/, items.frond(0x5c78a8)],
  [/petals|flower$|blossom|rose$/, items.frond(PINK)],
  [/foliage|weed|nettles|forgetme|succulent/, items.frond(LEAF)],
  [/poop|guano|compost|spoiled|rotten|goop/, items.fluff(BARK)],
  [/nightmarefuel|horrorfuel/, items.fluff(0x46284e)],
  [/wool|hair|fur|tail$|pillow|pelt|^spore/, items.fluff(0xcdb59a)],
  [/^red_cap/, plants.mushroom(RED)],
  [/^green_cap/, plants.mushroom(LEAF)],
  [/_cap$/, plants.mushroom(BLUE)],
  [/^berries/, items.berries(0xe23c3c)],
  [/^fig$|wormlight|ancientfruit/, items.berries(PLUM)],
  [/^carrot/, items.root(ORANGE)],
  [/^(corn|cave_banana|mandrake)(_|$)/, items.root(STRAW)],
  [/^pepper(_|$)/, items.root(RED)],
  [/^eggplant/, items.root(PLUM)],
  [/^pumpkin(_|$)/, items.fruit(ORANGE)],
  [/^(tomato|pomegranate|dragonfruit)/, items.fruit(RED)],
  [/^(watermelon(_|$)|durian|rock_avocado)/, items.fruit(LEAF)],
  [/^(potato|onion|garlic)(_|$)/, items.fruit(0xe0c898)],
  [/egg$/, items.egg],
  [/^(pond|ocean)?(fish|eel)(meat|_|$)|wobster|herring/, items.fish],
  [/monstermeat/, items.meat(PLUM)],
  [/meat$|drumstick|legs$|^trunk|^bat(wing|nose)/, items.meat(0xdc5a5e)],
  [/meat|stew|chili|ham$|turkey|kabob/, items.dish(0xa8502e)],
  [/salad|guacamole|ratatouille|leaf|veg/, items.dish(0x86b450)],
  [/jam|berry|fruit|jelly|taffy/, items.dish(0xd04868)],
  [/cream|pie$|cake|cookie/, items.dish(CREAM)],
];

const MEAL = items.dish(BRASS);
const SHRUB = plants.fern(LEAF);
const COOKED = /^cooked|_cooked/;

/** Gives the same result for the same key each time, so that a picture is baked once. */
function shared<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const result = results.get(key) ?? make(key);
    results.set(key, result);
    return result;
  };
}

const roast = shared(items.cooked);
const building = shared(ruinable);

const match = (rules: Rules, name: string) => rules.find(([pattern]) => pattern.test(name))?.[1];

function carried(prefab: string): Art {
  const raw = prefab.replace(COOKED, "");
  const art = match(CARRIED, raw) ?? (isFood(prefab) ? MEAL : items.pouch);
  return raw === prefab ? art : roast(art);
}

/** How a prefab is drawn. Prefabs that look alike share one `art`, and so one texture. */
export interface Costume {
  readonly art: Art;
  /** How the picture moves and casts its shade. */
  readonly kind: "special" | "tree" | "plant" | "item" | "built";
  readonly size: number;
}

function choose(prefab: string): Costume {
  const hearth = hearthDesignOf(prefab);
  const special = SPECIAL.get(prefab) ?? (hearth && PLAIN_HEARTHS[hearth.kind]);
  if (special) return { art: special, kind: "special", size: 1 };
  const kind = kindOf(prefab);
  if (kind === "item") return { art: carried(prefab), kind: "item", size: prefab.includes("oversized") ? 1.8 : 1 };
  const tree = (isTree(prefab) || POTTED_TREE.test(prefab)) && match(TREES, prefab);
  if (tree) {
    const size = /_short|^winter/.test(prefab) ? 0.72 : prefab.endsWith("_tall") ? 1.18 : 1;
    return { art: tree, kind: tree === trees.stump ? "built" : "tree", size };
  }
  const art = match(STANDING, prefab);
  return kind === "plant"
    ? { art: art ?? SHRUB, kind: "plant", size: 1 }
    : { art: building(art ?? built.crate), kind: "built", size: 1 };
}

/** Any name gets something: a prefab of your own is a crate unless its name suggests better. */
export const costumeFor = shared(choose);
