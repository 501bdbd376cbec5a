import { clamp } from "../engine/math.js";
import { LONGEST_SEASON, SETTING_CHOICES, seasonLength, type WorldSettings } from "../rules/settings.js";
import { SEASONS } from "../rules/weather.js";
import { fields, type LuaTable, leaves, numberAt, tableAt } from "./lua/values.js";

const NAMES = leaves(...Object.keys(SETTING_CHOICES));

/** What is read of `map.topology.overrides`. Saves up to 2020 keep the settings under `original`. */
export const OVERRIDES = fields({ ...NAMES, original: fields(NAMES) });

/**
 * The settings that are not at their default; an unknown value counts as that. The seasons' saved `lengths` win over
 * the settings' names, as they hold the outcome of a random length too.
 */
export function readSettings(overrides: LuaTable | undefined, lengths: LuaTable | undefined): WorldSettings {
  const settings = new Map<string, string | number>();
  for (const [name, choices] of Object.entries(SETTING_CHOICES)) {
    const saved = overrides?.get(name) ?? tableAt(overrides, "original")?.get(name);
    const choice = choices.find((known) => known === saved);
    if (choice !== undefined && choice !== "default") settings.set(name, choice);
  }
  const named: WorldSettings = Object.fromEntries(settings);
  for (const season of SEASONS) {
    const days = clamp(Math.round(numberAt(lengths, season) ?? seasonLength(season, named)), 0, LONGEST_SEASON);
    if (days === seasonLength(season)) settings.delete(season);
    else if (days !== seasonLength(season, named)) settings.set(season, days);
  }
  // A year needs a season.
  const hasYear = SEASONS.some((season) => seasonLength(season, Object.fromEntries(settings)) > 0);
  if (!hasYear) for (const season of SEASONS) settings.delete(season);
  return Object.fromEntries(settings);
}
