export const FUEL_TYPES = [
  "BURNABLE",
  "CHEMICAL",
  "USAGE",
  "MAGIC",
  "CAVE",
  "NIGHTMARE",
  "LIGHTER",
  "ONEMANBAND",
  "WORMLIGHT",
  "PIGTORCH",
] as const;

/** One of the game's fuel types, or a name of your own. */
export type FuelType = (typeof FUEL_TYPES)[number] | (string & {});
