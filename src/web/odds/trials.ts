import { runTrials } from "../../analysis/trials/run-trials.js";
import { chanceText, clockTime, counted, figure, span } from "../../report/format.js";
import { neverLostLine, panelsOf, runsLine, thingsAtRisk } from "../../report/trials-wording.js";
import type { Question } from "./answer.js";

/** Each trial runs for at least this many seconds past the present, so that a fire just lit can take its course. */
const LOOK_AHEAD = 240;

/** What has been played so far, and then left alone, on so many other seeds. */
export const trialsQuestion =
  (trials: number): Question =>
  async (sandbox, means) => {
    const { session, world } = sandbox;
    const untouched = session.work.played.length === 0;
    const duration = Math.max(session.work.scenario.duration, Math.ceil(world.time + (untouched ? 0 : LOOK_AHEAD)));
    const scenario = { ...session.recording(), duration };
    const result = await runTrials(scenario, { trials, ...means });
    const { mean, interval, max } = result.lost;
    const by = `by ${clockTime(duration)}`;
    const worst = () => sandbox.open({ scenario: { ...scenario, seed: result.seeds.worst } });
    return {
      verdict:
        max === 0
          ? `Nothing burns down ${by} in ${counted(result.trials, "trial")}.`
          : `Lost ${by}, on average: ${figure(mean)} (${span(interval)}) of ${counted(result.things.length, "thing")}.`,
      sections: panelsOf(result),
      map: result.things,
      risks: thingsAtRisk(result).map((thing) => ({ ...thing, odds: chanceText(thing) })),
      next: max > 0 ? { label: "Watch the worst run", take: worst } : undefined,
      footnotes: [runsLine(result), neverLostLine(result) ?? []].flat(),
    };
  };
