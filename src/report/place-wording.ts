import type { Base } from "../base/base.js";
import { type Landmark, landmarkFinder } from "../base/landmarks.js";
import type { Position } from "../base/points.js";
import { displayName } from "../catalog/names.js";
import { toScreen } from "../rules/camera.js";
import { placeText } from "./base-wording.js";

/** To be said once, wherever places are told. */
export const DIRECTIONS_NOTE =
  "Directions are on your screen before you turn the camera, where the rows of tiles run diagonally.";

/** At the starting camera, each of the ground's axes is a diagonal of the screen. */
function diagonal(x: number, z: number): string {
  const { right, down } = toScreen({ x, z });
  return `${down < 0 ? "up" : "down"}-${right < 0 ? "left" : "right"}`;
}

const inHalves = (tiles: number) => `${Math.floor(tiles) || ""}${tiles % 1 ? "½" : ""}`;

function landmarkName({ prefab, which }: Landmark): string {
  const name = displayName(prefab);
  if (which === "none") return `the nearest ${name}`;
  return which === "only" ? `the ${name}` : `the ${which} ${name}`;
}

/** `2½ tiles up-left and 1 down-left of the Crock Pot`: counted along the rows of tiles, to the nearest half. */
export function fromLandmark(landmark: Landmark): string {
  const [x, z] = landmark.offsetInTiles;
  const legs = [
    { tiles: Math.round(2 * Math.abs(x)) / 2, way: diagonal(x, 0) },
    { tiles: Math.round(2 * Math.abs(z)) / 2, way: diagonal(0, z) },
  ]
    .filter(({ tiles }) => tiles > 0)
    .sort((a, b) => b.tiles - a.tiles)
    .map(({ tiles, way }, i) => `${inHalves(tiles)}${i > 0 ? "" : tiles > 1 ? " tiles" : " tile"} ${way}`);
  return `${legs.length > 0 ? `${legs.join(" and ")} of` : "right beside"} ${landmarkName(landmark)}`;
}

export type Teller = (place: Position) => string;

/** Words any place in a base as a player finds it. Where there is nothing to pace from, it gives the coordinates. */
export function placeTeller(base: Base): Teller {
  const landmarksOf = landmarkFinder(base);
  return (place) => {
    const [landmark] = landmarksOf(place);
    return landmark ? fromLandmark(landmark) : `at ${placeText(place)}`;
  };
}
