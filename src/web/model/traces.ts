import type { Entity } from "../../engine/entity.js";
import { Propagator } from "../../fire/spread/propagator.js";
import { Fueled } from "../../fuel/fueled.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { Health } from "../../survival/health.js";
import { Hunger } from "../../survival/hunger.js";
import { Temperature } from "../../survival/temperature.js";

/** One line of a chart. */
export interface Trace {
  readonly label: string;
  readonly colour: string;
  readonly read: (entity: Entity) => number | undefined;
}

const OF_BODY: readonly Trace[] = [
  { label: "Health", colour: "#f0626e", read: (entity) => entity.find(Health)?.current },
  { label: "Hunger", colour: "#f2b84b", read: (entity) => entity.find(Hunger)?.current },
  { label: "Temperature", colour: "#7fd8ff", read: (entity) => entity.find(Temperature)?.current },
];
const OF_GNAW: readonly Trace[] = [
  { label: "Patience", colour: "#c79bff", read: (entity) => entity.find(QuagmireHangriness)?.current },
];
const OF_FUEL: readonly Trace[] = [
  { label: "Fuel", colour: "#ffa63d", read: (entity) => entity.find(Fueled)?.currentFuel },
];
const OF_TINDER: readonly Trace[] = [
  { label: "Heat", colour: "#ff6a4a", read: (entity) => entity.find(Propagator)?.heat },
  { label: "Flashpoint", colour: "#b9a8c4", read: (entity) => entity.find(Propagator)?.flashpoint },
];
const NONE: readonly Trace[] = [];

/** What is worth charting about a thing. Things of a kind share one list. */
export function tracesOf(entity: Entity): readonly Trace[] {
  if (entity.has(Hunger)) return OF_BODY;
  if (entity.has(QuagmireHangriness)) return OF_GNAW;
  if (entity.has(Fueled)) return OF_FUEL;
  return entity.has(Propagator) ? OF_TINDER : NONE;
}
