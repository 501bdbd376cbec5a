// Fuel and spread as miniplex teaches: plain objects, a query for each state, and a system for each query.
import { World } from "miniplex";
import RBush from "rbush";
import * as rules from "./rules.js";

const { TICKS } = rules;

export function build({ trees, pits }, random) {
  const world = new World();
  const index = new RBush();
  const heating = world.with("heating");
  const smoldering = world.with("smoldering");
  const burning = world.with("burning");
  const cooling = world.with("cooling");
  const consuming = world.with("consuming");
  let tick = 0;
  let burnt = 0;

  const entities = trees.map(({ x, z }) =>
    world.add({
      x,
      z,
      ...rules.boxAround(x, z, 0),
      ...rules.drawTree(random),
      heat: 0,
      saturated: false,
      burnt: false,
    }),
  );
  index.load(entities);
  const fires = pits.map(() => world.add({ fuel: rules.PIT.fuel, section: 3, consuming: { at: TICKS.fuel } }));

  function startHeating(tree) {
    if (!tree.heating) world.addComponent(tree, "heating", { at: tick + rules.firstSpreadIn(random) });
  }

  function ignite(tree) {
    world.addComponent(tree, "burning", { until: tick + TICKS.burn });
    startHeating(tree);
  }

  function warm(tree, dose) {
    const taken = Math.min(dose, tree.budget);
    tree.budget -= taken;
    tree.heat += taken;
    startHeating(tree);
    if (tree.heat <= tree.flashpoint) return;
    tree.saturated = true;
    if (tree.burning || tree.burnt) return;
    world.addComponent(tree, "smoldering", { left: tree.flashpoint, at: tick + rules.firstSmolderIn(random) });
  }

  function spreadSystem() {
    for (const tree of heating) {
      if (tree.heating.at !== tick) continue;
      tree.heating.at += TICKS.spread;
      tree.budget = rules.budgetFor(tree.flashpoint, random);
      tree.heat = rules.cooled(tree.heat);
      if (tree.burning) {
        for (const other of index.search(rules.boxAround(tree.x, tree.z, tree.range))) {
          const squared = (other.x - tree.x) ** 2 + (other.z - tree.z) ** 2;
          if (other !== tree && !other.saturated && squared <= tree.range ** 2)
            warm(other, rules.doseAt(squared, tree.range, tree.output));
        }
      } else if (tree.heat === 0) {
        world.removeComponent(tree, "heating");
      }
    }
  }

  function smolderSystem() {
    for (const tree of smoldering) {
      if (tree.smoldering.at !== tick) continue;
      tree.smoldering.at += TICKS.smolder;
      let heat = 0;
      for (const other of index.search(rules.boxAround(tree.x, tree.z, rules.SMOLDER_RADIUS))) {
        if ((other.x - tree.x) ** 2 + (other.z - tree.z) ** 2 <= rules.SMOLDER_RADIUS ** 2) heat += other.heat;
      }
      tree.smoldering.left -= rules.smolderPace(heat);
      if (tree.smoldering.left > 0) continue;
      world.removeComponent(tree, "smoldering");
      tree.heat = 0;
      tree.saturated = false;
      ignite(tree);
    }
  }

  function burnSystem() {
    for (const tree of burning) {
      if (tree.burning.until !== tick) continue;
      burnt++;
      tree.burnt = true;
      world.removeComponent(tree, "burning");
      world.addComponent(tree, "cooling", { until: tick + TICKS.coolOff });
    }
    for (const tree of cooling) {
      if (tree.cooling.until !== tick) continue;
      index.remove(tree);
      world.remove(tree);
    }
  }

  function fuelSystem() {
    for (const pit of consuming) {
      if (pit.consuming.at !== tick) continue;
      pit.consuming.at += TICKS.fuel;
      pit.fuel = Math.max(0, pit.fuel - 1);
      pit.section = rules.sectionOf(pit.fuel);
      if (pit.fuel === 0) world.removeComponent(pit, "consuming");
    }
  }

  for (const [i, { lit }] of trees.entries()) if (lit) ignite(entities[i]);
  return {
    step() {
      tick++;
      burnSystem();
      smolderSystem();
      spreadSystem();
      fuelSystem();
    },
    totals: () => ({ burnt, fuel: fires.reduce((sum, { fuel }) => sum + fuel, 0) }),
  };
}
