import type { Site } from "../../base/site.js";
import type { Fire } from "./burn.js";
import { SETTINGS, type Setting } from "./defences.js";
import { type FireOptions, runFires, stage } from "./fire-runner.js";
import { estimateLoss, lossCounter, sum } from "./losses.js";
import type { Trial } from "./starts.js";

/** One in this many wildfires is run first. Trials are in the order of the map, so these are an even sample of it. */
const SAMPLE_EVERY = 6;
/** Fires that burn this many things on average take most of a report's time. */
const VAST = 200;
/** Half the interval's width, as a share of the mean. */
const CLOSE_ENOUGH = 0.25;

/**
 * The fires under each setting, in the order of `trials`. With no flingomatic working a large base burns whole, which
 * is slow to run and soon known well enough. So unless a number of trials was asked for, `allOff` may have only a sample.
 */
export async function compareSettings(
  site: Site,
  trials: readonly Trial[],
  options: FireOptions,
): Promise<Record<Setting, Fire[]>> {
  const isSampled = (_: unknown, number: number) => number % SAMPLE_EVERY === SAMPLE_EVERY / 2;
  const run = (some: readonly Trial[], settings: readonly Setting[], from: number, to: number) =>
    runFires(
      site,
      some,
      settings.map((setting) => ({ setting })),
      stage(options, from, to),
    );

  const sample = await run(trials.filter(isSampled), SETTINGS, 0, 25);
  const isSettled = options.trials === undefined && isVastAndKnown(site, sample[SETTINGS.indexOf("allOff")] ?? []);
  const unsettled = SETTINGS.filter((setting) => setting !== "allOff" || !isSettled);
  const rest = await run(
    trials.filter((trial, number) => !isSampled(trial, number)),
    unsettled,
    25,
    100,
  );

  const firesOf = (setting: Setting): Fire[] => {
    const [first = [], later] = [sample[SETTINGS.indexOf(setting)], rest[unsettled.indexOf(setting)]];
    if (!later) return first;
    const [sampled, others] = [first.values(), later.values()];
    return trials.flatMap((trial, number) => (isSampled(trial, number) ? sampled : others).next().value ?? []);
  };
  return {
    asSaved: firesOf("asSaved"),
    allOn: firesOf("allOn"),
    allArmed: firesOf("allArmed"),
    allOff: firesOf("allOff"),
  };
}

function isVastAndKnown(site: Site, fires: readonly Fire[]): boolean {
  const { mean, interval } = estimateLoss(fires.map(lossCounter(site.structures)));
  const isVast = sum(fires.map(({ burntInAll }) => burntInAll)) > VAST * fires.length;
  return isVast && interval !== null && interval[1] - mean <= CLOSE_ENOUGH * mean;
}
