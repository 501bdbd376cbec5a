import { type Base, tuningOf } from "../../../base/base.js";
import { FLINGOMATIC } from "../../../base/clusters.js";
import type { Edit } from "../../../base/edits.js";
import { patchesOf } from "../../../base/patches.js";
import { distance, type Position } from "../../../base/points.js";
import { isRunning } from "../../../base/reach.js";
import { darkestOf } from "../../../report/base-map.js";
import { placeOfEdit } from "../../../report/page/tasks.js";
import type { Placement } from "../../../scenario/scenario.js";
import type { Drawing, Figure, Mark } from "./drawing.js";

/** Whose picture every felled tree wears. */
export const STUMP = "evergreen_stump";
/** More places than this are pinned by the patch. */
const MOST_PINS = 8;

export function figureOf({ prefab, at, burnt, withered, stump }: Placement, built: boolean): Figure {
  const condition = burnt ? "burnt" : withered ? "withered" : "whole";
  return { prefab: stump ? STUMP : prefab, at, condition, built };
}

/** A figure for each of a base's things, in order, and its flingomatics' ranges. `chances` are of losing each. */
export function drawingOfBase(base: Base, chances: readonly number[] = []): Drawing {
  const structures = new Set(base.structures);
  const radius = tuningOf(base).detector.range;
  const isKeptOn = ({ id }: Placement) => base.chores?.some((chore) => chore.target === id && chore.do === "turnOn");
  return {
    ground: base.ground,
    looks: base.looks,
    figures: base.things.map((thing, index) => ({ ...figureOf(thing, structures.has(index)), chance: chances[index] })),
    marks: base.things
      .filter(({ prefab, burnt }) => prefab === FLINGOMATIC && !burnt)
      .map((thing) => ({
        kind: "range",
        at: thing.at,
        radius,
        state: isKeptOn(thing) || isRunning(thing) ? "running" : "idle",
      })),
    darkest: darkestOf(base, chances),
  };
}

/** Shows on a drawing what some edits do, or have done. */
export function withEdits(drawing: Drawing, base: Base, edits: readonly Edit[]): Drawing {
  const radius = tuningOf(base).detector.range;
  const ghost = (prefab: string, at: Position): Figure[] => [{ ...figureOf({ prefab, at }, true), ghost: true }];
  const figures = edits.flatMap((edit) => (edit.do === "build" ? ghost(edit.prefab, edit.at) : []));
  const marks = edits.flatMap((edit): Mark[] => {
    const at = placeOfEdit(edit);
    if (edit.do === "floor") return [{ kind: "tile", at }];
    if (edit.do === "remove") return [{ kind: "cross", at }];
    if (edit.do === "move") return [{ kind: "arrow", at, to: edit.to }];
    const prefab = "prefab" in edit ? edit.prefab : edit.thing.prefab;
    const repeated = edit.do !== "build" && figures.some((figure) => figure.at === at);
    return prefab === FLINGOMATIC && !repeated ? [{ kind: "range", at, radius, state: "proposed" }] : [];
  });
  return { ...drawing, figures: [...drawing.figures, ...figures], marks: [...drawing.marks, ...marks] };
}

/** Where some edits get pins. A patch of work gets one, on the place nearest to its middle. */
export function pinPlacesOf(edits: readonly Edit[]): Position[] {
  const places = [...new Map(edits.map(placeOfEdit).map((at) => [String(at), at])).values()];
  if (places.length <= MOST_PINS && !edits.some((edit) => ["floor", "move", "remove"].includes(edit.do))) return places;
  return patchesOf(places)
    .slice(0, MOST_PINS)
    .map(({ at }) => at);
}

/** Numbers the places of some edits. Where there is a pin already, it gets both numbers. */
export function withPins(drawing: Drawing, edits: readonly Edit[], number: number, strong: boolean): Drawing {
  let { marks } = drawing;
  for (const at of pinPlacesOf(edits)) {
    const there = marks.find((mark) => mark.kind === "pin" && distance(mark.at, at) === 0);
    const label = there?.kind === "pin" ? `${there.label},${number}` : `${number}`;
    marks = [...marks.filter((mark) => mark !== there), { kind: "pin", at, label, strong }];
  }
  return { ...drawing, marks };
}

/** Every place that some edits touch. */
export const placesOf = (edits: readonly Edit[]): Position[] =>
  edits.flatMap((edit) => [placeOfEdit(edit), ...(edit.do === "move" ? [edit.to] : [])]);
