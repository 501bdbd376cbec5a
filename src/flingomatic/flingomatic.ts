import { Component, isLive } from "../engine/component.js";
import { playSound } from "../engine/cues.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import type { Point } from "../engine/math.js";
import { Fueled } from "../fuel/fueled.js";
import { FireDetector } from "./fire-detector.js";
import { FlingomaticArm } from "./flingomatic-arm.js";

/** What a flingomatic's detector calls, by the names that snapshots know them by. */
export const FLINGOMATIC_CALLBACKS = {
  "flingomatic.findFire": (inst: Entity, position: Point) => inst.find(FlingomaticArm)?.throwAt(position),
  "flingomatic.warn": (inst: Entity) => playSound(inst, "warningBell"),
  "flingomatic.beginEmergency": (inst: Entity) => {
    playSound(inst, "emergencyAlarm");
    inst.find(Flingomatic)?.turnOn();
  },
  "flingomatic.endEmergency": (inst: Entity) => inst.find(Flingomatic)?.turnOff(),
};

/** The switch of an Ice Flingomatic. On, it burns fuel and throws; off with fuel left, it is armed. */
export class Flingomatic extends Component {
  static readonly key: string = "flingomatic";
  static readonly handlers: Handlers<Flingomatic> = {
    onfueldsectionchanged: (self) => self.entity.find(Fueled)?.isEmpty() && self.#shutDown(),
    takefuel: (self) => {
      playSound(self.entity, "addFuel");
      if (self.attached) self.turnOn();
    },
  };

  #on = false;

  /** Assigning it is `turnOn` or `turnOff`. */
  get on(): boolean {
    return this.#on;
  }
  set on(value: boolean) {
    if (!isLive(this)) this.#on = value;
    else if (value) this.turnOn();
    else this.turnOff();
  }

  override onAdd(): void {
    this.entity.add(FlingomaticArm);
    const detector = this.entity.add(FireDetector);
    detector.setOnFindFireFn(FLINGOMATIC_CALLBACKS["flingomatic.findFire"]);
    detector.setOnBeginWarningFn(FLINGOMATIC_CALLBACKS["flingomatic.warn"]);
    detector.setOnBeginEmergencyFn(FLINGOMATIC_CALLBACKS["flingomatic.beginEmergency"]);
    detector.setOnEndEmergencyFn(FLINGOMATIC_CALLBACKS["flingomatic.endEmergency"]);
  }

  getStatus(): "ON" | "LOWFUEL" {
    return this.entity.get(Fueled).getPercent() <= this.world.tuning.flingomatic.lowFuelShare ? "LOWFUEL" : "ON";
  }

  /** Returns false if it is on already, or empty. */
  turnOn(): boolean {
    this.guard("turnOn");
    const fueled = this.entity.find(Fueled);
    if (this.on || !fueled || fueled.isEmpty()) return false;
    this.#on = true;
    fueled.startConsuming();
    const detector = this.entity.find(FireDetector);
    if (!detector?.emergency) detector?.activate();
    playSound(this.entity, "machineOn");
    this.emit("machineturnedon");
    return true;
  }

  /** Returns false if it is off already. */
  turnOff(): boolean {
    this.guard("turnOff");
    if (!this.on) return false;
    this.#shutDown();
    return true;
  }

  #shutDown(): void {
    const { entity, on: wasOn } = this;
    this.#on = false;
    entity.find(Fueled)?.stopConsuming();
    entity.find(FireDetector)?.deactivate();
    if (entity.find(Fueled)?.isEmpty() === false) entity.find(FireDetector)?.activateEmergencyMode();
    if (!wasOn) return;
    playSound(entity, "machineOff");
    this.emit("machineturnedoff");
  }
}
