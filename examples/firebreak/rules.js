// The rules of Firebreak. Lightning has struck the wood: fell three trees so that the fire never reaches a house.
import { Burnable, Component, defineThing, FireCensus, SNAPSHOTS, World } from "emberwatch/core";

/** A tile is one unit wide. `T` is a tree, `!` the one that was struck, `H` a house and `~` water. */
export const MAP = [
  "TTT~~TTTT.H.",
  "TTTTTTT~TT.H",
  "TT~~~~T~~TH.",
  "!TT~TTTTTTT.",
  "TTTTT~~~T.HH",
  "TT~~~~TTTTT.",
  "TTTTTTT~~TH.",
];

/** Fire reaches the eight tiles around it. */
const spread = { flashpoint: [2, 4], range: [1.5, 1.5], heatOutput: [6, 8], damageRange: 0, decayRate: 0.5 };
const tree = defineThing("tree", { burnTime: 10, flameLevel: 3, burnsTo: "burnt", spread });
const house = defineThing("house", { burnTime: 12, flameLevel: 4, burnsTo: "burnt", spread });

/** The player's one tool. As a component, it is saved and restored with the world. */
export class Axe extends Component {
  static key = "axe";
  strokes = 3;

  fellAt(x, z) {
    const [target] = this.world.near({ x, z }, 0, (thing) => thing.prefab === "tree");
    if (this.strokes === 0 || target?.get(Burnable).state !== "idle") return;
    this.strokes--;
    target.remove();
  }
}

const definitions = { kits: [SNAPSHOTS], prefabs: [tree, house], components: [Axe] };

function opening() {
  const world = new World(definitions);
  world.root.add(Axe);
  for (const [z, row] of MAP.entries()) {
    for (const [x, tile] of [...row].entries()) {
      if (tile === "H") world.spawn("house", { x, z });
      if (tile === "T") world.spawn("tree", { x, z });
      if (tile === "!") world.spawn("tree", { x, z }).get(Burnable).ignite();
    }
  }
  return world.snapshot();
}

const OPENING = opening();

/** Every try meets the same fire. */
export const newGame = () => World.restore(OPENING, definitions);

export function outcomeOf(world) {
  const { burning, smoldering } = world.root.get(FireCensus);
  const harmed = ([{ prefab }, { burning, burnt }]) => prefab === "house" && (burning || burnt);
  if (world.query(Burnable).some(harmed)) return "lost";
  return burning + smoldering === 0 ? "won" : "playing";
}
