// Fuel and spread as bitECS teaches: typed arrays by entity, a query for each state, and a system for each query.
import { addComponent, addEntity, createWorld, hasComponent, query, removeComponent, removeEntity } from "bitecs";
import RBush from "rbush";
import * as rules from "./rules.js";

const { TICKS } = rules;

export function build({ trees, pits }, random) {
  const size = trees.length + pits.length + 1;
  const store = (Kind, ...fields) => Object.fromEntries(fields.map((field) => [field, new Kind(size)]));
  const Tree = {
    ...store(Float64Array, "x", "z", "flashpoint", "range", "output", "heat", "budget"),
    ...store(Uint8Array, "saturated", "burnt"),
  };
  const Fuel = store(Float64Array, "level", "section");
  const Smoldering = { ...store(Int32Array, "at"), ...store(Float64Array, "left") };
  const [Heating, Burning, Cooling, Consuming] = Array.from({ length: 4 }, () => store(Int32Array, "at"));
  const world = createWorld();
  const index = new RBush();
  const boxes = [];
  let tick = 0;
  let burnt = 0;

  function enter(id, State, at) {
    addComponent(world, id, State);
    State.at[id] = at;
  }

  const ids = trees.map(({ x, z }) => {
    const id = addEntity(world);
    addComponent(world, id, Tree);
    for (const [field, value] of Object.entries({ x, z, ...rules.drawTree(random) })) Tree[field][id] = value;
    boxes[id] = { ...rules.boxAround(x, z, 0), id };
    return id;
  });
  index.load(ids.map((id) => boxes[id]));
  for (const _pit of pits) {
    const id = addEntity(world);
    addComponent(world, id, Fuel);
    Fuel.level[id] = rules.PIT.fuel;
    enter(id, Consuming, TICKS.fuel);
  }

  const squaredBetween = (a, b) => (Tree.x[a] - Tree.x[b]) ** 2 + (Tree.z[a] - Tree.z[b]) ** 2;
  const around = (id, radius) => index.search(rules.boxAround(Tree.x[id], Tree.z[id], radius));

  function startHeating(id) {
    if (!hasComponent(world, id, Heating)) enter(id, Heating, tick + rules.firstSpreadIn(random));
  }

  function ignite(id) {
    enter(id, Burning, tick + TICKS.burn);
    startHeating(id);
  }

  function warm(id, dose) {
    const taken = Math.min(dose, Tree.budget[id]);
    Tree.budget[id] -= taken;
    Tree.heat[id] += taken;
    startHeating(id);
    if (Tree.heat[id] <= Tree.flashpoint[id]) return;
    Tree.saturated[id] = 1;
    if (Tree.burnt[id] || hasComponent(world, id, Burning)) return;
    Smoldering.left[id] = Tree.flashpoint[id];
    enter(id, Smoldering, tick + rules.firstSmolderIn(random));
  }

  function spreadSystem() {
    for (const id of query(world, [Heating])) {
      if (Heating.at[id] !== tick) continue;
      Heating.at[id] += TICKS.spread;
      Tree.budget[id] = rules.budgetFor(Tree.flashpoint[id], random);
      Tree.heat[id] = rules.cooled(Tree.heat[id]);
      if (hasComponent(world, id, Burning)) {
        const range = Tree.range[id];
        for (const { id: other } of around(id, range)) {
          const squared = squaredBetween(id, other);
          if (other !== id && !Tree.saturated[other] && squared <= range ** 2)
            warm(other, rules.doseAt(squared, range, Tree.output[id]));
        }
      } else if (Tree.heat[id] === 0) {
        removeComponent(world, id, Heating);
      }
    }
  }

  function smolderSystem() {
    for (const id of query(world, [Smoldering])) {
      if (Smoldering.at[id] !== tick) continue;
      Smoldering.at[id] += TICKS.smolder;
      let heat = 0;
      for (const { id: other } of around(id, rules.SMOLDER_RADIUS)) {
        if (squaredBetween(id, other) <= rules.SMOLDER_RADIUS ** 2) heat += Tree.heat[other];
      }
      Smoldering.left[id] -= rules.smolderPace(heat);
      if (Smoldering.left[id] > 0) continue;
      removeComponent(world, id, Smoldering);
      Tree.heat[id] = 0;
      Tree.saturated[id] = 0;
      ignite(id);
    }
  }

  function burnSystem() {
    for (const id of query(world, [Burning])) {
      if (Burning.at[id] !== tick) continue;
      burnt++;
      Tree.burnt[id] = 1;
      removeComponent(world, id, Burning);
      enter(id, Cooling, tick + TICKS.coolOff);
    }
    for (const id of query(world, [Cooling])) {
      if (Cooling.at[id] !== tick) continue;
      index.remove(boxes[id]);
      removeEntity(world, id);
    }
  }

  function fuelSystem() {
    for (const id of query(world, [Consuming])) {
      if (Consuming.at[id] !== tick) continue;
      Consuming.at[id] += TICKS.fuel;
      Fuel.level[id] = Math.max(0, Fuel.level[id] - 1);
      Fuel.section[id] = rules.sectionOf(Fuel.level[id]);
      if (Fuel.level[id] === 0) removeComponent(world, id, Consuming);
    }
  }

  for (const [i, { lit }] of trees.entries()) if (lit) ignite(ids[i]);
  return {
    step() {
      tick++;
      burnSystem();
      smolderSystem();
      spreadSystem();
      fuelSystem();
    },
    totals: () => ({ burnt, fuel: Fuel.level.reduce((sum, level) => sum + level) }),
  };
}
