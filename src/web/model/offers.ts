import type { Entity } from "../../engine/entity.js";
import { Burnable } from "../../fire/burnable.js";
import { Flingomatic } from "../../flingomatic/flingomatic.js";
import { Fueled } from "../../fuel/fueled.js";
import { ThermalStone } from "../../gear/thermal-stone.js";
import { Wear } from "../../gear/wear.js";
import { Hearth } from "../../hearths/hearth.js";
import { PackedPit, PortablePit } from "../../hearths/portable-pit.js";
import { Hauntable } from "../../play/hauntable.js";
import { Workable } from "../../play/workable.js";
import { QuagmireHangriness } from "../../quagmire/quagmire-hangriness.js";
import { Health } from "../../survival/health.js";
import { Hunger } from "../../survival/hunger.js";
import { type Deed, targetOf } from "./session.js";

const DEBUFF_SECONDS = 10;

/** What the inspector offers to do to a thing as it is now, by label. These need no player. */
export function offersFor(entity: Entity): [label: string, deed: Deed][] {
  const target = targetOf(entity);
  const [burnable, machine, gnaw] = [entity.find(Burnable), entity.find(Flingomatic), entity.find(QuagmireHangriness)];
  const fuelled = entity.find(Fueled)?.accepting;
  const lamp = entity.find(Wear);
  const stone = entity.has(ThermalStone);
  const switched = machine ?? (lamp?.switchable ? lamp : undefined);
  const alive = entity.hasTag("player") && entity.find(Health)?.dead === false;
  const kindling = burnable?.canIgnite && !entity.has(Hearth);
  const all: [offered: unknown, label: string, deed: Deed][] = [
    [fuelled && !lamp, "Add a log", { do: "addFuel", target, item: "log", count: 1, wet: false }],
    [fuelled, "Fill", { do: "setFuel", target, percent: 1 }],
    [switched && !switched.on, "Switch on", { do: "turnOn", target }],
    [switched?.on, "Switch off", { do: "turnOff", target }],
    [kindling, "Set alight", { do: "ignite", target }],
    [kindling && !alive && !burnable.smoldering, "Smolder", { do: "smolder", target }],
    [burnable?.burning || burnable?.smoldering, "Put out", { do: "extinguish", target }],
    [entity.has(PackedPit), "Unfold", { do: "deploy", target }],
    [entity.has(PortablePit), "Fold up", { do: "dismantle", target }],
    [entity.has(Hauntable), "Haunt once", { do: "haunt", target }],
    [entity.has(Workable), "Strike", { do: "hammer", target, count: 1 }],
    [stone, "Heat", { do: "setTemperature", target, value: 90 }],
    [stone, "Chill", { do: "setTemperature", target, value: -20 }],
    [alive, "Hit", { do: "attack", target, damage: 10 }],
    [alive, "Feed", { do: "feed", target, amount: entity.find(Hunger)?.max ?? 0 }],
    [alive, "Starve", { do: "feed", target, amount: -(entity.find(Hunger)?.max ?? 0) }],
    [alive, "Freeze", { do: "setTemperature", target, value: -15 }],
    [alive, "Overheat", { do: "setTemperature", target, value: 88 }],
    [alive, "Fumes", { do: "debuff", target, kind: "fume", seconds: DEBUFF_SECONDS }],
    [alive, "Corrode", { do: "debuff", target, kind: "corrosive", seconds: DEBUFF_SECONDS }],
    [alive, "Lunar burn", { do: "lunarBurn", target, seconds: DEBUFF_SECONDS }],
    [gnaw && !gnaw.running, "Wake", { do: "start", target, grace: 0 }],
    [gnaw?.running, "Right dish", { do: "offer", target, match: true }],
    [gnaw?.running, "Wrong dish", { do: "offer", target, match: false }],
    [gnaw?.running, "Lull", { do: "stop", target }],
    [true, "Remove", { do: "remove", target }],
  ];
  return all.flatMap(([offered, label, deed]) => (offered ? [[label, deed]] : []));
}
