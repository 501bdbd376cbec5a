import { displayName, SPECIAL_NAMES } from "../../catalog/names.js";
import { entryOf } from "../../catalog/questions.js";
import type { Thing } from "../../catalog/thing.js";
import { Fueled } from "../../fuel/fueled.js";
import { World } from "../../prefabs/world.js";
import { figure } from "../format.js";

/** A prefab's figures. The hearths and the flingomatic have a `tank`. */
export interface PrefabFacts extends Thing {
  prefab: string;
  name: string;
  tags: readonly string[];
  tank?: { max: number; start: number; fuelBonus: number; takes: string[] };
}

export function factsOf(prefab: string): PrefabFacts {
  const thing = entryOf(prefab);
  const name = displayName(prefab);
  if (!SPECIAL_NAMES.has(prefab)) return { prefab, tags: [], ...thing, name };
  const entity = new World().spawn(prefab);
  const fueled = entity.find(Fueled);
  const facts = { prefab, ...thing, name, tags: [...entity.givenTags] };
  if (!fueled) return facts;
  const takes = [fueled.fuelType, fueled.secondaryFuelType].filter((type) => type !== undefined);
  return { ...facts, tank: { max: fueled.maxFuel, start: fueled.currentFuel, fuelBonus: fueled.bonusMult, takes } };
}

const ENDINGS = { ash: "to ash", burnt: "to a shell", nothing: "away" };
const RULES = {
  explodes: "explodes",
  lamp: "a closed flame, which no fire harms",
  pops: "pops when lit",
  boat: "burns until it sinks",
  creature: "a creature, which stands still and does not burn here",
  hearth: "",
};

export function factsText(facts: PrefabFacts): string {
  const { tank, fuel, burnsTo, burnTime, burnTimeRange, cooksTo, hunger, tags, rule, heats, health, slots, stack } =
    facts;
  const { spread, wildfireStarter }: Thing = rule === "creature" || rule === "lamp" ? {} : facts;
  return [
    tank &&
      `holds ${figure(tank.max)} fuel, starts with ${figure(tank.start)}, takes ${tank.takes.join(" and ")} ×${tank.fuelBonus}`,
    fuel && `${figure(fuel.value)} ${fuel.type} fuel`,
    burnsTo && `burns ${ENDINGS[burnsTo]} in ${burnTimeRange?.join(" to ") ?? burnTime} s`,
    rule && RULES[rule],
    heats && `heats what is within ${heats.range}`,
    health && `${health} health`,
    slots && `${slots} ${slots === 1 ? "slot" : "slots"}`,
    stack && `stacks to ${stack}`,
    spread && (typeof spread === "string" ? `${spread} spread` : `spreads up to ${spread.range[1]}`),
    wildfireStarter && "starts wildfires",
    cooksTo && `cooks to ${displayName(cooksTo)}`,
    hunger && `${figure(hunger)} hunger`,
    tags.length > 0 && `[${tags.join(" ")}]`,
  ]
    .filter(Boolean)
    .join("; ");
}
