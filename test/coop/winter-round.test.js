import { expect, test } from "vitest";
import { Camp } from "../../src/coop/camp.js";
import { winterRound } from "../../src/coop/winter-round.js";
import { checkScenario, Fueled, Health, Inventory, ThermalStone, Wetness } from "../../src/index.js";
import { Table } from "./table.js";

const distance = (a, b) => Math.hypot(a.x - b.x, a.z - b.z);

/** Warms up at the fire, fills its pockets in the wood, and feeds the fire. */
function fetcher(takesStone) {
  let setsOutAt = 20 * 30;
  return (player) => {
    const { world } = player;
    const { slots, full } = player.get(Inventory);
    const use = (type, thing, more) =>
      distance(player, thing) > 2.9
        ? { type: "walkTo", to: [thing.x + 1.5, thing.z] }
        : { type, thing: thing.id, ...more };
    const nearest = (prefab) =>
      world.near(player, 200, (it) => it.prefab === prefab && !it.hasTag("picked") && !it.hasTag("INLIMBO"))[0];
    const fire = world.named("fire");
    const log = slots.findIndex((item) => item?.prefab === "log");
    if (takesStone && !slots.some((item) => item?.has(ThermalStone))) return use("pickUp", nearest("heatrock"));
    if (log >= 0 && (full || player.x < 100)) {
      setsOutAt = world.tick + 25 * 30;
      return use("addFuel", fire, { slot: log });
    }
    return world.tick < setsOutAt ? { type: "walkTo", to: [fire.x + 1.5, 0] } : use("pickUp", nearest("evergreen"));
  };
}

function play(...bots) {
  const table = new Table({ scenario: winterRound(), delay: () => 2 });
  const team = bots.map(() => table.join());
  table.run(0.2);
  team[0].send({ type: "start" });
  table.run(241, (tick) => {
    if (tick % 10 !== 9 || team[0].round.phase !== "playing") return;
    for (const [index, view] of team.entries()) view.act(bots[index](view.me.entity));
  });
  return team[0];
}

test("one player with a thermal stone wins the winter round unharmed", () => {
  const { round, me, world } = play(fetcher(true));
  expect([round.ending, me.entity.get(Health).current]).toEqual(["won", 150]);
  expect(world.named("fire").get(Fueled).isEmpty()).toBe(false);
});

test("two without one freeze to death on the road", () => {
  expect(play(fetcher(false), fetcher(false)).round.ending).toBe("dead");
});

test("the host chooses the round between games, and the room keeps it", () => {
  const table = new Table();
  const [host, guest] = [table.join(), table.join()];
  expect(guest.round.choices).toEqual(["The long night", "The far wood"]);
  guest.send({ type: "choose", round: 1 });
  host.send({ type: "choose", round: 2 });
  host.send({ type: "choose", round: 1 });
  expect([guest.round.title, guest.round.phase, guest.me.entity.has(Wetness)]).toEqual(["The far wood", "lobby", true]);
  host.send({ type: "start" });
  table.run(1);
  host.send({ type: "choose", round: 0 });
  expect([guest.refused, host.refused]).toEqual([
    ["Only the host can do that."],
    ["This camp has no such round.", "A round is under way."],
  ]);
  expect(Camp.open(table.camp.save()).round.title).toBe("The far wood");
});

test("a camp of the server's own offers no other round, and whoever leaves it leaves the gear", () => {
  const table = new Table({ scenario: checkScenario({ duration: 60, entities: [{ prefab: "tophat" }] }) });
  const [host, guest] = [table.join(), table.join()];
  const { world } = table.camp;
  world.entity(guest.me.entity.id).get(Inventory).equip(world.entities()[0]);
  table.camp.leave(guest.link);
  expect([host.round.choices, host.world.entities()[0].prefab, world.entities()[0].hasTag("INLIMBO")]).toEqual([
    [],
    "tophat",
    false,
  ]);
});
