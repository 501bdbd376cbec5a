import { thingsAt, tuningOf } from "../../base/base.js";
import { distance } from "../../base/points.js";
import { isFuelledFlingomatic, isHot, Reach, splashReach } from "../../base/reach.js";
import type { Site } from "../../base/site.js";
import type { Placement } from "../../scenario/scenario.js";
import { burn, type Fire } from "./burn.js";
import { type Defence, defended } from "./defences.js";
import type { Trial } from "./starts.js";

/** Some wildfires, each against every defence. Plain data, so that any worker can take it. */
export interface FireJob {
  readonly site: Site;
  readonly trials: readonly Trial[];
  readonly defences: readonly Defence[];
}

/** Most fires die where they start, so a run begins with few things, and is made again with more if it outgrows them. */
const LEAPS = [1, 5, Infinity];

/** The fires of a job, by trial and then by defence. Each is the fire that the whole site would have had. */
export function runFireJob({ site, trials, defences }: FireJob): Fire[][] {
  const tuning = tuningOf(site);
  const reach = new Reach(site.things, tuning);
  const hot = site.things.filter(isHot);
  const layouts = defences.map((defence) => {
    const things = defended(site.things, defence);
    return { things, guards: things.filter(isFuelledFlingomatic) };
  });

  const simulate = (trial: Trial, { things, guards }: (typeof layouts)[number]): Fire => {
    const sources = [...thingsAt(site, [trial.start]), ...hot];
    for (const leaps of LEAPS) {
      const reached = reach.ofFire(sources, leaps);
      const only = reach.withGuards(reached.things, guards);
      const fire = burn(site, things, trial, { things: only, frontier: reached.frontier });
      if (fire) return fire;
    }
    throw new Error("A fire went beyond all that it can reach.");
  };
  const meets = (fire: Fire, guards: readonly Placement[]) =>
    [...thingsAt(site, fire.caught), ...hot].some(({ at }) =>
      guards.some((guard) => distance(at, guard.at) <= splashReach(tuning)),
    );

  return trials.map((trial) => {
    // A fire that meets no flingomatic is the same fire under every defence that it does not meet either.
    let unopposed: Fire | undefined;
    return layouts.map((layout) => {
      if (unopposed && !meets(unopposed, layout.guards)) return unopposed;
      const fire = simulate(trial, layout);
      if (!meets(fire, layout.guards)) unopposed = fire;
      return fire;
    });
  });
}
