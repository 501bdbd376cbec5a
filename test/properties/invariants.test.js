import fc from "fast-check";
import { expect, test } from "vitest";
import { Burnable, FireCensus, Fueled, Playback, QuagmireHangriness, World } from "../../src/index.js";
import { anyTick, SEEDED, scenarios } from "../support/random-scenarios.js";
import { reopened } from "../support/worlds.js";

test("fuel stays within its bounds on every tick", () => {
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const playback = new Playback(scenario);
      const strays = [];
      playback.world.onTick(() => {
        strays.push(
          ...playback.world
            .all(Fueled)
            .filter(({ currentFuel, maxFuel }) => !(currentFuel >= 0 && currentFuel <= maxFuel)),
        );
      });
      playback.runTo();
      expect(strays).toEqual([]);
    }),
    SEEDED,
  );
});

test("removed entities leave no timer, listener or update behind", () => {
  fc.assert(
    fc.property(scenarios, anyTick, fc.nat(), (scenario, tick, pick) => {
      const { world } = new Playback(scenario).runTo(tick);
      const entities = world.entities();
      for (const entity of [entities[pick % entities.length], ...entities]) {
        entity.remove();
        const { timers, listeners, updating } = world.snapshot();
        const involved = [
          ...timers.map((timer) => timer.entity),
          ...listeners.flatMap((listener) => [listener.source, listener.work.entity]),
          ...updating.map(([id]) => id),
        ];
        expect(involved.filter((id) => !world.entity(id))).toEqual([]);
      }
      expect(world.count()).toBe(0);
      expect(world.root.get(FireCensus)).toMatchObject({ burning: 0, smoldering: 0 });
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

const MEDDLING = [
  (entity) => entity.remove(),
  (entity) => entity.parent?.remove(),
  (entity) => entity.find(Burnable)?.extinguish(),
  (entity) => entity.find(Burnable)?.ignite(),
  (entity) => entity.find(Fueled)?.makeEmpty(),
  (entity) => entity.find(Fueled)?.doDelta(100),
  (entity) => entity.world.near(entity, 5).at(-1)?.remove(),
  (entity) => entity.components[0] && entity.removeComponent(entity.components.at(-1).constructor),
  (entity) => entity.components[0] && entity.removeComponent(entity.components[0].constructor),
];

test("listeners may remove, douse, light or refuel anything in the middle of anything", () => {
  fc.assert(
    fc.property(scenarios, fc.integer({ min: 3, max: 40 }), fc.nat(), (scenario, interval, offset) => {
      const playback = new Playback(scenario);
      const { world } = playback;
      let events = offset;
      const meddling = world.onAny(({ entity, name }) => {
        if (name === "temperaturedelta" || name === "onspawn" || entity === world.root || ++events % interval !== 0)
          return;
        MEDDLING[(events / interval) % MEDDLING.length](entity);
      });
      playback.runTo();
      meddling.close();
      const burning = world.all(Burnable).filter((burnable) => burnable.burning);
      expect(world.root.get(FireCensus).burning).toBe(burning.length);
      expect(reopened(world).hash()).toBe(world.hash());
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test("hangriness does not depend on the step size", () => {
  const after = (grace, steps) => {
    const hangriness = new World().spawn("gnaw").get(QuagmireHangriness);
    hangriness.start(grace);
    for (const dt of steps) hangriness.onUpdate(dt);
    return hangriness;
  };
  const seconds = (most) => fc.nat(most * 1000).map((thousandths) => thousandths / 1000);
  fc.assert(
    fc.property(seconds(20), fc.array(seconds(40), { minLength: 2, maxLength: 60, size: "max" }), (grace, steps) => {
      const inSteps = after(grace, steps);
      const atOnce = after(grace, [steps.reduce((sum, dt) => sum + dt)]);
      expect(inSteps.current).toBeCloseTo(atOnce.current, 7);
      expect(inSteps.speed).toBeCloseTo(atOnce.speed, 7);
    }),
    { ...SEEDED, numRuns: 200 },
  );
});
