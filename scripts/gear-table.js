import { readFileSync } from "node:fs";

/** The text of the catalog's table of gear, from the measured gear.json. Names are in the table of names already. */
export function gearTable() {
  const { items, shelters } = JSON.parse(readFileSync(new URL("../test/reference/gear.json", import.meta.url), "utf8"));
  const rows = Object.entries(items).map(([prefab, { name: _, ...gear }]) => `"${prefab}":${JSON.stringify(gear)}`);
  return `{"items":{\n${rows.join(",\n")}\n},\n"shelters":"${shelters.join(" ")}"}\n`;
}
