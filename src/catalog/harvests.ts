const HARVESTS: readonly [plant: RegExp, item: string][] = [
  [/^(grass|reeds)$/, "cutgrass"],
  [/^(sapling|sapling_moon|marsh_bush)$/, "twigs"],
  [/^berrybush/, "berries"],
  [/^carrot_planted$/, "carrot"],
  [/^red_mushroom$/, "red_cap"],
  [/^green_mushroom$/, "green_cap"],
  [/^blue_mushroom$/, "blue_cap"],
];

/** The item that a player picks from a plant. The measurements do not say. */
export const cropOf = (prefab: string): string | undefined => HARVESTS.find(([plant]) => plant.test(prefab))?.[1];
