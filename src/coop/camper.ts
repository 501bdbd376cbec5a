import { Component } from "../engine/component.js";
import type { Simulation } from "../engine/simulation.js";

/** On a character that a person plays: what everyone in the room may know of them. */
export class Camper extends Component {
  static readonly key = "camper";

  /** From 0. It stays the same from round to round. */
  seat = 0;
  name = "";
  host = false;
  /** Dropped, and may yet return. */
  away = false;
  /** The `serial` of the last change of course that the master has made, and the tick after which it made it. */
  steerSerial = 0;
  steerTick = 0;
}

export function camperAt(world: Simulation, seat: number): Camper | undefined {
  return world.all(Camper).find((camper) => camper.seat === seat);
}
