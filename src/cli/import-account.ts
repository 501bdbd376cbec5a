import type { BaseSummary, SaveSummary } from "../base/summary.js";
import { counted, figure } from "../report/format.js";
import { countsText, notModelledLines, placeText } from "../report/risk-wording.js";
import { TILE } from "../saves/ground.js";
import { paragraphs } from "./layout.js";
import { bold, dim, type Line } from "./terminal.js";

const MOST_BASES = 12;

function baseLines({
  number,
  centre,
  size,
  structures,
  walls,
  flingomatics,
  prefabs,
  notModelled,
}: BaseSummary): Line[] {
  const [across, down] = size.map((side) => Math.max(1, Math.round(side / TILE)));
  const leftOut = notModelledLines(notModelled);
  return [
    "",
    [
      bold(`Base ${number}${number === 1 ? " (main)" : ""}`),
      ` around ${placeText(centre)}, ${across} by ${down} tiles`,
    ],
    `  ${counted(structures, "structure")} (${counted(flingomatics, "flingomatic")}) and ${counted(walls, "wall")}`,
    ...paragraphs([countsText(prefabs)]),
    ...(leftOut.length > 0 ? ["  Not modelled:", ...paragraphs(leftOut, "    ")] : ["  Everything in it is modelled."]),
  ];
}

/** A save for people to read: its date, its bases and what is not modelled. */
export function importAccount(summary: SaveSummary, picked: string | undefined): Line[] {
  const { day, season, caves, entities, bases, notes } = summary;
  const leftOut = notModelledLines(summary.notModelled);
  return [
    ...(picked === undefined ? [] : [dim(`Read ${picked}, the newest good save of the surface.`)]),
    bold(
      `Day ${day}, ${season}${caves ? ", in the caves" : ""}: ${counted(entities, "thing")}, ${counted(bases.length, "base")}`,
    ),
    ...paragraphs(notes, ""),
    ...bases.slice(0, MOST_BASES).flatMap(baseLines),
    ...(bases.length > MOST_BASES ? ["", dim(`… ${figure(bases.length - MOST_BASES)} more; --json has them all`)] : []),
    ...(leftOut.length > 0 ? ["", bold("Not modelled in the whole world"), ...paragraphs(leftOut)] : []),
    ...(leftOut.length > 0 ? ["  In a simulation these neither burn nor carry fire."] : []),
  ];
}
