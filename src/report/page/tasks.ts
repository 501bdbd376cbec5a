import type { Check } from "../../analysis/check/check-base.js";
import type { Fix } from "../../analysis/check/fixes.js";
import type { Base } from "../../base/base.js";
import { FLINGOMATIC } from "../../base/clusters.js";
import { FLOORING } from "../../base/costs.js";
import type { Edit } from "../../base/edits.js";
import type { Position } from "../../base/points.js";
import { displayName } from "../../catalog/names.js";
import { daysText, fixWording } from "../answers/check/fixes.js";
import { counted } from "../format.js";
import { placeTeller } from "../place-wording.js";
import { quantitiesText } from "../quantities.js";

/** One thing to do in the game: a fix, or a change of the player's own. */
export interface Task {
  readonly title: string;
  readonly steps: readonly string[];
  readonly edits: readonly Edit[];
}

export function taskOfFix(base: Base, check: Check, fix: Fix): Task {
  const { title, steps, warnings } = fixWording(base, check, fix);
  return { title, steps: [...steps, ...warnings], edits: fix.edits };
}

/** Where a player stands to make an edit. */
export const placeOfEdit = (edit: Edit): Position => ("at" in edit ? edit.at : edit.thing.at);

const withArticle = (prefab: string) => quantitiesText({ [prefab]: 1 });

/** Edits that were made in one stroke, told by the first. `check` is any of this base, and gives the days. */
export function taskOfEdits(base: Base, check: Check | undefined, edits: readonly [Edit, ...Edit[]]): Task {
  const [edit] = edits;
  const tell = placeTeller(base);
  const where = tell(placeOfEdit(edit));
  const name = displayName("thing" in edit ? edit.thing.prefab : edit.do === "build" ? edit.prefab : FLOORING);
  const running = edits.flatMap((each) =>
    each.do === "keepRunning" && check && each.spans.length > 0
      ? [`Keep it fuelled and on ${daysText(check, each)}.`]
      : [],
  );
  const task = (title: string, step = `It is ${where}.`) => ({ title, steps: [step, ...running], edits });
  switch (edit.do) {
    case "build":
      return task(`Build ${withArticle(edit.prefab)}`, `Stand ${where}.`);
    case "remove":
      return task(`Remove the ${name}`);
    case "move":
      return task(`Move the ${name}`, `It is ${where}. Put it ${tell(edit.to)}.`);
    case "replace":
      return task(`Replace the ${name} with ${withArticle(edit.prefab)}`);
    case "floor":
      return task(`Lay ${counted(edits.length, "tile")} of ${name}`, `Start ${where}.`);
    case "switch":
      return task(`Switch the ${name} ${edit.on ? "on" : "off"}`);
    case "fill":
      return task(`Fill the ${name}`);
    case "keepRunning":
      return task(`Tend the ${displayName(FLINGOMATIC)}`);
  }
}
