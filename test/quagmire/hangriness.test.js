import { expect, test } from "vitest";
import { QuagmireHangriness, World } from "../../src/index.js";
import { heard } from "../support/worlds.js";

function started(seconds) {
  const hangriness = new World().spawn("gnaw").get(QuagmireHangriness);
  hangriness.start(0);
  hangriness.world.advance(seconds);
  return hangriness;
}

test.each([
  [10, 1, "hungry"],
  [200, 2, "starving"],
  [300, 3, "ravenous"],
])("after %d s it is at level %d and %s, until it stops", (seconds, level, tag) => {
  const hangriness = started(seconds);
  expect([hangriness.getLevel(), hangriness.entity.tags]).toEqual([level, [tag]]);
  expect(hangriness.getTimeRemaining()).toBeCloseTo(561.95 - seconds, 2);
  hangriness.stop();
  expect(hangriness.entity.tags).toEqual([]);
});

test("a mismatch adds 200 and keeps the speed; a match adds up to 1000 and ends it", () => {
  const hangriness = started(200);
  const { current, speed, entity, world } = hangriness;
  const offers = heard(world, "quagmirehangrinessmatched");
  hangriness.offer(false);
  expect([hangriness.current, hangriness.speed, entity.hasTag("matched")]).toEqual([current + 200, speed, false]);
  hangriness.offer(true);
  expect([hangriness.current, hangriness.speed, entity.hasTag("matched")]).toEqual([6000, 0, true]);
  expect(offers).toEqual([{ matched: false }, { matched: true }]);
});

test("an offer counts only while it runs", () => {
  const hangriness = started(200);
  hangriness.stop();
  const { current } = hangriness;
  expect([hangriness.offer(true), hangriness.current]).toEqual([false, current]);
});

test("rumbles are minor at level 2 and major at level 3, and wait out a grace", () => {
  const hangriness = started(0);
  const rumbles = heard(hangriness.world, "quagmirehangrinessrumbled");
  hangriness.world.advance(300);
  expect([rumbles[0], rumbles.at(-1), hangriness.rumbled]).toEqual([{ major: false }, { major: true }, true]);
  rumbles.length = 0;
  hangriness.start(60);
  hangriness.world.advance(60);
  expect(rumbles).toEqual([]);
});
