import { hearthDesignOf } from "../../catalog/hearths.js";
import { nameInGame } from "../../catalog/names.js";
import { isBuilt, isFood, isGameThing, isTree, kindOf } from "../../catalog/questions.js";
import {
  BARK,
  BLUE,
  BRASS,
  CREAM,
  GOLD,
  ICE,
  IRON,
  LEAF,
  MOON,
  ORANGE,
  PINK,
  PLANK,
  PLUM,
  RED,
  SNOW,
  SOOT,
  STEEL,
  STONE,
  STRAW,
  TEAL,
  WATER,
  WOOD,
} from "./colour.js";
import * as creatures from "./creatures.js";
import { flame, snowball, sporeCloud } from "./effects.js";
import * as equipment from "./equipment.js";
import { gnaw, PLAYER_COLOURS, wanderer } from "./figures.js";
import * as gardens from "./gardens.js";
import { LOOSE_GEAR } from "./gear.js";
import * as hearths from "./hearths.js";
import * as items from "./items.js";
import * as kitchen from "./kitchen.js";
import * as landscape from "./landscape.js";
import * as materials from "./materials.js";
import { type Art, ruinable, scaled } from "./pen.js";
import * as plants from "./plants.js";
import { banana, PRODUCE } from "./produce.js";
import * as seafaring from "./seafaring.js";
import * as stations from "./stations.js";
import * as storage from "./storage.js";
import * as built from "./structures.js";
import * as trees from "./trees.js";
import * as walls from "./walls.js";

/** The first rule whose pattern is found in a prefab's name gives its art. */
type Rules = readonly (readonly [RegExp, Art])[];

const SPECIAL: ReadonlyMap<string, Art> = new Map([
  ["quagmire_campfire", hearths.quagmireCampfire],
  ["coldfire", hearths.coldfire],
  ["coldfirepit", hearths.coldfirepit],
  ["portablefirepit_item", hearths.packedPit],
  ["firesuppressor", hearths.flingomatic],
  ["player", wanderer(PLAYER_COLOURS[0])],
  ["resident", wanderer(STONE)],
  ["houndfire", scaled(flame(false, 0), 0.5)],
  ["gnaw", gnaw("hungry")],
  ["sporecloud", sporeCloud],
  ["snowball", snowball],
  ["obstacle", landscape.boulder(STONE)],
]);

/** For a hearth that has no picture of its own. */
const PLAIN_HEARTHS = { once: hearths.campfire, pit: hearths.firepit, portable: hearths.portablefirepit };

/** Festive trees are structures, but look like the trees that they were. */
const POTTED_TREE = /^winter_.+tree$/;

const TREES: Rules = [
  [/stump/, trees.stump],
  [/sparse/, trees.conifer(0x566c38, 0.72)],
  [/evergreen/, trees.conifer()],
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

const PLANTS: Rules = [
  ...[...PRODUCE].map(([name, art]) => [new RegExp(`^farm_plant_${name}`), plants.farmPlant(art)] as const),
  [/._sapling/, plants.seedling],
  [/sapling_moon/, (pen) => pen.stained(MOON, 0.5, () => plants.sapling(pen))],
  [/sapling/, plants.sapling],
  [/grass$/, plants.grass],
  [/reeds|monkeytail|marsh_plant/, plants.reeds],
  [/berrybush_juicy/, plants.bush(0x9cb850, 0xe0307c)],
  [/berrybush/, plants.bush(0x3f8050, 0xe23c3c)],
  [/tumbleweed/, plants.tumbleweed],
  [/kelp|waterplant/, plants.kelp],
  [/eyeplant|lureplant/, plants.eyePlant],
  [/succulent/, plants.succulent],
  [/avocado/, plants.bush(0x6c8468, STONE)],
  [/marbleshrub/, plants.bush(0xc8c4d0, SNOW)],
  [/wormlight/, plants.crop(BLUE)],
  [/marsh_bush|ivy|nest/, plants.thorns],
  [/bush|banana/, plants.bush(LEAF, STRAW)],
  [/red_mushroom/, plants.mushroom(RED)],
  [/green_mushroom/, plants.mushroom(LEAF)],
  [/blue_mushroom|spore/, plants.mushroom(BLUE)],
  [/cactus/, plants.cactus],
  [/rose|nettle/, plants.flower(RED)],
  [/evil/, plants.flower(PLUM)],
  [/flower_cave|light.*(flower|plant)|bulb|forgetme/, plants.flower(ICE)],
  [/flower/, plants.flower(0xfbe3e6)],
  [/carr[oa]t/, plants.crop(ORANGE)],
  [/farm_plant|plant_normal|planted/, plants.crop(STRAW)],
  [/fern|lichen|weed|algae|vine|berry/, plants.fern(0x4f9a6c)],
];

const BUILDINGS: Rules = [
  [/wall_hay/, walls.hayWall],
  [/wall_stone/, walls.stoneWall],
  [/wall_moonrock/, walls.moonWall],
  [/wall_ruins/, walls.ancientWall],
  [/wall_dreadstone/, walls.dreadWall],
  [/wall_scrap|fence_junk/, walls.scrapWall],
  [/wall|bumper/, walls.palisade],
  [/_gate$/, walls.gate],
  [/fence_electric/, walls.electricFence],
  [/fence/, walls.fence],
  [/dragonflychest/, storage.scaledChest],
  [/(pandoras|minotaur|terrarium|magician_|sacred_)chest/, storage.ornateChest],
  [/chest/, storage.chest],
  [/icebox/, storage.iceBox],
  [/saltbox/, storage.saltBox],
  [/fish_box/, storage.fishBin],
  [/bookstation/, storage.bookcase],
  [/wardrobe/, storage.cupboard],
  [/succulent_potted/, gardens.potted(0xcf6c44, plants.succulent)],
  [/pottedfern|decor_plant/, gardens.potted(BLUE, plants.fern(LEAF))],
  [/^winter_tree$/, gardens.festiveTree],
  [/mushroom_farm/, gardens.mushroomPlanter],
  [/fast_farmplot/, gardens.improvedFarm],
  [/farmplot/, gardens.farmPlot],
  [/compost/, gardens.compostBin],
  [/saltlick/, gardens.saltLick],
  [/beebox/, gardens.beeBox],
  [/portablecookpot/, kitchen.portablePot],
  [/cookpot|_pot(_|$)/, kitchen.crockPot],
  [/spicer/, kitchen.spicer],
  [/blender/, kitchen.grinder],
  [/furnace|oven|forge/, kitchen.furnace],
  [/meatrack/, kitchen.dryingRack],
  [/birdcage/, kitchen.birdcage],
  [/researchlab$/, stations.machine(WOOD)],
  [/researchlab2/, stations.alchemyEngine],
  [/researchlab3/, stations.shadowMachine],
  [/researchlab4/, stations.hatMachine],
  [/lightning_rod/, stations.lightningRod],
  [/rainometer/, stations.rainGauge],
  [/ometer/, stations.gauge],
  [/sculptingtable/, stations.pottersWheel],
  [/seafaring_prototyper/, stations.thinkTank],
  [/cartographydesk/, stations.mapDesk],
  [/tacklestation/, stations.tackleStand],
  [/scale(_|$)/, stations.fishScale],
  [/moondial/, stations.moonDial],
  [/deerclopseyeball/, stations.crystalEye],
  [/eyeturret|sentry/, stations.eyeTurret],
  [/battery/, stations.generator],
  [/catapult/, stations.catapult],
  [/mast_malbatross/, seafaring.wingedSail],
  [/^mast/, seafaring.mast],
  [/flag|banner/, seafaring.pirateFlag],
  [/dock_woodposts/, seafaring.piling],
  [/cannon/, seafaring.cannon],
  [/anchor/, seafaring.anchor],
  [/steeringwheel|rotator/, seafaring.helm],
  [/fragment/, items.boards],
  [/carnival/, built.stall],
  [
    /winona|machine|_lab$|prototyper|pump|winch|magnet|plow|trawler|wx78|resonator|device|robot|gym$/,
    stations.machine(STONE),
  ],
  [/siesta/, built.leanTo],
  [/portabletent/, built.tent(TEAL)],
  [/tent$/, built.tent(RED)],
  [/rabbithouse/, built.hutch],
  [/merm(house|watch|_)/, built.house(0x8a9484, 0x4c6a6c)],
  [/pighouse/, built.house(PLANK, 0xb5493f)],
  [/house|hut|shop/, built.house(0xc4b8a8, STRAW)],
  [/homesign/, built.boardSign],
  [/minisign/, built.miniSign],
  [/sign/, built.signpost],
  [/table|desk|carpentry|station|lecturn|groomer/, built.table],
  [/chair|stool|throne/, built.chair],
  [/mushroom_light2/, built.glowcap],
  [/mushroom_light/, built.mushlight],
  [/nightlight/, built.nightLight],
  [/lamp|light(?!ning)|lantern|torch/, built.lamp],
  [/mannequin|punching/, built.mannequin],
  [/scarecrow|resurrectionstatue|head$/, built.effigy],
  [/statue|sculpture|gargoyle|marbletree/, built.statue],
  [/pillar|sanityrock/, built.pillar],
  [/portal(?!_debris)|telebase/, built.portal],
  [/shrine|sisturn|altar|tabernacle/, built.shrine],
  [/spiderden/, built.den(0xe4dfe0)],
  [/den$|houndmound|walrus_camp/, built.den(WOOD)],
  [/^yot/, built.stall],
];

const LANDSCAPE: Rules = [
  [/wasphive/, landscape.hive(0xc8603c)],
  [/hive/, landscape.hive(STRAW)],
  [/saltstack/, landscape.spire(0xf0e4e0)],
  [/stack|petrified|stalagmite/, landscape.spire(0x847c8c)],
  [/rock_ice|_ice_|iceberg/, landscape.boulder(ICE)],
  [/moonglass/, landscape.boulder(0x8ce0b8)],
  [/rock_moon|moonrock/, landscape.boulder(MOON)],
  [/^rock2/, landscape.boulder(STONE, GOLD)],
  [/^rock1/, landscape.boulder(STONE, CREAM)],
  [/hole|hill|fissure|^mound|entrance|cave$/, landscape.burrow],
  [/grave/, landscape.grave],
  [/bone|skeleton|corpse/, landscape.bones],
  [/nest|bush|vine/, plants.thorns],
  [/walkingplank|debris|junk/, items.boards],
  [/^trap_/, equipment.trap],
  [/pigking|monkeyqueen/, scaled(creatures.villager(PINK), 2)],
  [/egg$/, scaled(items.egg, 2.4)],
];

/** What lies flat on the ground. */
const FLATS: Rules = [
  [/^boat_(grass|otterden)$/, seafaring.boat(STRAW)],
  [/^(boat|boat_pirate|boat_ancient|dragonboat_body)$/, seafaring.boat(PLANK)],
  [/^(burnt|scorched)ground/, landscape.scorchMark],
  [/^farm_soil$/, landscape.tilledSoil],
  [/^lava_pond$/, landscape.pond(ORANGE)],
  [/^(pond|pond_mos|pond_cave|oasislake|hotspring)$/, landscape.pond(WATER)],
];

const CREATURES: Rules = [
  [/firehound/, creatures.hound(RED)],
  [/icehound/, creatures.hound(0x7cb8e8)],
  [/hound|warg/, creatures.hound(IRON)],
  [/^pig/, creatures.villager(PINK)],
  [/bunnyman/, creatures.villager(SNOW)],
  [/merm/, creatures.villager(0x6c9c74)],
  [/spider/, creatures.spider],
  [/tentacle/, creatures.tentacle],
  [/fish|wobster|cookiecutter|shark/, items.fish],
  [/bird|buzzard|penguin|perd|moose|mossling|crow|^bat$/, creatures.bird],
  [/^leif/, trees.conifer()],
  [/goat|deer/, creatures.beast(0xc8c4d0)],
];

const CARRIED: Rules = [
  [/blueprint/, materials.blueprint],
  [/sketch/, items.paper],
  [/^chesspiece|^sculpture/, scaled(built.statue, 0.5)],
  [/^bullkelp/, items.sheaf(0x6c7c38)],
  [/shell(_|$)|_shellpieces/, materials.fang(PINK)],
  [/^ash$/, items.ash],
  [/^rocks$|^cannonball/, items.lumps(STONE)],
  [/goldnugget/, materials.nugget],
  [/^flint/, materials.flint],
  [/^cutstone/, materials.block(STONE)],
  [/^marble$/, materials.block(0xece4ec)],
  [/^thulecite(_pieces)?$/, materials.block(0xd8963c)],
  [/^dreadstone$/, materials.shards(SOOT)],
  [/^ice$/, materials.shards(ICE)],
  [/^saltrock/, materials.shards(0xf8e0dc)],
  [/^moonglass(_charged)?$/, materials.shards(0x8ce0b8)],
  [/^moonrock|mooneye/, materials.moonRock],
  [/^redgem/, materials.gem(RED)],
  [/^bluegem/, materials.gem(BLUE)],
  [/^purplegem/, materials.gem(0xa850d0)],
  [/^greengem/, materials.gem(0x48b860)],
  [/^orangegem/, materials.gem(ORANGE)],
  [/gem$/, materials.gem(GOLD)],
  [/^gears|wagpunk_bits/, materials.gears],
  [/transistor|module/, materials.doodad],
  [/^silk|^sewing/, materials.silk],
  [/pigskin/, materials.hide(PINK)],
  [/dragon_scales/, materials.hide(0x54a060)],
  [/_skin$|spots$/, materials.hide(PLUM)],
  [/stinger/, materials.fang(SOOT)],
  [/tooth$|horn$|tusk|antler/, materials.fang(CREAM)],
  [/bone(shard)?$|fossil/, landscape.bones],
  [/^honey$|royal_jelly/, materials.honey],
  [/honeycomb|beeswax/, materials.honeycomb],
  [/poop|fertilizer/, materials.manure(BARK)],
  [/guano/, materials.manure(0xdcd8d0)],
  [/nightmarefuel|horrorfuel/, materials.nightmareFuel],
  [/gunpowder/, materials.gunpowder],
  [/gland|sack$|slime|glommerfuel/, items.fluff(PINK)],
  [/snowball/, items.fluff(SNOW)],
  [/goldenpickaxe/, equipment.pickaxe(GOLD)],
  [/pickaxe/, equipment.pickaxe(STEEL)],
  [/goldenaxe/, equipment.axe(GOLD)],
  [/axe$|^lucy/, equipment.axe(STEEL)],
  [/goldenshovel/, equipment.shovel(GOLD)],
  [/shovel|_hoe$/, equipment.shovel(STEEL)],
  [/hammer/, equipment.hammer],
  [/pitchfork|trident/, equipment.pitchfork],
  [/spear|spike$|sword|cutter$|dart/, equipment.spear],
  [/firestaff/, equipment.staff(RED)],
  [/icestaff/, equipment.staff(BLUE)],
  [/staff|^cane$/, equipment.staff(GOLD)],
  [/torch$|^lighter/, equipment.torch],
  [/bugnet/, equipment.net],
  [/fishing/, equipment.fishingRod],
  [/backpack|piggyback|icepack/, equipment.backpack],
  [/^(bird)?trap/, equipment.trap],
  [/grass_umbrella/, equipment.umbrella(PINK)],
  [/umbrella/, equipment.umbrella(PLUM)],
  [/amulet/, equipment.amulet],
  [/^(rabbit|mole|carrat)$/, creatures.rabbit],
  [/^(bee|butterfly|moonbutterfly)$/, creatures.insect(GOLD)],
  [/^(killerbee|mosquito)$/, creatures.insect(RED)],
  [/^spider(_[a-z]+)?$/, creatures.spider],
  [/^(crow|robin|robin_winter|canary|puffin)$/, creatures.bird],
  [/fireflies/, creatures.fireflies],
  [/^livinglog/, items.logItem(0x74506c)],
  [/^log$/, items.logItem(WOOD)],
  [/_log$/, items.logItem(0xa89888)],
  [/^twigs|^dug_(sapling|marsh)|_root$/, items.twigs],
  [/cutgrass|dug_grass|_straw/, items.sheaf(STRAW)],
  [/cutreeds|^kelp|^dug_/, items.sheaf(LEAF)],
  [/^boards|boatpatch/, items.boards],
  [/charcoal/, items.lumps(SOOT)],
  [/nitre/, items.lumps(0xe8dc9c)],
  [/^rope$/, items.rope],
  [/_item$|_kit|bundle|gift|container/, items.parcel],
  [/^turf_dragonfly/, items.sod(0x9c4040)],
  [/^turf/, items.sod(LEAF)],
  [/seed|crumbs/, items.seeds],
  [/cone|acorn|_nut$/, items.cone],
  [/^book|cookbook|journal/, items.book],
  [/papyrus|paper|scroll|_note$|page|card$|playbill|map$|battlesong|plans|ticket|pattern/, items.paper],
  [/bottle|elixir|potion|syrup|juice$|tea$|drink/, items.bottle],
  [/hat$/, items.hat],
  [/armor|costume|vest/, items.garment],
  [/oar|stick$(?<!drumstick)|slingshot|cutless|carver|tool|pencil/, items.tool],
  [/ornament|lantern|bulb$|^decor/, items.bauble],
  [/feather|wings/, items.frond(0x5c78a8)],
  [/petals|flower$|blossom|rose$/, items.frond(PINK)],
  [/foliage|weed|nettles|forgetme|succulent/, items.frond(LEAF)],
  [/compost|spoiled|rotten|goop/, items.fluff(0x6c7040)],
  [/wool|hair|fur|tail$|pillow|pelt|^spore/, items.fluff(0xcdb59a)],
  [/^red_cap/, plants.mushroom(RED)],
  [/^green_cap/, plants.mushroom(LEAF)],
  [/_cap$/, plants.mushroom(BLUE)],
  [/^berries/, items.berries(0xe23c3c)],
  [/^fig$|wormlight|ancientfruit/, items.berries(PLUM)],
  ...[...PRODUCE].map(([name, art]) => [new RegExp(`^${name}(_oversized|$)`), art] as const),
  [/^cave_banana/, banana],
  [/^mandrake$/, items.root(STRAW)],
  [/^rock_avocado/, items.fruit(0x6c8468)],
  [/egg$/, items.egg],
  [/^(pond|ocean)?(fish|eel)(meat|_|$)|wobster|herring/, items.fish],
  [/monstermeat/, items.meat(PLUM)],
  [/meat$|drumstick|legs$|^trunk|^bat(wing|nose)/, items.meat(0xdc5a5e)],
  [/meat|stew|chili|ham$|turkey|kabob/, items.dish(0xa8502e)],
  [/salad|guacamole|ratatouille|leaf|veg/, items.dish(0x86b450)],
  [/jam|berry|fruit|jelly|taffy/, items.dish(0xd04868)],
  [/cream|pie$|cake|cookie/, items.dish(CREAM)],
];

const HIDDEN: Costume = { art: landscape.faintRing, kind: "flat", size: 1 };
const MEAL = items.dish(BRASS);
const SHRUB = plants.fern(LEAF);
const BEAST = creatures.beast(WOOD);
const ROCK = landscape.boulder(STONE);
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
  const art = LOOSE_GEAR.get(raw) ?? match(CARRIED, raw) ?? (isFood(prefab) ? MEAL : items.pouch);
  return raw === prefab ? art : roast(art);
}

/** How a prefab is drawn. Prefabs that look alike share one `art`, and so one texture. */
export interface Costume {
  readonly art: Art;
  /** How the picture moves and casts its shade. A `flat` one, such as a boat, is drawn under all the others. */
  readonly kind: "special" | "tree" | "plant" | "item" | "built" | "flat";
  readonly size: number;
}

const standing = (art: Art): Costume => ({ art: building(art), kind: "built", size: 1 });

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
  const flat = match(FLATS, prefab);
  if (flat) return { art: flat, kind: "flat", size: 1 };
  if (kind === "plant") return { art: match(PLANTS, prefab) ?? SHRUB, kind: "plant", size: 1 };
  if (kind === "creature") return { art: match(CREATURES, prefab) ?? BEAST, kind: "built", size: 1 };
  const art = match(BUILDINGS, prefab) ?? match(LANDSCAPE, prefab);
  if (!isGameThing(prefab)) return standing(art ?? match(PLANTS, prefab) ?? storage.crate);
  if (kind !== "other" || isBuilt(prefab)) return standing(art ?? storage.crate);
  const isHidden = nameInGame(prefab) === undefined && (!art || /spawn|herd|marker/.test(prefab));
  return isHidden ? HIDDEN : standing(art ?? ROCK);
}

/** Any name gets something: a prefab of your own is a crate unless its name suggests better. */
export const costumeFor = shared(choose);
