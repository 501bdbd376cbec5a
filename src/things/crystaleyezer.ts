import { Component } from "../engine/component.js";
import type { Handlers } from "../engine/events.js";
import { Neighbourhood } from "../engine/neighbourhood.js";
import { Burnable } from "../fire/burnable.js";
import { FireCensus } from "../fire/fire-census.js";
import { Fueled } from "../fuel/fueled.js";
import { ColdSpots } from "../survival/air.js";
import { Container } from "./container.js";

const EYE = "deerclops_eyeball";
/** Seconds between looks at whether anything is left that it might have to put out. */
const REST_CHECK = 1;

/** While its `Container` holds an eye, it chills the air far around, and puts out all but hearths beside it. */
export class Crystaleyezer extends Component {
  static readonly key: string = "emberwatch:crystaleyezer";
  static readonly handlers: Handlers<Crystaleyezer> = {
    contentschanged: (self) => self.#setWorking(self.working),
  };

  readonly #beside = new Neighbourhood(this.entity, Burnable);

  get working(): boolean {
    return this.entity.find(Container)?.contents.some(({ prefab }) => prefab === EYE) ?? false;
  }

  override onRemove(): void {
    this.#setWorking(false);
  }

  override onUpdate(): void {
    for (const burnable of this.#beside.within(this.world.tuning.crystaleyezer.douseRadius).components) {
      if (burnable.state !== "idle" && burnable.attached && !burnable.entity.has(Fueled)) burnable.extinguish();
    }
  }

  /** @internal */
  onFire(): void {
    this.startUpdating();
    if (this.dueTickOf(this.restIfQuiet) === undefined) this.every(REST_CHECK, this.restIfQuiet);
  }

  /** @internal */
  restIfQuiet(): void {
    const { burning, smoldering } = this.world.root.get(FireCensus);
    const hearths = this.world.all(Fueled).filter(({ entity }) => entity.find(Burnable)?.burning);
    if (burning + smoldering <= hearths.length) this.#rest();
  }

  #rest(): void {
    this.stopUpdating();
    this.cancel(this.restIfQuiet);
    this.#beside.release();
  }

  #setWorking(working: boolean): void {
    const { entity, world } = this;
    const census = world.root.get(FireCensus);
    if (working === census.watchers.includes(this)) return;
    const spots = world.root.add(ColdSpots);
    spots.centres = working ? [...spots.centres, entity] : spots.centres.filter((other) => other !== entity);
    census.watchers = working ? [...census.watchers, this] : census.watchers.filter((other) => other !== this);
    if (working) this.onFire();
    else this.#rest();
  }
}
