import type { BaseSummary, SaveSummary } from "../../base/summary.js";
import { TILE } from "../../rules/measures.js";
import { countsText, notModelledLines, placeText } from "../base-wording.js";
import { counted, figure } from "../format.js";
import type { Section } from "../report.js";
import { bullets, paragraph, paragraphs, type Report, section } from "../report.js";

const MOST_BASES = 12;

/** A base in a few words, to choose it by. */
export const baseLabel = ({ number, structures, flingomatics }: BaseSummary): string =>
  `Base ${number}: ${counted(structures, "structure")}, ${counted(flingomatics, "flingomatic")}`;

function baseSection(base: BaseSummary): Section {
  const { number, centre, size, structures, walls, flingomatics } = base;
  const [across, down] = size.map((side) => Math.max(1, Math.round(side / TILE)));
  const leftOut = notModelledLines(base.notModelled);
  return section(
    `Base ${number}${number === 1 ? " (main)" : ""} around ${placeText(centre)}, ${across} by ${down} tiles`,
    [
      paragraph(
        `${counted(structures, "structure")} (${counted(flingomatics, "flingomatic")}) and ${counted(walls, "wall")}`,
      ),
      paragraph(countsText(base.prefabs)),
      paragraph(leftOut.length > 0 ? "Not modelled:" : "Everything in it is modelled."),
      bullets(leftOut),
    ],
  );
}

/** What a save holds: its date, its bases and what is not modelled. `picked` is the file that was read, of several. */
export function saveAnswer(summary: SaveSummary, picked: string | undefined): Report {
  const { day, season, caves, entities, bases, notes } = summary;
  const leftOut = notModelledLines(summary.notModelled);
  const more = bases.length - MOST_BASES;
  return {
    title: `Day ${day}, ${season}${caves ? ", in the caves" : ""}: ${counted(entities, "thing")}, ${counted(bases.length, "base")}`,
    subtitle: picked && `Read ${picked}, the newest good save of the surface.`,
    notes,
    sections: [
      ...bases.slice(0, MOST_BASES).map(baseSection),
      section("Smaller bases", [more > 0 && paragraph(`${figure(more)} more; --json has them all.`)]),
      section("Not modelled in the whole world", [
        ...paragraphs(leftOut),
        leftOut.length > 0 && paragraph("In a simulation these neither burn nor carry fire."),
      ]),
    ],
  };
}
