import type { Scenario } from "../../scenario/scenario.js";
import { encodeShare } from "../../scenario/share-link.js";
import type { Settings } from "./workbench.js";

export const SANDBOX_ADDRESS = "?sandbox";

const SETTINGS = ["days", "trials", "seed", "players", "smother"] as const satisfies readonly (keyof Settings)[];

/** The options of `check` that an address gives. The check refuses those that make no sense. */
export function settingsIn(address: string): Settings {
  const query = new URLSearchParams(/^[^#?]*\?([^#]*)/.exec(address)?.[1]);
  return Object.fromEntries(SETTINGS.flatMap((key) => (query.get(key) ? [[key, Number(query.get(key))]] : [])));
}

/** A link that opens on the check of a base. */
export function linkToCheck(scenario: Scenario, settings: Settings): string {
  const given = SETTINGS.flatMap((key) => (settings[key] === undefined ? [] : [`&${key}=${settings[key]}`]));
  return new URL(`?check${given.join("")}#${encodeShare(scenario)}`, location.href).href;
}
