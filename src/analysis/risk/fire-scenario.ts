import type { Base } from "../../base/base.js";
import type { Loss } from "../../base/loss.js";
import type { Position } from "../../base/points.js";
import type { Site } from "../../base/site.js";
import { onWildfireDay } from "../../base/site.js";
import { Playback } from "../../scenario/playback.js";
import { type Placement, SCENARIO_VERSION, type Scenario } from "../../scenario/scenario.js";
import { Crop } from "../../things/crop.js";
import type { Trial } from "./starts.js";

export interface WorstRun extends Trial {
  readonly prefab: string;
  readonly at: Position;
  readonly loss: number;
  /** The same in a player's terms. */
  readonly lost?: Loss;
  /** Things of every kind, as `world.burnt` counts them. */
  readonly burnt: number;
  readonly seconds: number;
}

/** Far longer than any fire burns; it only bounds a run under strange tuning. */
const LONGEST_FIRE = 4 * 60 * 60;

/** One wildfire among `entities`, which starts on the one with this id or, if that is a planted farm, on its crop. */
export function fireScenario(site: Site, entities: readonly Placement[], id: string, seed: number): Scenario {
  const { weather, ground, tuning, roll, loot } = site;
  const quiet: Scenario = {
    version: SCENARIO_VERSION,
    duration: LONGEST_FIRE,
    seed,
    ...(roll !== undefined && { roll }),
    sampleEvery: 1,
    world: { ...weather, ...(loot && { loot }) },
    ...(tuning && { tuning }),
    ground,
    entities,
    timeline: [],
    watch: ["world.burning", "world.burnt"],
  };
  const target = entities.find((thing) => thing.id === id)?.crop ? cropOn(id, quiet) : id;
  return { ...quiet, timeline: [{ time: 0, do: "smolder", target }] };
}

/** A crop has no id, so a step must know it by the number that it gets. */
function cropOn(farmId: string, scenario: Scenario): string {
  const { world } = new Playback(scenario);
  const crop = world.all(Crop).find(({ farm }) => farm === world.named(farmId));
  return crop ? `#${crop.entity.id}` : farmId;
}

/** A scenario that replays a report's worst run: its `world.burnt` ends at the run's `burnt`. */
export function worstScenario(base: Base, { start, seed, seconds, loss, burnt }: WorstRun): Scenario {
  const site = onWildfireDay(base);
  const target = site.things[start]?.id ?? "wildfire";
  const entities = site.things.map(({ id, ...thing }, index) => {
    if (index === start) return { id: target, ...thing };
    return id === undefined || id === target ? thing : { id, ...thing };
  });
  return {
    ...fireScenario(site, entities, target, seed),
    name: `${site.name}: the worst wildfire`,
    description: `Things burnt: ${burnt}. Structures of the base among them: ${loss}.`,
    duration: seconds,
  };
}
