import { expect, test } from "vitest";
import { defaultRound } from "../../src/coop/default-round.js";
import { checkScenario } from "../../src/scenario/read/check-scenario.js";
import { thingsIn } from "../../src/scenario/size.js";
import { Health } from "../../src/survival/health.js";
import { nextAction } from "./bot.js";
import { Table } from "./table.js";

/** Plays a round to its end. Each player sees only their own replica, 133 ms there and back from the master. */
function play(jobs, scenario = defaultRound(), watch = () => {}) {
  const table = new Table({ scenario, delay: () => 2 });
  const team = jobs.map(() => table.join());
  watch(table.camp.world);
  team[0].send({ type: "start" });
  table.run(scenario.duration + 1, (tick) => {
    if (tick % 10 !== 9 || team[0].round.phase !== "playing") return;
    for (const [index, view] of team.entries()) {
      const action = jobs[index] !== "idle" && nextAction(view.me.entity, jobs[index]);
      if (action) view.act(action);
    }
  });
  return team[0];
}

test.each([1, 2, 3])("a scripted team wins the default round, with seed %i", (seed) => {
  const { round, world } = play(["stoker", "cook"], { ...defaultRound(), seed });
  expect(round).toMatchObject({ phase: "over", ending: "won", secondsLeft: 0 });
  const lines = Object.fromEntries(round.score.map((line) => [line.for, line]));
  expect(lines.firelit).toMatchObject({ count: 180, points: 360 });
  expect(lines.matches.count).toBeGreaterThan(3);
  expect(round.total).toBe(360 + lines.matches.count * 100 + lines.survivors.count * 50 + 500);
  expect(world.paused).toBe(true);
});

test.each([
  [["idle", "idle"], /gnaw|dark/],
  [["stoker", "stoker"], /gnaw/],
  [["cook", "cook"], /dark/],
])("a team of %j loses it", (jobs, ending) => {
  const { round } = play(jobs);
  expect(round.ending).toMatch(ending);
  expect(round.secondsLeft).toBeGreaterThan(30);
  expect(round.score.map((line) => line.for)).toEqual(["firelit", "matches"]);
});

test("the flingomatic guards the woodpile while it has fuel, and never reaches the campfire", () => {
  const events = [];
  play(["stoker", "cook"], defaultRound(), (world) =>
    world.onAny(({ entity, name }) => events.push(`${entity.name} ${name}`)),
  );
  expect(events).toContain("north pine onextinguish");
  expect(events).not.toContain("north pine onburnt");
  expect(events).toContain("south pine onburnt");
  expect(events).not.toContain("fire onextinguish");
});

test("spore clouds drift over the fire", () => {
  let nearest = Infinity;
  play(["stoker", "cook"], defaultRound(), (world) =>
    world.onTick(() => {
      const [cloud] = world.near({ x: 0, z: 0 }, 30, (entity) => entity.prefab === "sporecloud");
      if (cloud) nearest = Math.min(nearest, Math.hypot(cloud.x, cloud.z));
    }),
  );
  expect(nearest).toBeLessThan(1);
});

test("any scenario can be the camp: one with no fire and no Gnaw is won by lasting, and lost by dying", () => {
  const scenario = checkScenario({ name: "Meadow", duration: 30, entities: [{ prefab: "grass", grid: [3, 4] }] });
  expect(thingsIn(scenario)).toBe(12);
  expect(play(["idle"], scenario).round).toMatchObject({ title: "Meadow", ending: "won" });
  const kill = (world) => world.all(Health)[0].attack(1000);
  expect(play(["idle"], scenario, kill).round.ending).toBe("dead");
});
