import type { Base } from "../../base/base.js";
import { type Edit, edited } from "../../base/edits.js";
import { mayStand } from "../../base/spots.js";
import { Ground } from "../../engine/ground.js";

/** Why the game would not allow an edit, if it would not. */
export function whyNot(base: Base, edit: Edit): string | undefined {
  if (edit.do === "floor") {
    const ground = new Ground(base.ground);
    if (!ground.isLand(...edit.at)) return "Flooring needs land.";
    return ground.turfAt(...edit.at) === "scale" ? "That tile is scaled already." : undefined;
  }
  if (edit.do !== "build" && edit.do !== "move") return undefined;
  const [prefab, at] = edit.do === "build" ? [edit.prefab, edit.at] : [edit.thing.prefab, edit.to];
  const rest = edit.do === "move" ? edited(base, [{ do: "remove", thing: edit.thing }]) : base;
  if (!mayStand(prefab, { ground: base.ground, things: [] })(at)) return "It needs land. Choose another place.";
  return mayStand(prefab, rest)(at) ? undefined : "Something stands too near. Choose another place.";
}
