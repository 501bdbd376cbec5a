import { tickAt } from "../../engine/clock.js";
import type { Outfit } from "../belongings.js";
import { LIMITS } from "../limits.js";
import type { Scenario } from "../scenario.js";
import { SampleTicks, thingsInGrid } from "../size.js";
import type { Draft } from "./conform.js";
import { type Faults, grouped, type Path } from "./faults.js";

/** Adds a fault if a run would make too many things or samples. */
export function checkSize(scenario: Draft<Scenario>, faults: Faults): void {
  checkThings(scenario, faults);
  checkSamples(scenario, faults);
}

type Holder = { readonly holds?: readonly (Holder | undefined)[] | undefined };

const stacksIn = ({ holds = [] }: Holder): number => holds.reduce((sum, held) => sum + 1 + stacksIn(held ?? {}), 0);

/** Each stack that is held may spill. */
const mostThingsOf = (placement: Holder & Draft<Outfit> & Parameters<typeof thingsInGrid>[0]) =>
  thingsInGrid(placement) *
  (1 + stacksIn(placement) + (placement.wears?.length ?? 0) + (placement.carries?.length ?? 0));

function checkThings({ entities = [], timeline = [] }: Draft<Scenario>, faults: Faults): void {
  let total = 0;
  const count = (things: number, path: Path) => {
    const wasWithin = total <= LIMITS.things;
    total += things;
    if (wasWithin && total > LIMITS.things) {
      faults.add(path, `This makes ${grouped(total)} things in all; the limit is ${grouped(LIMITS.things)}.`);
    }
  };
  for (const [index, entity] of entities.entries()) count(mostThingsOf(entity ?? {}), ["entities", index, "grid"]);
  for (const [index, step] of timeline.entries()) {
    if (step?.do === "spawn") count(mostThingsOf(step), ["timeline", index, "grid"]);
    if (step?.do === "addFuel") count(step.count ?? 1, ["timeline", index, "count"]);
  }
}

function checkSamples({ duration, sampleEvery, watch = [] }: Draft<Scenario>, faults: Faults): void {
  if (duration === undefined || sampleEvery === undefined) return;
  const samples = new SampleTicks(0, tickAt(duration), sampleEvery).length;
  const values = samples * (watch.length + 1);
  if (values <= LIMITS.sampledValues) return;
  faults.add(
    [sampleEvery === 1 ? "duration" : "sampleEvery"],
    `${grouped(samples)} samples would hold ${grouped(values)} values; the limit is ${grouped(LIMITS.sampledValues)}. ` +
      'Raise "sampleEvery" or watch less.',
  );
}
