/**
 * The engine and its systems, for a game that must be light to ship: no catalog, year, scenarios, saves or analysis.
 *
 * @packageDocumentation
 */

// A world, its entities and their components

export { TICK_LENGTH, TICKS_PER_SECOND } from "./engine/clock.js";
export { Component, type ComponentType } from "./engine/component.js";
export type { Definitions, Kit, Prefab } from "./engine/definitions.js";
export { Entity } from "./engine/entity.js";
export { MasterOnlyError, RemovedError, SnapshotError } from "./engine/errors.js";
export type {
  Callback,
  EventListener,
  EventMap,
  EventName,
  Handlers,
  Subscription,
  WorldEvent,
} from "./engine/events.js";
export type { Ground } from "./engine/ground.js";
export { Lifetime } from "./engine/lifetime.js";
export type { Point } from "./engine/math.js";
export type { Match } from "./engine/queries.js";
export type { Simulation, SpawnOptions, WorldOptions } from "./engine/simulation.js";
export type { StartingValues } from "./engine/starting-values.js";
export type { Timer } from "./engine/timers/timer.js";
export type { UpdateStage } from "./engine/updates.js";
export type { WeatherChanges } from "./engine/weather-changes.js";
export { CoreWorld as World } from "./prefabs/core-world.js";

// Things, figures and names, and prefabs of your own

export type { HearthDesign } from "./catalog/hearths.js";
export type { Amounts, Blast, Stage, Thing, ThingKind } from "./catalog/thing.js";
export { defineThing } from "./prefabs/define-thing.js";
export { defineHearth, type HearthFigures } from "./prefabs/hearths.js";
export type { FuelType } from "./rules/fuel-types.js";
export type { SoundName } from "./rules/sounds.js";
export type { Range, SpreadProfile } from "./rules/spread-profile.js";
export { DEFAULT_TUNING, type Tuning, type TuningOverrides } from "./rules/tuning.js";
export type { GroundPatch, Turf } from "./rules/turf.js";
export type { Phase, Season, Weather } from "./rules/weather.js";

// Fuel, fire, hearths and the flingomatic

export { Burnable, type BurnState, type BurnTraits } from "./fire/burnable.js";
export { FireCensus } from "./fire/fire-census.js";
export { FireFX, type FireLevel } from "./fire/fire-fx.js";
export { type Colour, Light } from "./fire/light.js";
export { Propagator } from "./fire/spread/propagator.js";
export { Witherable } from "./fire/witherable.js";
export {
  type DetectorMode,
  type EmergencyCallback,
  type FindFireCallback,
  FireDetector,
} from "./flingomatic/fire-detector.js";
export { Flingomatic } from "./flingomatic/flingomatic.js";
export { type ArmPhase, FlingomaticArm } from "./flingomatic/flingomatic-arm.js";
export { Snowball } from "./flingomatic/snowball.js";
export { ForgeRepairable } from "./fuel/forge-repairable.js";
export { Fuel, Fueler } from "./fuel/fuel.js";
export { FuelMaster } from "./fuel/fuel-master.js";
export { Fueled, type FueledRecord, type SectionCallback, type ThresholdCallback } from "./fuel/fueled.js";
export type { RateModifiers } from "./fuel/rate-modifiers.js";
export { Hearth, type HearthRecord } from "./hearths/hearth.js";
export { PackedPit, type PackedPitRecord, PortablePit } from "./hearths/portable-pit.js";
export { RainImmunity } from "./hearths/rain-immunity.js";

// A body's needs, and what shows on its screen

export { BloodOver } from "./overlays/blood-over.js";
export { FireOver } from "./overlays/fire-over.js";
export { type FumeLayer, FumeOver } from "./overlays/fume-over.js";
export { HeatOver } from "./overlays/heat-over.js";
export { IceOver } from "./overlays/ice-over.js";
export { QuagmireHangriness } from "./quagmire/quagmire-hangriness.js";
export { addDebuff, type DebuffKind } from "./survival/debuffs.js";
export { Edible } from "./survival/edible.js";
export { Health } from "./survival/health.js";
export { Heater } from "./survival/heater.js";
export { Hunger } from "./survival/hunger.js";
export { SporeCloud } from "./survival/spore-cloud.js";
export { Temperature } from "./survival/temperature.js";

// Gear, wetness and shade

export { Lamp } from "./gear/lamp.js";
export { OpenFlame } from "./gear/open-flame.js";
export { Perishable } from "./gear/perishable.js";
export { Sewing } from "./gear/sewing.js";
export { ThermalStone } from "./gear/thermal-stone.js";
export { Wear } from "./gear/wear.js";
export { defineGear } from "./prefabs/define-gear.js";
export type { Drip, EquipSlot, Gear, GearFuel, StoneFigures } from "./rules/gear.js";
export { Equippable } from "./survival/equippable.js";
export { HeatStore, type Radiance } from "./survival/heater.js";
export { Inventory, type ItemPlace, placeOf } from "./survival/inventory.js";
export { Shade } from "./survival/shade.js";
export { Wetness } from "./survival/wetness.js";

// What a player does

export type { Action } from "./play/action.js";
export { Cookable, Cooker } from "./play/cooker.js";
export { Craving } from "./play/craving.js";
export { Hauntable } from "./play/hauntable.js";
export { Inspectable } from "./play/inspectable.js";
export { perform } from "./play/perform.js";
export { type Course, Walker } from "./play/walker.js";
export { Workable } from "./play/workable.js";

// Snapshots and replication

export { LocalTransport } from "./engine/replication/local-transport.js";
export { Master, type MasterOptions } from "./engine/replication/master.js";
export type { MasterTransport, ReplicaTransport, ReplicationMessage } from "./engine/replication/messages.js";
export type { Snapshot } from "./engine/snapshot/format.js";
export type { RestoreOptions } from "./engine/snapshot/restore.js";
export { CoreReplica as Replica } from "./prefabs/core-replica.js";

// What a world can be given

export { CHARACTERS } from "./prefabs/kits/characters.js";
export { FLINGOMATICS } from "./prefabs/kits/flingomatics.js";
export { GEAR } from "./prefabs/kits/gear.js";
export { SNAPSHOTS } from "./prefabs/kits/snapshots.js";
export { THINGS } from "./prefabs/kits/things.js";
