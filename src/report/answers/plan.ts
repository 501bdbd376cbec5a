import type { Plan } from "../../analysis/plan/plan-flingomatics.js";
import type { Base } from "../../base/base.js";
import { tuningOf } from "../../base/base.js";
import { displayName } from "../../catalog/names.js";
import { baseMap } from "../base-map.js";
import { amount, CHECK_POINTER, caveatLines, meanText, noWildfireText, placeText } from "../base-wording.js";
import { counted } from "../format.js";
import { DIRECTIONS_NOTE, fromLandmark, placeTeller, type Teller } from "../place-wording.js";
import { bullets, type MapRing, paragraph, type Report, section, table } from "../report.js";

/** Where more flingomatics belong. */
export function planAnswer(base: Base, plan: Plan): Report {
  const { places, before, after, saved, trials } = plan;
  const helps = places.length > 0;
  const where = placeTeller(base);
  const radius = tuningOf(base).detector.range;
  const rings = places.map(
    ({ at }, i): MapRing => ({ kind: "build", at, radius, mark: `${i + 1}`, label: `Build ${where(at)}` }),
  );
  const [itemsBefore, itemsAfter] = [plan.itemsLost.before.mean, plan.itemsLost.after.mean];
  const losses = [
    ["Before", before, itemsBefore],
    ["After", after, itemsAfter],
    ["Saved", saved, itemsBefore - itemsAfter],
  ] as const;
  return {
    title: `Flingomatic plan: ${plan.name}`,
    verdict: verdictOf(plan),
    notes: [...(plan.noWildfire ? [] : notesOn(plan, where)), ...caveatLines(base, plan)],
    sections: [
      ...places.map(({ at, landmarks, douses }, i) =>
        section(`${i + 1}. Build ${where(at)}`, [
          paragraph(`That is ${[...landmarks.slice(1).map(fromLandmark), `at ${placeText(at)}`].join(", ")}.`),
          ...douses.map((hearth) =>
            paragraph(
              `Warning: while on, it puts out the ${displayName(hearth.prefab)} ${where(hearth.at)}.`,
              "warning",
            ),
          ),
        ]),
      ),
      section("Map, with them built", [
        helps && baseMap(base, plan, rings),
        helps && paragraph(DIRECTIONS_NOTE, "aside"),
      ]),
      section("Before and after", [
        helps &&
          table(
            ["", "Structures lost to one wildfire (95% interval)", "Items"],
            losses.map(([name, loss, items]) => [name, meanText(loss), amount(items)]),
          ),
        helps && paragraph(`Measured on ${counted(trials, "wildfire")} whose seeds the search did not use.`, "aside"),
      ]),
      section("Next", [paragraph(CHECK_POINTER)], "commands"),
      section("Assumptions", [bullets(plan.assumptions)]),
    ],
  };
}

function verdictOf({ noWildfire, places, before, after, trials }: Plan): string {
  if (noWildfire) return `Nothing helps, or needs to. ${noWildfireText(noWildfire)}`;
  if (before.mean === 0)
    return `Nothing helps, or needs to: the base lost no structure in ${counted(trials, "wildfire")}.`;
  if (places.length === 0) {
    return `Nothing helps: no free place on land cuts the loss from ${amount(before.mean)} structures to a wildfire.`;
  }
  const added = counted(places.length, "more flingomatic");
  return `With ${added}, one wildfire that nobody fights takes on average ${amount(after.mean)} structures instead of ${amount(before.mean)}.`;
}

function notesOn({ places, asked, saved, flingomatics, sparingHearths }: Plan, where: Teller): string[] {
  const needy = flingomatics.filter(({ state, low }) => state !== "on" || low).length;
  const notes = [
    places.length > 0 && places.length < asked && `You asked for ${asked}, but more would save nothing.`,
    places.length > 0 && (saved.interval?.[0] ?? 0) <= 0 && "The gain is too small to tell from chance.",
    sparingHearths !== undefined &&
      `This plan would put out a fire pit. To spare them all, build instead ${sparingHearths.places.map(({ at }) => where(at)).join(", and ")}; the loss is then ${meanText(sparingHearths.after)}.`,
    needy > 0 &&
      `Of the flingomatics already there, ${needy} ${needy === 1 ? "is" : "are"} only armed, low on fuel or empty. The risk report shows what filling them and switching them on would save.`,
  ];
  return notes.filter((note) => note !== false);
}
