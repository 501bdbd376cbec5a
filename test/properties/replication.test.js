import fc from "fast-check";
import { expect, test } from "vitest";
import { LocalTransport, Master, Playback, Replica } from "../../src/index.js";
import { readerOf } from "../../src/scenario/readings.js";
import { anyTick, SEEDED, scenarios } from "../support/random-scenarios.js";

const OVERLAYS = ["p.fumeOverlay", "p.fumeTopOverlay", "p.iceStage", "p.heatStage", "gnaw.hangrinessLevel"].map(
  readerOf,
);
const hangriness = readerOf("gnaw.hangriness");

test("a replica that joins at any tick, over a stalling link, converges on its master", () => {
  fc.assert(
    fc.property(
      scenarios,
      anyTick,
      fc.integer({ min: 1, max: 7 }),
      fc.integer({ min: 1, max: 50 }),
      (scenario, joinAt, every, stall) => {
        const playback = new Playback(scenario);
        const master = new Master(playback.world, { every });
        const link = new LocalTransport();
        const replica = new Replica(link);
        playback.runTo(joinAt);
        master.connect(link);
        link.held = true;
        while (!playback.done) {
          playback.runTo(Math.min(playback.lastTick, playback.world.tick + stall));
          link.deliver();
        }
        master.flush();
        link.deliver();
        expect(replica.world.sharedHash()).toBe(playback.world.sharedHash());
        if (playback.world.named("gnaw")) expect(hangriness(replica.world)).toBeCloseTo(hangriness(playback.world), 6);
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

test("a replica's own overlays settle where its master's do", () => {
  fc.assert(
    fc.property(scenarios, fc.nat(600), (scenario, joinAt) => {
      const playback = new Playback(scenario).runTo(joinAt);
      const link = new LocalTransport();
      const replica = new Replica(link);
      new Master(playback.world).connect(link);
      playback.runTo();
      const near = (value) => (value === null ? null : expect.closeTo(value, 1));
      expect(OVERLAYS.map((read) => read(replica.world))).toEqual(OVERLAYS.map((read) => near(read(playback.world))));
    }),
    { ...SEEDED, numRuns: 20 },
  );
});
