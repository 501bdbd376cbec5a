import { planFlingomatics } from "../../analysis/plan/plan-flingomatics.js";
import { assessRisk } from "../../analysis/risk/assess-risk.js";
import { worstScenario } from "../../analysis/risk/fire-scenario.js";
import type { ThingRisks } from "../../analysis/risk/thing-risks.js";
import { FLINGOMATIC } from "../../base/bases.js";
import type { Position } from "../../base/points.js";
import { type Site, siteOfScenario } from "../../base/site.js";
import { chanceText } from "../../report/format.js";
import * as words from "../../report/risk-wording.js";
import { layoutOf } from "../model/layout.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import { build } from "../sandbox/tools.js";
import type { Answer, Question } from "./answer.js";

const pointAt = ([x, z]: Position) => ({ x, z });

function siteOf({ session, state: { save } }: Sandbox): Site {
  if (save && session.work.played.length === 0) return save.site;
  return { ...siteOfScenario(layoutOf(session)), notModelled: save?.site.notModelled };
}

function mapped(site: Site, { structures, chances }: ThingRisks): Pick<Answer, "map" | "risks"> {
  return {
    map: site.things.map(({ at }, index) => ({ ...pointAt(at), chance: chances[index] ?? 0 })),
    risks: structures
      .filter(({ chance }) => chance > 0)
      .map((one) => ({ ...pointAt(one.at), prefab: one.prefab, odds: chanceText(one) })),
  };
}

const footnotes = ({ notModelled }: Site, assumptions: readonly string[]) => [
  ...assumptions,
  ...(notModelled ? words.notModelledLines(notModelled) : []),
];

const firstColumns = ({ rows }: words.Table) => rows.map(([name, value]) => `${name}: ${value}`);

/** What one summer wildfire would take from the base in the scene. */
export const riskQuestion: Question = async (sandbox, means) => {
  const site = siteOf(sandbox);
  const report = await assessRisk(site, means);
  const { worst, flingomatics, hotSpots } = report;
  const needy = flingomatics.filter(({ state, low }) => state === "empty" || low);
  const starts = words
    .hotSpotsTable(hotSpots)
    .rows.map(([, place, on, chance, takes]) => `${on} around ${place}: ${chance} of fires, which take ${takes}.`);
  return {
    verdict: words.riskVerdict(report),
    ...mapped(site, report),
    sections: [
      { title: "Advice", lines: words.riskAdvice(report) },
      { title: "Loss, by how the flingomatics are set", lines: firstColumns(words.settingsTable(report)) },
      { title: "Cover", lines: words.coverageLines(report) },
      { title: "Short of fuel", lines: needy.map((one) => `${words.placeText(one.at)}: ${words.fuelText(one)}`) },
      { title: "The most dangerous starts", lines: starts },
    ],
    next: worst && { label: "Watch the worst run", take: () => sandbox.open({ scenario: worstScenario(site, worst) }) },
    footnotes: footnotes(site, report.assumptions),
  };
};

/** Where so many more flingomatics would save the most. */
export const planQuestion =
  (count: number): Question =>
  async (sandbox, means) => {
    const site = siteOf(sandbox);
    const plan = await planFlingomatics(site, count, means);
    const markers = plan.places.map(({ at }) => pointAt(at));
    const take = () => {
      sandbox.set({ answer: undefined });
      build(sandbox, FLINGOMATIC, markers);
    };
    const helps = markers.length > 0;
    return {
      verdict: words.planVerdict(plan),
      ...mapped(site, plan),
      risks: [],
      markers,
      sections: [
        ...plan.places.map((place) => ({
          title: `Build at ${words.placeText(place.at)}`,
          lines: [...words.directionsTo(place), ...words.hearthWarnings(place)],
        })),
        {
          title: "Structures lost",
          lines: helps ? [...firstColumns(words.planTable(plan)), words.planMethod(plan)] : [],
        },
        { title: "Worth knowing", lines: words.planNotes(plan) },
      ],
      next: helps ? { label: `Build ${markers.length > 1 ? "them" : "it"} here`, take } : undefined,
      footnotes: footnotes(site, plan.assumptions),
    };
  };
