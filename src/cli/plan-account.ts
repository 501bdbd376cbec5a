import type { Plan } from "../analysis/plan/plan-flingomatics.js";
import { boxAround, type Located } from "../base/points.js";
import { type Site, thingsAt } from "../base/site.js";
import { counted } from "../report/format.js";
import * as words from "../report/risk-wording.js";
import { TILE } from "../saves/ground.js";
import { bullets, paragraphs, section, tableLines } from "./layout.js";
import { bold, dim, ember, type Line, type Piece, red } from "./terminal.js";

const MOST_COLUMNS = 36;
const MOST_ROWS = 24;

/** A cell is a whole number of tiles, and two characters wide so that it looks square. */
function textMap(site: Site, { places, flingomatics }: Plan): Line[] {
  const structures = thingsAt(site, site.structures);
  const { minX, minZ, maxX, maxZ } = boxAround([...structures, ...flingomatics, ...places], TILE);
  const tiles = Math.ceil(Math.max((maxX - minX) / MOST_COLUMNS, (maxZ - minZ) / MOST_ROWS) / TILE);
  const cellOf = (offset: number) => Math.floor(offset / (tiles * TILE));
  const rows = Array.from({ length: cellOf(maxZ - minZ) + 1 }, () =>
    Array.from({ length: cellOf(maxX - minX) + 1 }, () => dim("· ")),
  );
  const draw = ({ at }: Located, piece: Piece) => rows[cellOf(at[1] - minZ)]?.splice(cellOf(at[0] - minX), 1, piece);
  for (const structure of structures) draw(structure, "# ");
  for (const flingomatic of flingomatics) draw(flingomatic, bold("F "));
  for (const [index, place] of places.entries()) draw(place, ember(`${index + 1}`.padEnd(2)));
  return [
    ...rows.map((row) => ["  ", ...row]),
    dim(`  # structure, F flingomatic. +x is right, +z is down, and a dot is ${counted(tiles, "tile")}.`),
  ];
}

/** A plan for people to read. */
export function planAccount(site: Site, plan: Plan): Line[] {
  const places = plan.places.flatMap((place, index) =>
    section(`${index + 1}. Build at ${words.placeText(place.at)}`, [
      ...paragraphs(words.directionsTo(place)),
      ...paragraphs(words.hearthWarnings(place)).map(red),
    ]),
  );
  const helps = places.length > 0;
  return [
    bold(plan.name),
    ...paragraphs([words.planVerdict(plan), ...words.planNotes(plan)], ""),
    ...places,
    ...section("Map", helps ? textMap(site, plan) : []),
    ...section("Before and after", helps ? [...tableLines(words.planTable(plan)), `  ${words.planMethod(plan)}`] : []),
    ...section("Assumptions", bullets(plan.assumptions)),
  ];
}
