import { expect, test } from "vitest";
import { compareSettings } from "../../../src/analysis/risk/compare-settings.js";
import { siteOf, store } from "./sites.js";

const site = siteOf([store(0, 0)]);
const trials = Array.from({ length: 300 }, (_, seed) => ({ start: 0, seed }));

test.each([
  ["vast and alike", 500, () => 9, undefined, 50],
  ["vast and alike, but a number was asked for", 500, () => 9, 300, 300],
  ["small", 9, () => 9, undefined, 300],
  ["vast, and seldom reach the base", 500, (seed) => (seed < 30 ? 9 : 0), undefined, 300],
])(
  "all off meets only a sample if its fires are vast and their loss is known: %s",
  async (_, burntInAll, lossAt, asked, count) => {
    const fireOf = ({ seed }) => ({
      burnt: site.structures.slice(0, lossAt(seed)),
      burntInAll,
      items: {},
      seconds: seed,
    });
    const run = async (_, job) => job.trials.map((trial) => job.defences.map(() => fireOf(trial)));
    const fires = await compareSettings(site, trials, { trials: asked, pool: { size: 1, run } });
    expect(fires.allOff).toHaveLength(count);
    expect(fires.allArmed).toEqual(trials.map(fireOf));
  },
);
