import { finite } from "../../engine/checks.js";
import { Component } from "../../engine/component.js";
import type { Handlers } from "../../engine/events.js";
import type { Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { Burnable } from "../../fire/burnable.js";
import { Dice } from "../dice.js";
import { HazardCensus } from "./hazard-census.js";

/** A fire on bare ground: it is made burning, and is gone once it is put out. */
export class HoundFire extends Component {
  static readonly key: string = "emberwatch:houndfire";
  static readonly handlers: Handlers<HoundFire> = { onextinguish: (self) => self.entity.remove() };

  override onAdd(): void {
    this.entity.add(Burnable).ignite();
  }
}

/** A red hound dies at a place, and leaves fires around it. */
export function killRedHound(world: Simulation, place: Point): void {
  world.assertMaster("killRedHound");
  const { fires, fireDistance } = world.tuning.hounds;
  const [x, z] = [finite("x", place.x), finite("z", place.z)];
  const dice = new Dice(world, "houndfire", world.tick, world.root.add(HazardCensus).houndDeaths++);
  world.emit("hounddeath", { x, z });
  const lit = Array.from({ length: fires }, () => world.spawn("houndfire", dice.pointFrom({ x, z }, fireDistance)));
  world.emit("firestarted", { cause: "hounds", x, z, lit });
}
