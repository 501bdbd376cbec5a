import fc from "fast-check";
import { expect, test } from "vitest";
import { Component, LocalTransport, Master, Playback, Replica } from "../../src/index.js";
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

class Note extends Component {
  static key = "note";
  value = 0;
}

/** A line that can fail before or after it delivers, to a replica whose own listener can throw. */
function line(master) {
  const link = new LocalTransport();
  const end = { replica: new Replica(link, { components: [Note] }), fault: undefined, rung: [] };
  const failIf = (fault) => {
    if (end.fault === fault) throw new Error(fault);
  };
  end.replica.onJoin((world) => {
    world.on("rang", (tick) => end.rung.push(tick));
    world.onAny(() => failIf("listener"));
  });
  master.connect({
    send(message) {
      failIf("lost");
      link.send(message);
      failIf("delivered");
    },
  });
  return end;
}

const MISHAPS = {
  lost: ({ flaky }) => Object.assign(flaky, { fault: "lost" }),
  delivered: ({ flaky }) => Object.assign(flaky, { fault: "delivered" }),
  listener: ({ flaky }) => Object.assign(flaky, { fault: "listener" }),
  mended: ({ flaky }) => Object.assign(flaky, { fault: undefined }),
  notANumber: ({ note }) => Object.assign(note, { value: Number.NaN }),
  nestedNaN: ({ note }) => Object.assign(note, { value: [Number.NaN] }),
  instance: ({ note }) => Object.assign(note, { value: new Date(0) }),
  circle: ({ note }) => {
    note.value = {};
    note.value.self = note.value;
  },
  sound: ({ note, world }) => Object.assign(note, { value: world.tick }),
  lateField: ({ note, world }) => Object.assign(note, { [`late${world.tick % 3}`]: world.tick }),
  deletedField: ({ note, world }) => delete note[`late${world.tick % 3}`],
  reference: ({ note, world }) => Object.assign(note, { value: world.named("p") }),
  bornBad: ({ world }) => world.spawn().add(Note, { value: Number.NaN }),
  badPayload: ({ world }) => world.emit("spoilt", Symbol("bad")),
  remade: ({ note: { entity }, notes }) => {
    entity.removeComponent(Note);
    notes.splice(0, 1, entity.add(Note));
  },
};

test("whatever goes wrong, a healthy replica agrees with its master, and one that is mended comes back", () => {
  const mishaps = fc.array(fc.tuple(fc.nat(700), fc.constantFrom(...Object.keys(MISHAPS))), {
    minLength: 20,
    maxLength: 40,
  });
  fc.assert(
    fc.property(scenarios, mishaps, (scenario, plan) => {
      const playback = new Playback(scenario);
      const { world } = playback;
      const notes = [world.spawn().add(Note)];
      const master = new Master(world, { onError() {} });
      const [flaky, healthy] = [line(master), line(master)];
      const rung = [];
      for (const [tick, mishap] of plan.toSorted(([a], [b]) => a - b)) {
        playback.runTo(tick);
        MISHAPS[mishap]({ world, flaky, notes, note: notes[0] });
        world.emit("rang", tick);
        rung.push(tick);
        playback.step();
        expect(healthy.replica.world.sharedHash()).toBe(world.sharedHash());
      }
      flaky.fault = undefined;
      playback.step();
      expect(flaky.replica.world.sharedHash()).toBe(world.sharedHash());
      expect(healthy.rung).toEqual(rung);
      expect(flaky.rung.length).toBeLessThanOrEqual(rung.length);
    }),
    { ...SEEDED, numRuns: 25 },
  );
});
