import { type Counts, totalOf } from "../base/counts.js";
import { displayName } from "../catalog/names.js";
import { figure } from "./format.js";

/** Names that stay as they are after a number: plural already, stuff that is not counted, or a phrase. */
const UNCHANGED =
  /(s|\W|\b(ash|bait|charcoal|corn|fish|flint|foliage|fuel|fur|garlic|glass|goop|guano|gunpowder|hair|honey|ice|jerky|kelp|lichen|manure|marble|meat|milk|nitre|papyrus|rope|rot|salt|seaweed|silk|skin|slime|stone|thulecite|turf|flooring|wax|wood|wool)|\b(of|o'|and|the)\b.*)$/i;
const LONGEST_NAME = 60;

function plural(name: string): string {
  if (UNCHANGED.test(name)) return name;
  if (/(ch|sh|x|z|ato)$/.test(name)) return `${name}es`;
  if (name.endsWith("Tooth")) return name.replace(/ooth$/, "eeth");
  return `${name.replace(/(?<=[^aeiou])y$/, "ie")}s`;
}

/** `a Crock Pot`, `3 Chests`, `40 Cut Grass`, `1 Charcoal`. */
function quantity(name: string, count: number): string {
  if (count !== 1) return `${figure(count)} ${plural(name)}`;
  return `${UNCHANGED.test(name) ? "1" : /^[aeiou]/i.test(name) ? "an" : "a"} ${name}`;
}

/** `a`, `a and b`, `a, b and c`. */
export const listText = (parts: readonly string[]): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join("");

/** `3 Chests, a Crock Pot and 5 more`: the first `most` kinds in their order, by the names that players see. */
export function quantitiesText(counts: Counts, most = 6): string {
  const byName = new Map<string, number>();
  for (const [prefab, count] of Object.entries(counts)) {
    const name = displayName(prefab).slice(0, LONGEST_NAME);
    byName.set(name, (byName.get(name) ?? 0) + count);
  }
  const named = [...byName].slice(0, byName.size === most + 1 ? undefined : most);
  const more = totalOf(counts) - totalOf(Object.fromEntries(named));
  return listText([
    ...named.map(([name, count]) => quantity(name, count)),
    ...(more > 0 ? [`${figure(more)} more`] : []),
  ]);
}
