import fc from "fast-check";
import { expect, test } from "vitest";
import { dueTick } from "../../src/engine/clock.js";
import { TimerGroup } from "../../src/engine/timers/timer-group.js";
import { Component, checkScenario, Playback, TICK_LENGTH, World } from "../../src/index.js";
import { SEEDED } from "../support/random-scenarios.js";

const TURN_OF_THE_WHEEL = 2048;

test("timers that are due together fire in the order they were set, however long before", () => {
  const world = new World();
  const fired = [];
  world.after(TICK_LENGTH, () => world.after(TURN_OF_THE_WHEEL * TICK_LENGTH, () => fired.push("second")));
  world.after((TURN_OF_THE_WHEEL + 1) * TICK_LENGTH, () => fired.push("first"));
  world.after(2 * TICK_LENGTH, () => world.after((TURN_OF_THE_WHEEL - 1) * TICK_LENGTH, () => fired.push("third")));
  world.advance(70);
  expect(fired).toEqual(["first", "second", "third"]);
});

/** The order in which some repeating timers fire. Each may set a one-off timer when it does, or throw. */
function firings(plans, period, useGroup) {
  const world = new World();
  const log = [];
  const run = (member) => {
    const { runs, echo, throws } = plans[member];
    const count = log.filter(([, who]) => who === member).length + 1;
    log.push([world.tick, member]);
    if (echo > 0) world.after(echo * TICK_LENGTH, () => log.push([world.tick, `echo of ${member}`]));
    if (throws && count < runs) throw new Error(`${member} threw`);
    return count < runs;
  };
  const group = new TimerGroup(world.timers, { run }, period);
  for (const [member, { delay, grouped }] of plans.entries()) {
    if (useGroup && grouped) {
      group.start(member, dueTick(0, delay * TICK_LENGTH));
    } else {
      const timer = world.every(period, () => run(member) || timer.cancel(), delay * TICK_LENGTH);
    }
  }
  while (world.tick < 40) {
    try {
      world.step();
    } catch (error) {
      log.push([world.tick, (error.errors ?? [error]).join()]);
    }
  }
  return log;
}

test("the timers of a group fire just as ordinary ones would, among ordinary ones", () => {
  const plan = fc.record({
    delay: fc.nat(6),
    runs: fc.integer({ min: 1, max: 6 }),
    echo: fc.nat(4),
    throws: fc.boolean(),
    grouped: fc.constantFrom(true, true, false),
  });
  fc.assert(
    fc.property(fc.array(plan, { minLength: 4, maxLength: 20 }), fc.constantFrom(0.01, 0.1), (plans, period) => {
      expect(firings(plans, period, true)).toEqual(firings(plans, period, false));
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test("a component that is stopped and started while its stage runs is updated once a tick, and goes last", () => {
  const log = [];
  class Restless extends Component {
    static key = "restless";
    static stage = "frame";
    onAdd() {
      this.startUpdating();
    }
    onUpdate() {
      log.push(`${this.world.tick}: ${this.entity.id}`);
      if (log.length > 1) return;
      this.stopUpdating();
      this.startUpdating();
    }
  }
  const world = new World();
  for (let i = 0; i < 2; i++) world.spawn().add(Restless);
  world.advance(2 / 30);
  expect(log).toEqual(["1: 1", "1: 2", "2: 2", "2: 1"]);
});

test("a playback that passes over quiet ticks misses no step, even one that is added on the way", () => {
  const rainAt = (time, rain) => ({ time, do: "weather", rain });
  const ticks = [];
  const playback = new Playback(
    checkScenario({ duration: 1000, entities: [], timeline: [rainAt(900, 1), rainAt(100, 0.5)] }),
    {
      onStep: ({ time }) => {
        ticks.push(playback.world.tick);
        if (time === 100) playback.schedule(rainAt(400, 0));
      },
    },
  );
  playback.runTo();
  expect(ticks).toEqual([3000, 12_000, 27_000]);
});

test("a playback runs whole ticks, though it is told to stop within one", () => {
  expect(new Playback(checkScenario({ duration: 10, entities: [] })).runTo(10.5).world.tick).toBe(11);
});
