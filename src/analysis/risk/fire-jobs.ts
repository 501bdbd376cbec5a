import { thingsAt, tuningOf } from "../../base/base.js";
import { distance } from "../../base/points.js";
import { isFuelledFlingomatic, isHot, Reach, type Reached, splashReach } from "../../base/reach.js";
import type { Site } from "../../base/site.js";
import type { Placement } from "../../scenario/scenario.js";
import { burn, type Fire, type Run } from "./burn.js";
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
/** With no flingomatic anywhere, a fire that has left its start seldom stops soon. */
const UNGUARDED_LEAPS = [1, Infinity];

/** The fires of a job, by trial and then by defence. Each is the fire that the whole site would have had. */
export function runFireJob({ site, trials, defences }: FireJob): Fire[][] {
  const tuning = tuningOf(site);
  const reach = new Reach(site.things, tuning);
  const hot = site.things.filter(isHot);
  const layouts = defences.map((defence) => {
    const things = defended(site.things, defence);
    return { things, guards: things.filter(isFuelledFlingomatic) };
  });

  const meets = ({ extent }: Run, guards: readonly Placement[]) =>
    [...extent, ...hot.map(({ at }) => at)].some((at) =>
      guards.some((guard) => distance(at, guard.at) <= splashReach(tuning)),
    );

  return trials.map((trial) => {
    const sources = [...thingsAt(site, [trial.start]), ...hot];
    const reaches = new Map<number, Reached>();
    const simulate = ({ things, guards }: (typeof layouts)[number]): Run => {
      for (const leaps of guards.length > 0 ? LEAPS : UNGUARDED_LEAPS) {
        const reached = reaches.get(leaps) ?? reach.ofFire(sources, leaps);
        reaches.set(leaps, reached);
        const only = reach.withGuards(reached.things, guards);
        const run = burn(site, things, trial, { things: only, frontier: reached.frontier });
        if (run) return run;
      }
      throw new Error("A fire went beyond all that it can reach.");
    };

    // A fire that meets no flingomatic is the same fire under every defence that it does not meet either.
    let unopposed: Run | undefined;
    return layouts.map((layout) => {
      const run = unopposed && !meets(unopposed, layout.guards) ? unopposed : simulate(layout);
      if (run !== unopposed && !meets(run, layout.guards)) unopposed = run;
      const { extent: _, ...fire } = run;
      return fire;
    });
  });
}
