import type { RiskReport } from "../../analysis/risk/assess-risk.js";
import type { Setting } from "../../analysis/risk/defences.js";
import { SETTINGS } from "../../analysis/risk/defences.js";
import type { WorstRun } from "../../analysis/risk/fire-scenario.js";
import type { HotSpot } from "../../analysis/risk/hot-spots.js";
import { HOT_SPOT_RADIUS } from "../../analysis/risk/hot-spots.js";
import type { StructureRisk } from "../../analysis/risk/thing-risks.js";
import type { Base } from "../../base/base.js";
import { countPrefabs } from "../../base/counts.js";
import type { Cover } from "../../base/coverage.js";
import { displayName } from "../../catalog/names.js";
import { baseMap } from "../base-map.js";
import {
  amount,
  CHECK_POINTER,
  caveatLines,
  fuelText,
  fuelTime,
  lossText,
  meanText,
  noWildfireText,
  placeText,
} from "../base-wording.js";
import { chanceText, clockTime, counted, figure, percent } from "../format.js";
import { DIRECTIONS_NOTE, fromLandmark, placeTeller, type Teller } from "../place-wording.js";
import { quantitiesText } from "../quantities.js";
import { bullets, type MapRing, paragraph, paragraphs, type Report, section, type Table, table } from "../report.js";

const SETTING_NAMES: Record<Setting, string> = {
  asSaved: "As saved",
  allOn: "All full and on",
  allArmed: "All full and armed",
  allOff: "All off",
};
const COVER_NAMES: Record<Cover, string> = { on: "on", armed: "armed", empty: "empty", none: "none in range" };
const MOST_LISTED = 20;
const MOST_OF_A_KIND = 2;

const hotSpotMark = (rank: number) => String.fromCharCode(65 + rank);

/** What one wildfire would take from a base. */
export function riskAnswer(base: Base, risk: RiskReport): Report {
  const { trials, hotSpots, flingomatics, worst } = risk;
  const where = placeTeller(base);
  const dangers = hotSpots.map(({ at }, rank): MapRing => {
    const label = `Dangerous starts ${where(at)}`;
    return { kind: "danger", at, radius: HOT_SPOT_RADIUS, mark: hotSpotMark(rank), label };
  });
  const machines = flingomatics.map((one) => [fuelText(one), figure(one.covers), where(one.at)]);
  return {
    title: `Wildfire risk: ${risk.name}`,
    subtitle: `Centred on ${placeText(risk.centre)}`,
    verdict: verdictOf(risk),
    notes: [...adviceOf(risk), ...caveatLines(base, risk)],
    sections: [
      section("Map", [baseMap(base, risk, dangers)], "file"),
      section("What is lost", [bullets(lossLines(risk))]),
      section(`The same ${counted(trials, "wildfire")}, with 95% intervals`, [trials > 0 && settingsTable(risk)]),
      section("Most at risk", [structuresTable(risk.structures, where)]),
      section("The most dangerous starts", [hotSpotsTable(hotSpots)]),
      section("Flingomatics", [
        table(["State", "Guards", "Where"], machines),
        ...paragraphs(trials > 0 ? coverLines(risk) : []),
      ]),
      section("The worst run", [worst && paragraph(worstText(worst, where))], "commands"),
      section("Next", [paragraph(CHECK_POINTER)], "commands"),
      section("Assumptions", [
        bullets(risk.assumptions),
        (trials > 0 || machines.length > 0) && paragraph(DIRECTIONS_NOTE, "aside"),
      ]),
    ],
  };
}

function lossLines({ trials, typicalLoss, worst }: RiskReport): string[] {
  const [typical, most] = [typicalLoss && lossText(typicalLoss), worst?.lost && lossText(worst.lost)];
  return [
    ...(typical ? [`A typical fire that takes anything: ${typical}.`] : []),
    ...(most && most !== typical ? [`The worst of ${figure(trials)}: ${most}.`] : []),
  ];
}

const worstText = (worst: WorstRun, where: Teller) =>
  `It began on the ${displayName(worst.prefab)} ${where(worst.at)}, burnt for ${clockTime(worst.seconds)} and took ${counted(worst.burnt, "thing")}, ${figure(worst.loss)} of them the base's structures. --worst FILE writes it for \`emberwatch play FILE\`.`;

/** In a long list only the first few of a kind are major, which keeps a yard of bee boxes from filling it. */
function structuresTable(structures: readonly StructureRisk[], where: Teller): Table {
  const atRisk = structures.filter(({ chance }) => chance > 0);
  const seen = new Map<string, number>();
  let listed = 0;
  const rows = atRisk.map((thing) => {
    const earlier = seen.get(thing.prefab) ?? 0;
    seen.set(thing.prefab, earlier + 1);
    const minor = atRisk.length > MOST_LISTED && (earlier >= MOST_OF_A_KIND || listed++ >= MOST_LISTED);
    const cells = [displayName(thing.prefab), chanceText(thing), COVER_NAMES[thing.cover], where(thing.at)];
    return { cells, thing, minor };
  });
  return table(["Structure", "Chance of loss", "Flingomatic", "Where"], rows);
}

function verdictOf({ noWildfire, trials, structures, expectedLoss, itemsLost, settings, worst }: RiskReport): string {
  if (noWildfire) return noWildfireText(noWildfire);
  const stake = counted(structures.length, "burnable structure");
  const items = `${amount(itemsLost.mean)} ${itemsLost.mean === 1 ? "item" : "items"}`;
  if (!worst) {
    const but = itemsLost.mean > 0 ? ` A fire takes on average ${items}.` : "";
    if (structures.length === 0) return `None of this base's structures can burn.${but}`;
    return `In ${counted(trials, "wildfire")} that nobody fought, this base lost none of its ${stake}.${but}`;
  }
  const any = percent(settings.asSaved.chanceOfAnyLoss.chance);
  return `One wildfire that nobody fights takes on average ${amount(expectedLoss.mean)} of this base's ${stake}${itemsLost.mean > 0 ? `, and ${items}` : ""}: ${any} of fires take a structure, and the worst of ${figure(trials)} took ${figure(worst.loss)}.`;
}

/** What the owner can do without building anything, or should expect soon. */
function adviceOf({ flingomatics, settings: { asSaved, allOn, allOff } }: RiskReport): string[] {
  const advice: string[] = [];
  const draining = flingomatics.filter(({ state, low }) => state === "on" && low).map(({ fuel }) => fuel);
  if (draining.length > 0 && allOff.loss.mean > asSaved.loss.mean) {
    const [first, last] = [fuelTime(Math.min(...draining)), fuelTime(Math.max(...draining))];
    const when = first === last ? `in ${first}` : `in ${first} to ${last}`;
    advice.push(
      `Fuel is running out: ${counted(draining.length, "running flingomatic")} will be empty ${when}. With none working, a wildfire takes ${amount(allOff.loss.mean)}.`,
    );
  }
  if (allOn.loss.mean < 0.75 * asSaved.loss.mean) {
    advice.push(`Filling every flingomatic and switching it on would cut the loss to ${amount(allOn.loss.mean)}.`);
  }
  return advice;
}

function settingsTable({ settings, trials }: RiskReport): Table {
  return table(
    ["Flingomatics", "Structures lost", "Chance of any", "Items", "Walls"],
    SETTINGS.map((setting) => {
      const { loss, chanceOfAnyLoss, wallsLost, itemsLost } = settings[setting];
      const others = [itemsLost, wallsLost].map(({ mean }) => amount(mean));
      const fewer = settings[setting].trials < trials ? ` (${figure(settings[setting].trials)} of them)` : "";
      return [SETTING_NAMES[setting] + fewer, meanText(loss), chanceText(chanceOfAnyLoss), ...others];
    }),
  );
}

function hotSpotsTable(spots: readonly HotSpot[]): Table {
  return table(
    ["", "Mostly on", "Chance", "Takes", "Where"],
    spots.map((spot, rank) => [
      hotSpotMark(rank),
      displayName(spot.prefab),
      percent(spot.chance),
      amount(spot.meanLoss),
      spot.landmark ? fromLandmark(spot.landmark) : `at ${placeText(spot.at)}`,
    ]),
  );
}

function coverLines({ structures }: RiskReport): string[] {
  const line = (cover: Cover, words: string) => {
    const some = structures.filter((structure) => structure.cover === cover);
    return some.length > 0
      ? [`${words}: ${counted(some.length, "structure")} (${quantitiesText(countPrefabs(some))}).`]
      : [];
  };
  const lines = [
    ...line("none", "In no flingomatic's range"),
    ...line("empty", "In range of empty ones only"),
    ...line("armed", "In range of armed ones only, which wait until things have burnt"),
  ];
  return lines.length > 0 || structures.length === 0
    ? lines
    : ["A running flingomatic covers every burnable structure."];
}
