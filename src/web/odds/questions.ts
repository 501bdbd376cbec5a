import { planFlingomatics } from "../../analysis/plan/plan-flingomatics.js";
import { assessRisk } from "../../analysis/risk/assess-risk.js";
import { worstScenario } from "../../analysis/risk/fire-scenario.js";
import { runTrials } from "../../analysis/trials/run-trials.js";
import type { Base } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { baseOfScenario } from "../../base/from-scenario.js";
import { planAnswer } from "../../report/answers/plan.js";
import { riskAnswer } from "../../report/answers/risk.js";
import { trialsAnswer } from "../../report/answers/trials.js";
import { layoutOf } from "../model/layout.js";
import { isTouched } from "../model/session.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import { build } from "../sandbox/tools.js";
import { markersOf, type Question } from "./answer.js";

/** Each trial runs for at least this many seconds past the present, so that a fire just lit can take its course. */
const LOOK_AHEAD = 240;
const WATCH_WORST = "Watch the worst run";

function baseIn({ session, state: { save, reshaped } }: Sandbox): Base {
  if (save && !reshaped && !isTouched(session.work)) return save.model;
  return { ...baseOfScenario(layoutOf(session)), notModelled: save?.model.notModelled };
}

/** What has been played so far, and then left alone, on so many other seeds. */
export const trialsQuestion =
  (trials: number): Question =>
  async (sandbox, means) => {
    const { session, world } = sandbox;
    const untouched = session.work.played.length === 0;
    const duration = Math.max(session.work.scenario.duration, Math.ceil(world.time + (untouched ? 0 : LOOK_AHEAD)));
    const scenario = { ...session.recording(), duration };
    const result = await runTrials(scenario, { trials, ...means });
    const take = () => sandbox.open({ scenario: { ...scenario, seed: result.seeds.worst } });
    const report = trialsAnswer({ scenario, title: scenario.name ?? "" }, result);
    return { report, next: result.lost.max > 0 ? { label: WATCH_WORST, take } : undefined };
  };

/** What one summer wildfire would take from the base in the scene. */
export const riskQuestion: Question = async (sandbox, means) => {
  const base = baseIn(sandbox);
  const risk = await assessRisk(base, means);
  const { worst } = risk;
  const next = worst && { label: WATCH_WORST, take: () => sandbox.open({ scenario: worstScenario(base, worst) }) };
  return { report: riskAnswer(base, risk), next };
};

/** Where so many more flingomatics would save the most. */
export const planQuestion =
  (count: number): Question =>
  async (sandbox, means) => {
    const base = baseIn(sandbox);
    const report = planAnswer(base, await planFlingomatics(base, count, means));
    const places = markersOf(report);
    const take = () => build(sandbox, FLINGOMATIC, places);
    const label = `Build ${places.length > 1 ? "them" : "it"} here`;
    return { report, next: places.length > 0 ? { label, take } : undefined };
  };
