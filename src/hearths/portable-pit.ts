import { nonNegative } from "../engine/checks.js";
import { TICK_LENGTH } from "../engine/clock.js";
import { Component } from "../engine/component.js";
import { playAnimation, playSound } from "../engine/cues.js";
import type { Entity } from "../engine/entity.js";
import type { Handlers } from "../engine/events.js";
import type { Point } from "../engine/math.js";
import { Fueled } from "../fuel/fueled.js";
import { Hearth } from "./hearth.js";

/** Whoever has this tag can set a portable pit up and pack it. */
export const PIT_USER_TAG = "portable_campfire_user";

/** A hearth that unfolds from an item and packs up into one, keeping its fuel. */
export class PortablePit extends Component {
  static readonly key: string = "portablestructure";
  static readonly handlers: Handlers<PortablePit> = {
    worked: (self) => self.finishUnfolding(),
    workfinished: (self) => self.changeToItem(),
  };

  /** The prefab that it packs into. */
  item = "portablefirepit_item";
  /** While it unfolds: the share of fuel that it will get. */
  pendingFuel: number | undefined = undefined;

  get unfolding(): boolean {
    return this.pendingFuel !== undefined;
  }

  /** Starts to unfold, after which a share of fuel is added. */
  unfold(fuel: number): void {
    this.guard("unfold");
    this.pendingFuel = nonNegative("A share of fuel", fuel);
    this.entity.addTag("NOCLICK");
    this.after(this.world.tuning.portable.unfoldTicks * TICK_LENGTH, this.finishUnfolding);
    playAnimation(this.entity, "unfold");
    playSound(this.entity, "unfold");
  }

  finishUnfolding(): void {
    this.guard("finishUnfolding");
    if (!this.unfolding) return;
    const fuel = this.#totalFuel();
    this.pendingFuel = undefined;
    this.cancel(this.finishUnfolding);
    this.entity.removeTag("NOCLICK").find(Fueled)?.setPercent(Math.min(1, fuel));
  }

  /** Packs up, and returns the item. */
  changeToItem(): Entity {
    this.guard("changeToItem");
    const { entity } = this;
    const item = this.world.spawn(this.item, { x: entity.x, z: entity.z });
    const packed = item.find(PackedPit);
    if (packed) packed.fuel = this.#totalFuel();
    if ((entity.find(Fueled)?.getCurrentSection() ?? 0) <= 1) entity.find(Hearth)?.dropCharcoal();
    playSound(item, "pack");
    this.emit("ondismantle", { item });
    entity.remove();
    return item;
  }

  #totalFuel(): number {
    return (this.entity.find(Fueled)?.getPercent() ?? 0) + (this.pendingFuel ?? 0);
  }
}

/** The game's save record of a packed pit. */
export interface PackedPitRecord {
  fuel?: number;
}

/** A portable pit as an item. */
export class PackedPit extends Component {
  static readonly key: string = "deployable";

  /** The prefab that it unfolds into. */
  pit = "portablefirepit";
  /** The tag that a deployer needs; without one, anyone may deploy it. */
  restrictedTag: string | undefined = PIT_USER_TAG;
  /** Runs once the pit exists, before the item is removed. */
  onDeploy: ((inst: Entity, at: Point, deployer: Entity | undefined, pit: Entity) => void) | undefined = undefined;
  #fuel = this.world.tuning.portable.storedFuel;

  /** The stored share of a full pit. Whatever is over 1 is lost on unfolding. */
  get fuel(): number {
    return this.#fuel;
  }
  set fuel(value: number) {
    this.#fuel = nonNegative("A packed pit's fuel", value);
  }

  canDeploy(deployer: Entity): boolean {
    deployer.assertPeer(this.entity, "deployable.canDeploy");
    return this.restrictedTag === undefined || deployer.hasTag(this.restrictedTag);
  }

  /** Returns the pit, or undefined if the deployer may not deploy it. With no deployer there is no check. */
  deploy(at: Point, deployer?: Entity): Entity | undefined {
    this.guard("deploy");
    if (deployer && !this.canDeploy(deployer)) return undefined;
    const pit = this.world.spawn(this.pit, { x: at.x, z: at.z });
    pit.find(PortablePit)?.unfold(this.#fuel);
    this.emit("ondeploy", { pit, deployer });
    if (this.attached) this.onDeploy?.(this.entity, at, deployer, pit);
    this.entity.remove();
    return pit;
  }

  onSave(): PackedPitRecord {
    return { fuel: this.#fuel };
  }

  onLoad(record: PackedPitRecord | undefined): void {
    this.guard("onLoad");
    if (record?.fuel !== undefined) this.fuel = record.fuel;
  }
}
