import type { Scenario } from "../scenario/scenario.js";
import { defaultRound } from "./default-round.js";
import { winterRound } from "./winter-round.js";

let builtIn: readonly Scenario[] | undefined;

/** The rounds that a camp may change to: all the built-in ones if it plays one of them, and otherwise none. */
export function roundsBeside({ name, description }: Scenario): readonly Scenario[] {
  builtIn ??= [defaultRound(), winterRound()];
  return builtIn.some((round) => round.name === name && round.description === description) ? builtIn : [];
}
