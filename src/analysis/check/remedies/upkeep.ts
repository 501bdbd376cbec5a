import { type Base, tuningOf } from "../../../base/base.js";
import { FLINGOMATIC } from "../../../base/clusters.js";
import { reportFlingomatics } from "../../../base/coverage.js";
import { type Edit, findThing } from "../../../base/edits.js";
import { fuelOutlook, type Span } from "../../../base/upkeep.js";
import type { Placement } from "../../../scenario/scenario.js";
import { sum } from "../../risk/losses.js";
import { type Evidence, harmWithin, isDuring, type Proposal } from "../evidence.js";
import type { CostlyFire } from "../play-year.js";

/** An armed flingomatic waits until things have burnt, so it spares only a part of what a running one would. */
const SPARED_WHEN_ARMED = 0.6;

/** Fill the flingomatics that are there, and leave them armed or run them through a season. */
export function proposeUpkeep({ base, fires, seasons }: Evidence): Proposal[] {
  const { range } = tuningOf(base).detector;
  const machines = reportFlingomatics(base)
    .filter(({ at, covers }) => covers > 0 || harmWithin(base, fires, [at], range) > 0)
    .flatMap(({ at }) => findThing(base, { prefab: FLINGOMATIC, at }) ?? []);
  const harmNear = (some: readonly CostlyFire[], guards: readonly Placement[]) =>
    harmWithin(
      base,
      some,
      guards.map(({ at }) => at),
      range,
    );
  const propose = (spans: readonly Span[], hope: number): Proposal => {
    const runsThrough = (machine: Placement) =>
      spans.length > 0 && spans.every(([from, to]) => isKeptOn(base, machine, from) && isKeptOn(base, machine, to - 1));
    const places = machines.filter((machine) => !runsThrough(machine)).map(({ at }) => at);
    const edits = places.map((at): Edit => ({ do: "keepRunning", thing: { prefab: FLINGOMATIC, at }, spans }));
    return { remedy: { do: "upkeep", prefab: FLINGOMATIC, places, spans, edits }, hope };
  };
  const harmWhileOff = (spans: readonly Span[]) =>
    sum(
      fires
        .filter((fire) => isDuring(fire, spans))
        .map((fire) =>
          harmNear(
            [fire],
            machines.filter((machine) => !isKeptOn(base, machine, fire.seconds)),
          ),
        ),
    );

  const runDry = machines.filter((machine) => machine.fuel === 0 || fuelOutlook(base, machine).dryAt !== undefined);
  const [inSummer, withHounds] = [harmWhileOff(seasons.wildfire), harmWhileOff(seasons.hounds)];
  return [
    propose([], base.chores?.length ? 0 : SPARED_WHEN_ARMED * harmNear(fires, runDry)),
    propose(seasons.wildfire, inSummer),
    propose(seasons.hounds, withHounds > inSummer ? withHounds : 0),
  ];
}

/** Whether the last that its chores did to the switch was to turn it on. */
function isKeptOn({ chores = [] }: Base, { id }: Placement, seconds: number): boolean {
  const switched = chores.filter((chore) => chore.target === id && chore.do !== "setFuel" && chore.time <= seconds);
  return switched.at(-1)?.do === "turnOn";
}
