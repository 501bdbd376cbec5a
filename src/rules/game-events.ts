import type { Precipitation } from "./calendar.js";
import type { SoundName } from "./sounds.js";
import type { Phase, Season, Weather } from "./weather.js";

export type FireCause = "wildfire" | "lightning" | "hounds";

/** The built-in events and their payloads; `E` is the entity type. Names are spelt as the game spells them. */
export interface GameEvents<E> {
  /** The entity has been built, or has reached this replica. */
  onspawn: undefined;
  /** The entity is about to go; it can still be read. */
  onremove: undefined;
  entitysleep: undefined;
  entitywake: undefined;
  /** On the world. */
  weatherchanged: { previous: Weather };
  /** On the world, as are the six that follow. */
  phasechanged: { phase: Phase };
  seasonchanged: { season: Season };
  precipitationchanged: { precipitation: Precipitation };
  /** A bolt has been aimed at this place, whatever comes of it. */
  lightning: { x: number; z: number };
  houndreleased: { red: boolean };
  /** A red hound has died here. */
  hounddeath: { x: number; z: number };
  /**
   * A wildfire has started, a bolt has landed that no rod or canopy took, or a red hound has died. `lit` is what now
   * smolders or burns of it, and may be empty: a bolt may hit nothing, and a wildfire may be smothered at once.
   */
  firestarted: { cause: FireCause; x: number; z: number; lit: readonly E[] };
  /** On the world, when an entity gains or loses a `Resident`. Not sent to replicas. */
  residentjoined: { resident: E };
  residentleft: { resident: E };
  /** On the rod that takes a bolt. */
  lightningstrike: undefined;

  /** A looping sound plays until `soundstop` names it. */
  sound: { name: SoundName; loop: boolean };
  soundstop: { name: SoundName };
  /** A `queued` animation starts when the one before it ends. */
  animation: { name: string; loop: boolean; queued: boolean };

  onfueldsectionchanged: { newSection: number; oldSection: number; doer?: E | undefined };
  percentusedchange: { percent: number };
  takefuel: { fuelValue: number };
  /** On the item that is being burnt. */
  fueltaken: { taker: E };
  /** After each consumption tick. Not sent to replicas. */
  fuelconsumed: undefined;

  onignite: { source?: E | undefined };
  onextinguish: undefined;
  onburnt: undefined;
  /** It is lost, or a tree is felled, without having burnt down. */
  ondestroyed: { cause: "explosion" | "death" | "sinking" | "popping" };
  /** Not sent to replicas. */
  contentschanged: undefined;
  startsmoldering: undefined;
  stopsmoldering: undefined;
  /** The entity's heat has passed its flashpoint. Not sent to replicas. */
  flashpoint: undefined;
  withered: undefined;
  rejuvenated: undefined;
  /** On the thing that a wildfire starts on. */
  wildfire: undefined;

  onbuilt: { builder?: E | undefined };
  worked: { worker?: E | undefined; workLeft: number };
  workfinished: { worker?: E | undefined };
  haunted: { haunter?: E | undefined };
  /** On a packed pit as it becomes `pit`. */
  ondeploy: { pit: E; deployer?: E | undefined };
  /** On a portable pit as it becomes `item`. */
  ondismantle: { item: E };
  machineturnedon: undefined;
  machineturnedoff: undefined;

  attacked: { damage: number; attacker?: E | undefined; redirected?: boolean };
  damaged: undefined;
  badaura: undefined;
  death: { cause: string };
  startfiredamage: { low?: boolean };
  changefiredamage: { low?: boolean };
  stopfiredamage: undefined;
  startlunarburn: undefined;
  stoplunarburn: undefined;
  startstarving: undefined;
  stopstarving: undefined;
  startfreezing: undefined;
  stopfreezing: undefined;
  startoverheating: undefined;
  stopoverheating: undefined;
  /** Every tick on the master; on a replica, whenever a new temperature arrives. Read it from `Temperature`. */
  temperaturedelta: undefined;
  startsheltered: undefined;
  stopsheltered: undefined;
  /** On an item, as are the four that follow. It has come from the ground or from an ice box. */
  onpickup: { owner: E };
  ondropped: undefined;
  equipped: { owner: E };
  unequipped: { owner: E };
  stonerangechanged: { range: number };
  startfumedebuff: { owner: E; debuff: E };
  startcorrosivedebuff: { owner: E; debuff: E };

  /** On the world. */
  quagmirehangrinessrumbled: { major: boolean };
  /** On the world. */
  quagmirehangrinessmatched: { matched: boolean };
  levelstartdirty: undefined;
  /** On replicas only. */
  rumbleddirty: { major: boolean };
  /** On replicas only. */
  matcheddirty: { matched: boolean };
}
