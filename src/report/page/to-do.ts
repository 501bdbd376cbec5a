import type { Check } from "../../analysis/check/check-base.js";
import type { Outlook } from "../../analysis/check/outlook.js";
import type { Base } from "../../base/base.js";
import type { Amounts } from "../../catalog/thing.js";
import { DIRECTIONS_NOTE } from "../place-wording.js";
import { quantitiesText } from "../quantities.js";
import { paragraph, paragraphs, type Report, section, table } from "../report.js";
import { basisOf, headlinesOf } from "./headlines.js";
import type { Task } from "./tasks.js";

/** A plan to take into the game. */
export interface ToDo {
  /** As it stands in the game. */
  readonly base: Base;
  readonly tasks: readonly Task[];
  readonly cost: Amounts;
  /** Left out if it was worked out on other assumptions than `after`. */
  readonly before: Outlook | undefined;
  readonly after: Check;
}

export function toDoAnswer({ base, tasks, cost, before, after }: ToDo): Report {
  const row = (name: string, outlook: Outlook) => [
    name,
    ...headlinesOf(outlook).map(({ value, range }) => `${value} (${range})`),
  ];
  return {
    title: `${base.name}: your plan`,
    subtitle: basisOf(after),
    sections: [
      section("What it changes", [
        table(
          ["With 95% intervals", ...headlinesOf(after).map(({ label }) => label)],
          [...(before ? [row("Before", before)] : []), row("After", after)],
        ),
      ]),
      ...tasks.map(({ title, steps }, i) => section(`${i + 1}. ${title}`, paragraphs(steps))),
      section("Shopping list", [
        paragraph(`${quantitiesText(cost, Infinity) || "Nothing"}.`),
        paragraph(DIRECTIONS_NOTE, "aside"),
      ]),
    ],
  };
}
