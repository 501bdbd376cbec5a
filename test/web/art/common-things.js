const names = (text) => text.trim().split(/\s+/);

/** Everything that players built in four real worlds, the commonest first, and then other staples of a base. */
export const MOST_BUILT = names(`
  fence wall_stone pighouse treasurechest dock_woodposts wall_moonrock wall_wood meatrack beebox fast_farmplot
  fence_gate rabbithouse scarecrow boat cookpot firesuppressor mushroom_farm icebox succulent_potted pirate_flag_pole
  firepit mushroom_light mushroom_light2 portablecookpot wall_ruins boat_cannon saltbox anchor birdcage homesign mast
  coldfirepit lightning_rod saltlick winter_tree researchlab2 researchlab3 sculptingtable seafaring_prototyper
  steeringwheel dragonflyfurnace portablespicer cartographydesk dragonflychest mast_malbatross moondial portableblender
  sewing_mannequin tent bookstation eyeturret fish_box nightlight tacklestation trophyscale_fish
  campfire coldfire researchlab researchlab4 slow_farmplot wall_hay wall_dreadstone wall_scrap fence_electric minisign
  arrowsign_post siestahut wardrobe rainometer winterometer compostingbin pottedfern deerclopseyeball_sentryward
  winona_catapult winona_battery_low
`);

export const MOST_GROWN = names(`
  evergreen deciduoustree evergreen_sparse twiggytree marsh_tree moon_tree grass sapling flower berrybush
  berrybush_juicy reeds marsh_bush bullkelp_plant carrot_planted tumbleweed red_mushroom green_mushroom blue_mushroom
  cactus rock_avocado_bush bananabush lureplant farm_plant_asparagus farm_plant_carrot farm_plant_corn
  farm_plant_dragonfruit farm_plant_durian farm_plant_eggplant farm_plant_garlic farm_plant_onion farm_plant_pepper
  farm_plant_pomegranate farm_plant_potato farm_plant_pumpkin farm_plant_tomato farm_plant_watermelon
`);

export const MOST_STORED = names(`
  log twigs cutgrass rocks flint goldnugget nitre gears cutstone boards rope transistor charcoal ash ice marble
  moonrocknugget moonglass saltrock thulecite redgem bluegem purplegem silk pigskin dragon_scales livinglog
  nightmarefuel stinger houndstooth boneshard honey honeycomb poop spoiled_food seeds pinecone papyrus cutreeds
  beefalowool blueprint gunpowder berries meat carrot axe pickaxe shovel hammer spear torch backpack heatrock umbrella
`);
