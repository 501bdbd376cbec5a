const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** What players build that is not in the catalog, with the names that they see. */
export const UNLISTED_STRUCTURES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    birdcage: "Birdcage",
    deerclopseyeball_sentryward: "Ice Crystaleyezer",
    dragonflychest: "Scaled Chest",
    dragonflyfurnace: "Scaled Furnace",
    eyeturret: "Houndius Shootius",
    fish_box: "Tin Fishin' Bin",
    icebox: "Ice Box",
    lightning_rod: "Lightning Rod",
    lunar_forge: "Brightsmithy",
    madscience_lab: "Mad Scientist Lab",
    moondial: "Moon Dial",
    nightlight: "Night Light",
    saltbox: "Salt Box",
    shadow_forge: "Shadowcraft Plinth",
    support_pillar: "Support Pillar",
    telebase: "Telelocator Focus",
    townportal: "The Lazy Deserter",
    turfcraftingstation: "Terra Firma Tamper",
  }),
);

export const UNBURNABLE_WALLS = names("wall_dreadstone wall_moonrock wall_ruins wall_scrap wall_stone");

/** Tagged `structure`, but made by the world and never by a player. */
export const WILD_STRUCTURES = names(`
  archive_cookpot catcoonden gingerbreadhouse hermitcrab_teashop meatrack_hermit_multi mermhead mermhouse monkeyhut
  pighead pirate_flag_pole spiderden spiderden_2 spiderden_3 terrariumchest
`);

/** Made by both: they belong to a base that they adjoin, but a village of them is not one. */
export const DWELLINGS = names("pighouse rabbithouse");

const CREATURES = names(`
  antlion babybeefalo bat bearger bee beefalo beeguard beequeen birchnutdrake bishop bunnyman butterfly buzzard canary
  carrat catcoon chester cookiecutter crabking crawlinghorror crow deer deerclops dragonfly eyeplant firehound frog
  fruitdragon fruitfly friendlyfruitfly gingerbreadpig glommer gnarwail grassgator grassgekko hermitcrab hound hutch
  icehound killerbee klaus knight koalefant_summer koalefant_winter krampus leif leif_sparse lightcrab lightninggoat
  little_walrus malbatross merm mermguard mole monkey monkeyqueen moose mosquito mossling otter penguin perd pigguard
  pigking pigman powder_monkey prime_mate puffin rabbit robin robin_winter rocky rook shark slurper slurtle smallbird
  smallghost snurtle spat spider spiderqueen squid stageusher tallbird teenbird tentacle terrorbeak walrus
  wanderingtrader warg wobysmall worm
`);

const SCENERY = names(`
  ancient_altar balatro_machine batcave beebox_hermit beequeenhive beequeenhivegrown boat burnt_marsh_bush burntground
  cavein_boulder critterlab dead_sea_bones dirtpile dock_woodposts farm_plant_dragonfruit farm_soil gravestone
  hedgehound_bush hotspring houndbone houndmound icefishing_hole insanityrock junk_pile junk_pile_big klaus_sack
  lava_pond marblepillar marbleshrub marbletree meatrack_hermit minotaurchest molehill monkeypillar moonbase
  moonrock_pieces moonspiderden moose_nesting_ground mooseegg mound oasislake oceanvine_deco oceanwhirlbigportal
  pandoraschest pond pond_cave pond_mos rabbithole rabbitkinghorn_container resurrectionstone rock1 rock2
  rock_flintless rock_flintless_low rock_flintless_med rock_ice rock_moon rock_moon_shell rock_petrified_tree saltstack
  sanityrock scorched_skeleton scorchedground seastack shadow_container sharkboi_ice_hazard skeleton skeleton_player
  spiderhole stafflight stalagmite statue_marble statueglommer statueharp statuemaxwell trap_starfish
  underwater_salvageable wake_small walrus_camp wormhole
`);

const ITEMS = names(`
  amulet armor_sanity armordragonfly armormarble armorruins armorskeleton armorsnurtleshell axe batbat bearger_fur
  beef_bell beehat beefalohat birdtrap blowdart_pipe blueamulet boneshard brush bugnet cane catcoonhat chester_eyebone
  compass cookiecuttershell coontail cutstone deerclops_eyeball dragon_scales dug_trap_starfish earmuffshat
  eyebrellahat eyemaskhat farm_hoe fence_rotator fertilizer firestaff fishingrod flint flotationcushion footballhat
  fossil_piece gears glommerflower goldenaxe goldenpickaxe goldenshovel goldnugget greenamulet greenstaff hambat hammer
  healingsalve heatrock hivehat honey honeycomb horn houndstooth ice icepack icestaff krampus_sack lantern
  lightninggoathorn marble messagebottle messagebottleempty minerhat molehat moonglassaxe moonrockidol moonrocknugget
  moonrockseed nightmarefuel nightsword nitre oceanfishingrod onemanband opalstaff orangeamulet orangestaff panflute
  pickaxe piggyback pigskin pitchfork plantregistryhat playing_card purpleamulet razor rock_avocado_fruit rocks ruins_bat
  ruinshat saddlehorn saltrock sewing_kit shovel silk skeletonhat slurtle_shellpieces snowball_item spear
  spear_wathgrithr spiderhat stinger telestaff tentaclespike terrarium thulecite thulecite_pieces thurible tophat
  townportaltalisman transistor trap trap_teeth treegrowthsolution umbrella wall_stone_item walrus_tusk walrushat
  wathgrithrhat winterhat yellowamulet yellowstaff
`);

const FAMILIES = new RegExp(
  `^(${[
    "atrium_ boat_ cave_entrance charlie_ chesspiece_ critter_ deer_ gargoyle_ glassspike_ hermitcrab_ hermithouse",
    "monkeyisland_ moon_altar moon_fissure moonglass multiplayer_portal oceanfish pillar_ pocketwatch_ saddle_",
    "schoolherd_ sculpture_ singingshell_ spawnpoint_ spider_ trinket_\\d wagstaff_ watertree_ winter_ornament_",
    "wobster_ wx78 (red|blue|purple|green|orange|yellow|opalprecious)gem$",
    "(beefalo|deer|domesticplant|grassgekko|lightninggoat|penguin|rocky|squid)herd$",
    "(antlion_|buzzard|cookiecutter_|crabking_|dragonfly_|meteor|seastack_|statueharp_hedge|tumbleweed|waterplant_)spawner",
    "deerspawningground$ fishschoolspawnblocker$",
  ]
    .join(" ")
    .replaceAll(" ", "|")})`,
);

/**
 * Whether a prefab outside the catalog is known to be the game's own: a creature, or a thing that takes no part in
 * a wildfire. A save does not say which mod a prefab comes from, and these lists hold only the common ones.
 */
export function isGameThing(prefab: string): boolean {
  const lists = [UNLISTED_STRUCTURES, UNBURNABLE_WALLS, CREATURES, SCENERY, ITEMS];
  return lists.some((list) => list.has(prefab)) || FAMILIES.test(prefab);
}
