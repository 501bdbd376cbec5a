import { type Box, boxAround, type Position } from "../../../base/points.js";
import { gridCorner, tileAround } from "../../../base/tiles.js";
import { clamp } from "../../../engine/math.js";
import type { LookPatch } from "../../../rules/looks.js";
import { TILE } from "../../../rules/measures.js";
import type { Turf } from "../../../rules/turf.js";
import type { Drawing } from "./drawing.js";
import { type Context, fill, stroke, trace } from "./paths.js";
import { placeOf, type View } from "./view.js";

type Surface = Turf | LookPatch["look"];
type Area = Pick<LookPatch, "from" | "to">;

/** Muted, so that the colours of loss stand out. */
const COLOURS: Record<Surface, string> = {
  grass: "#66754f",
  forest: "#4d6247",
  scale: "#5d3f52",
  ocean: "#35566f",
  void: "#201a29",
  savanna: "#827c4e",
  dirt: "#7d6c55",
  rock: "#6f6e6c",
  marsh: "#4c4857",
  birch: "#74683f",
  beach: "#87836f",
  lunar: "#688281",
  soil: "#4e3f34",
  road: "#7b7671",
  planks: "#735a43",
  carpet: "#5c4c78",
  checker: "#878391",
  brick: "#6d5f66",
};

/** The joints in what players lay: the world units between those along x, and between those along z. */
const JOINTS: Partial<Record<Surface, readonly [number, number]>> = {
  soil: [TILE / 3, TILE],
  road: [TILE / 4, TILE / 4],
  planks: [TILE, TILE / 5],
  checker: [TILE / 2, TILE / 2],
  brick: [TILE / 2, TILE / 4],
};
/** In pixels to a world unit: from farther away, joints would only darken the floor. */
const SCALE_FOR_JOINTS = 4;

/** The turf and the tile grid. */
export function paintGround(context: Context, view: View, { ground, looks = [] }: Drawing): void {
  const corners = [0, view.width].flatMap((x) => [0, view.height].map((y) => ({ at: placeOf(view, { x, y }) })));
  const seen = boxAround(corners);
  context.fillStyle = COLOURS.grass;
  context.fillRect(0, 0, view.width, view.height);
  for (const patch of looks) if (overlaps(patch, seen)) paintPatch(context, view, patch, patch.look);
  for (const patch of ground) if (overlaps(patch, seen)) paintPatch(context, view, patch, patch.turf);
  const { from } = tileAround([seen.minX, seen.minZ], gridCorner(ground));
  traceLattice(context, view, { from, to: [seen.maxX, seen.maxZ] }, [TILE, TILE]);
  stroke(context, `rgb(248 236 208 / ${clamp(view.scale / 36, 0.07, 0.2)})`, 1);
}

const overlaps = ({ from, to }: Area, { minX, minZ, maxX, maxZ }: Box) =>
  from[0] < maxX && to[0] > minX && from[1] < maxZ && to[1] > minZ;

function paintPatch(context: Context, view: View, { from, to }: Area, surface: Surface): void {
  trace(context, view, () => context.rect(from[0], from[1], to[0] - from[0], to[1] - from[1]));
  fill(context, COLOURS[surface]);
  stroke(context, COLOURS[surface], 0.8);
  const joints = JOINTS[surface];
  if (!joints || view.scale < SCALE_FOR_JOINTS) return;
  traceLattice(context, view, { from, to }, joints);
  stroke(context, "rgb(28 21 36 / 0.2)", 1);
}

function traceLattice(context: Context, view: View, { from, to }: Area, [stepX, stepZ]: Position): void {
  const line = (start: Position, end: Position) => {
    context.moveTo(...start);
    context.lineTo(...end);
  };
  trace(context, view, () => {
    for (let x = from[0]; x <= to[0]; x += stepX) line([x, from[1]], [x, to[1]]);
    for (let z = from[1]; z <= to[1]; z += stepZ) line([from[0], z], [to[0], z]);
  });
}
