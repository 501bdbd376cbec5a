import { FIGURES } from "./figures.js";
import table from "./generated/details.json" with { type: "json" };
import { nameInGame } from "./names.js";
import { decodePlaces, placeOf } from "./table.js";
import type { Thing } from "./thing.js";

let places: readonly number[] | undefined;
const entries = new Map<string, Thing>();

/** All that is known of one of the game's prefabs. It is put together when first asked for. */
export function wholeEntry(prefab: string): Thing | undefined {
  let entry = entries.get(prefab);
  if (entry === undefined && FIGURES.has(prefab)) {
    places ??= decodePlaces(table.places);
    const details = table.values[places[placeOf(prefab)] as number] as unknown as Thing;
    const name = nameInGame(prefab);
    entry = { ...(name !== undefined && { name }), ...FIGURES.get(prefab), ...details };
    entries.set(prefab, entry);
  }
  return entry;
}
