import fc from "fast-check";
import { expect, test } from "vitest";
import { Playback, World } from "../../src/index.js";
import { anyTick, SEEDED, scenarios } from "../support/random-scenarios.js";
import { reopened } from "../support/worlds.js";

const finalHash = (scenario) => new Playback(scenario).runTo().world.hash();

test("a run that is saved and restored at any ticks ends with the same hash", () => {
  fc.assert(
    fc.property(scenarios, fc.array(anyTick, { minLength: 1, maxLength: 4 }), (scenario, stops) => {
      let playback = new Playback(scenario);
      for (const tick of stops.sort((a, b) => a - b)) {
        const before = playback.runTo(tick).world;
        playback = new Playback(scenario, { world: reopened(before) });
        expect(playback.world.hash()).toBe(before.hash());
      }
      expect(playback.runTo().world.hash()).toBe(finalHash(scenario));
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test("a snapshot is not changed by the world it came from, or by one restored from it", () => {
  fc.assert(
    fc.property(scenarios, anyTick, (scenario, tick) => {
      const playback = new Playback(scenario).runTo(tick);
      const snapshot = playback.world.snapshot();
      const text = JSON.stringify(snapshot);
      playback.runTo();
      new Playback(scenario, { world: World.restore(snapshot) }).runTo();
      expect(JSON.stringify(snapshot)).toBe(text);
    }),
    SEEDED,
  );
});

test("two worlds stepped in turn do not affect each other", () => {
  fc.assert(
    fc.property(scenarios, scenarios, (one, other) => {
      const playbacks = [new Playback(one), new Playback(other)];
      while (!playbacks[0].done) for (const playback of playbacks) playback.step();
      expect(playbacks.map(({ world }) => world.hash())).toEqual([finalHash(one), finalHash(other)]);
    }),
    SEEDED,
  );
});

test("things far away change nothing about a camp", () => {
  const camp = (scenario) =>
    new Playback(scenario)
      .runTo()
      .world.within(-500, -500, 500, 500)
      .map((entity) => [entity.prefab, entity.x, entity.tags, entity.random()]);
  fc.assert(
    fc.property(scenarios, (scenario) => {
      // Actions name things by number, and the far things would shift the numbers.
      const near = { ...scenario, timeline: scenario.timeline.filter((step) => step.do !== "act") };
      const far = { prefab: "grass", at: [1000, 1000], grid: [3, 3], spacing: 2 };
      expect(camp({ ...near, entities: [far, ...near.entities] })).toEqual(camp(near));
    }),
    SEEDED,
  );
});
