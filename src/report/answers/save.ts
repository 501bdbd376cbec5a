import { totalOf } from "../../base/counts.js";
import type { BaseSummary, SaveSummary } from "../../base/summary.js";
import { TILE } from "../../rules/measures.js";
import type { WorldSettings } from "../../rules/settings.js";
import { modLines, notModelledLines, placeText } from "../base-wording.js";
import { counted, figure } from "../format.js";
import { quantitiesText } from "../quantities.js";
import type { Section } from "../report.js";
import { paragraph, paragraphs, type Report, section } from "../report.js";

const MOST_BASES = 12;
const MOST_STORED = 4;

/** A base in a few words, to choose it by. */
export const baseLabel = ({ number, structures, flingomatics }: BaseSummary): string =>
  `Base ${number}: ${counted(structures, "structure")}, ${counted(flingomatics, "flingomatic")}`;

const some = (count: number, name: string) => (count === 0 ? `no ${name}` : counted(count, name));

function baseSection(base: BaseSummary): Section {
  const { number, centre, size, structures, walls, flingomatics } = base;
  const [across, down] = size.map((side) => Math.max(1, Math.round(side / TILE)));
  const stored = totalOf(base.stored);
  return section(
    `Base ${number}${number === 1 ? " (main)" : ""} around ${placeText(centre)}, ${across} by ${down} tiles`,
    [
      paragraph(
        `${counted(structures, "structure")} (${some(flingomatics, "flingomatic")}) and ${some(walls, "wall")}.`,
      ),
      paragraph(`It has ${quantitiesText(base.prefabs)}.`),
      stored > 0 && paragraph(`${counted(stored, "item")} in store: ${quantitiesText(base.stored, MOST_STORED)}.`),
      ...paragraphs(notModelledLines(base.notModelled)),
    ],
  );
}

function settingLines(settings: WorldSettings): string[] {
  const set = Object.entries(settings).map(
    ([name, to]) => `${name} = ${typeof to === "number" ? counted(to, "day") : to}`,
  );
  return set.length > 0 ? [`World settings that are not the default: ${set.join(", ")}.`] : [];
}

/** What a save holds: its date, its settings, its bases and what is not modelled. `picked` is the file that was read, of several. */
export function saveAnswer(summary: SaveSummary, picked: string | undefined): Report {
  const { day, season, caves, entities, bases, notes } = summary;
  const more = bases.length - MOST_BASES;
  return {
    title: `Day ${day}, ${season}${caves ? ", in the caves" : ""}: ${counted(entities, "thing")}, ${counted(bases.length, "base")}`,
    subtitle: picked && `Read ${picked}, the newest good save${caves ? "" : " of the surface"}.`,
    notes: [...notes, ...settingLines(summary.settings), ...modLines(summary)],
    sections: [
      ...bases.slice(0, MOST_BASES).map(baseSection),
      section("Smaller bases", [more > 0 && paragraph(`${figure(more)} more; --json has them all.`)]),
      section("No base yet", [bases.length === 0 && paragraph("Nothing here looks like the work of a player.")]),
    ],
  };
}
