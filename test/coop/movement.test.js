import fc from "fast-check";
import { expect, test } from "vitest";
import { checkScenario } from "../../src/scenario/read/check-scenario.js";
import { Table } from "./table.js";

/** A tick's walk. */
const STEP = 6 / 30;
const distance = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);

/** A walker and a watcher on lines that take at least 150 ms each way: 5 ticks, and up to `jitter` more. */
function walking({ jitter = 0, ground = [] } = {}) {
  const extra = fc.sample(fc.nat(jitter), { seed: 1, numRuns: 997 });
  let sent = 0;
  const scenario = checkScenario({ duration: 600, ground });
  const table = new Table({ scenario, delay: () => 5 + extra[sent++ % extra.length] });
  const [walker, watcher] = [table.join(), table.join()];
  walker.send({ type: "start" });
  table.run(3);
  const { id } = walker.me.entity;
  return { table, walker, watcher, truth: table.camp.world.entity(id), seenBy: (view) => view.places().get(id) };
}

/** How far the walker is seen to move on each tick. */
function strides({ table, seenBy }, view, seconds) {
  const lengths = [];
  let last = seenBy(view);
  table.run(seconds, () => {
    lengths.push(distance(seenBy(view), last));
    last = seenBy(view);
  });
  return lengths;
}

test("a player sets off, turns and stops at once, and is never pulled back", () => {
  const game = walking();
  for (const [direction, step] of [
    [[1, 0], STEP],
    [[0, 1], STEP],
    [[0, 0], 0],
  ]) {
    game.walker.act({ type: "walk", direction });
    for (const length of strides(game, game.walker, 1)) expect(length).toBeCloseTo(step, 3);
  }
  expect(distance(game.seenBy(game.walker), game.truth)).toBeLessThan(1e-3);
});

test("on an uneven line a walk stays steady, for the walker and for others", () => {
  const game = walking({ jitter: 1 });
  game.walker.act({ type: "walk", direction: [1, 0] });
  for (const length of strides(game, game.walker, 2)) expect(length).toBeCloseTo(STEP, 3);
  for (const length of strides(game, game.watcher, 3)) expect(Math.abs(length / STEP - 1)).toBeLessThan(0.2);
});

test("whatever the player does, by a shore or not, the picture never jumps and ends where the master has them", () => {
  const pair = (most) => fc.tuple(fc.integer({ min: -most, max: most }), fc.integer({ min: -most, max: most }));
  const action = fc.oneof(
    pair(1).map((direction) => ({ type: "walk", direction })),
    pair(9).map((to) => ({ type: "walkTo", to })),
  );
  const moves = fc.array(fc.tuple(action, fc.integer({ min: 1, max: 20 })), { maxLength: 12 });
  const property = fc.property(moves, (list) => {
    const game = walking({ jitter: 2, ground: [{ turf: "ocean", from: [-50, 5], to: [50, 50] }] });
    for (const [move, ticks] of [...list, [{ type: "walk", direction: [0, 0] }, 60]]) {
      game.walker.act(move);
      expect(Math.max(...strides(game, game.walker, ticks / 30))).toBeLessThan(2.5 * STEP);
    }
    for (const view of [game.walker, game.watcher]) expect(distance(game.seenBy(view), game.truth)).toBeLessThan(1e-3);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a pause holds a walker still, and the master's word wins over the prediction", () => {
  const game = walking();
  game.walker.act({ type: "walk", direction: [1, 0] });
  game.walker.send({ type: "pause" });
  game.table.run(2);
  expect(Math.max(...strides(game, game.walker, 1))).toBeLessThan(1e-3);
  game.walker.act({ type: "walk", direction: [0, 0] });
  game.truth.moveTo(40, 40);
  game.table.run(2);
  expect(distance(game.seenBy(game.walker), game.truth)).toBeLessThan(1e-3);
});
