/**
 * The fire, fuel and survival systems of Don't Starve Together, as a deterministic engine.
 * Everything here runs in Node, a browser and a worker.
 *
 * @packageDocumentation
 */

// For game developers: a world, its entities and their components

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
export { type PrefabName, World } from "./prefabs/world.js";

// For game developers: things, figures and names, and prefabs of your own

export { catalog } from "./catalog/catalog.js";
export type { HearthDesign } from "./catalog/hearths.js";
export { displayName } from "./catalog/names.js";
export type { Amounts, Blast, Stage, Thing, ThingKind } from "./catalog/thing.js";
export { defineThing } from "./prefabs/define-thing.js";
export { defineHearth, type HearthFigures } from "./prefabs/hearths.js";
export type { FuelType } from "./rules/fuel-types.js";
export type { SoundName } from "./rules/sounds.js";
export type { Range, SpreadProfile } from "./rules/spread-profile.js";
export { DEFAULT_TUNING, type Tuning, type TuningOverrides } from "./rules/tuning.js";
export type { GroundPatch, Turf } from "./rules/turf.js";
export type { Phase, Season, Weather } from "./rules/weather.js";

// For game developers: fuel, fire, hearths and the flingomatic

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

// For game developers: the year, and what it brings

export type { Calendar, Precipitation } from "./rules/calendar.js";
export type { FireCause } from "./rules/game-events.js";
export type { DaySetting, Frequency, SeasonLength, WorldSettings } from "./rules/settings.js";
export { type AlmanacDay, almanac } from "./weather/almanac.js";
export { Canopy } from "./weather/hazards/canopy.js";
export { type HazardCounts, hazardCounts } from "./weather/hazards/hazard-census.js";
export { killRedHound } from "./weather/hazards/hound-fire.js";
export { Hounds } from "./weather/hazards/hounds.js";
export { LightningRod, strikeLightning } from "./weather/hazards/lightning.js";
export { smother, wildfireCandidates } from "./weather/hazards/wildfires.js";
export { Resident } from "./weather/resident.js";
export { Sky } from "./weather/sky.js";
export type { SkyState } from "./weather/year/atmosphere.js";
export type { GameDate, Segments } from "./weather/year/seasons.js";

// For game developers: what things hold, leave and do in a fire

export { Stack } from "./engine/stack.js";
export { Deck } from "./fire/deck.js";
export { FireMade, Loot } from "./fire/remains.js";
export { plantCrop } from "./prefabs/things.js";
export { airAround } from "./survival/air.js";
export { Boat, FirePoint } from "./things/boat.js";
export { Container, Spilled } from "./things/container.js";
export { countItems } from "./things/count-items.js";
export { Crop } from "./things/crop.js";
export { Crystaleyezer } from "./things/crystaleyezer.js";
export { Explosive } from "./things/explosive.js";
export { makeStump, setStage } from "./things/growth.js";
export { Mortal } from "./things/mortal.js";
export { Popper } from "./things/popper.js";

// For game developers: a body's needs, and what shows on its screen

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

// For game developers: gear, wetness and shade

export { gearCatalog } from "./catalog/gear.js";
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

// For game developers: what a player does

export type { Action } from "./play/action.js";
export { Cookable, Cooker } from "./play/cooker.js";
export { Craving } from "./play/craving.js";
export { Hauntable } from "./play/hauntable.js";
export { Inspectable } from "./play/inspectable.js";
export { perform } from "./play/perform.js";
export { type Course, Walker } from "./play/walker.js";
export { Workable } from "./play/workable.js";

// For game developers: snapshots and replication

export { LocalTransport } from "./engine/replication/local-transport.js";
export { Master, type MasterOptions } from "./engine/replication/master.js";
export type { MasterTransport, ReplicaTransport, ReplicationMessage } from "./engine/replication/messages.js";
export type { Snapshot } from "./engine/snapshot/format.js";
export type { RestoreOptions } from "./engine/snapshot/restore.js";
export { Replica } from "./prefabs/replica.js";

// For game developers: the kits of `emberwatch/core`, so that a game can change entries by its imports alone

export { CHARACTERS } from "./prefabs/kits/characters.js";
export { FLINGOMATICS } from "./prefabs/kits/flingomatics.js";
export { GEAR } from "./prefabs/kits/gear.js";
export { SNAPSHOTS } from "./prefabs/kits/snapshots.js";
export { THINGS } from "./prefabs/kits/things.js";

// For tool writers: scenarios

export { LimitError } from "./engine/errors.js";
export type { Held } from "./rules/held.js";
export type { Belonging, Outfit, StartingItem } from "./scenario/belongings.js";
export { Playback, type PlaybackOptions } from "./scenario/playback.js";
export { checkScenario } from "./scenario/read/check-scenario.js";
export { readScenario } from "./scenario/read/read-scenario.js";
export { ScenarioError, type ScenarioFault } from "./scenario/read/scenario-error.js";
export type { ReadingValue } from "./scenario/readings.js";
export {
  type RunEvent,
  type RunOptions,
  type RunResult,
  runScenario,
  type StepOutcome,
} from "./scenario/run-scenario.js";
export type { Placement, Scenario, ScenarioInput, ScenarioWorld, Step } from "./scenario/scenario.js";
export { decodeShare, encodeShare } from "./scenario/share-link.js";
export { writeScenario } from "./scenario/write-scenario.js";

// For tool writers: the game's saves

export type { SavedStack } from "./saves/contents.js";
export { type OpenedSave, readSave } from "./saves/newest-save.js";
export { SaveError } from "./saves/save-error.js";
export type { SavedCrop } from "./saves/saved-things.js";
export type { SavedThing, SavedWorld } from "./saves/saved-world.js";

// For tool writers: a player's base

export type { Base, BaseOptions } from "./base/base.js";
export type { Counts } from "./base/counts.js";
export { baseOfSave } from "./base/from-save.js";
export { baseOfScenario } from "./base/from-scenario.js";
export type { Loss } from "./base/loss.js";
export type { Shelter } from "./base/shelters.js";
export { type Site, siteOfSave, siteOfScenario } from "./base/site.js";
export { type BaseSummary, type NotModelled, type SaveSummary, summarizeSave } from "./base/summary.js";
export { baseScenario, type ExportOptions, scenarioOfBase } from "./base/to-scenario.js";
export type { NoWildfire } from "./base/wildfires.js";

// For tool writers: a base's year, and changes to it

export type { Almanac } from "./analysis/check/almanac.js";
export { type Check, type CheckOptions, checkBase } from "./analysis/check/check-base.js";
export type { Remedy } from "./analysis/check/evidence.js";
export { type Fix, fixedBase } from "./analysis/check/fixes.js";
export { type BadYear, type Difference, differenceOf, type Outlook } from "./analysis/check/outlook.js";
export { type Living, yearScenario } from "./analysis/check/year-scenario.js";
export type { Chore } from "./base/base.js";
export { costOf } from "./base/costs.js";
export { type Edit, edited, type ThingAt } from "./base/edits.js";
export type { Span } from "./base/upkeep.js";

// For tool writers: trials, risk and plans

export { type Place, type Plan, planFlingomatics } from "./analysis/plan/plan-flingomatics.js";
export type { Pool } from "./analysis/pool.js";
export { assessRisk, type Outcome, type RiskReport } from "./analysis/risk/assess-risk.js";
export type { Circumstances } from "./analysis/risk/circumstances.js";
export type { FireOptions } from "./analysis/risk/fire-runner.js";
export { type WorstRun, worstScenario } from "./analysis/risk/fire-scenario.js";
export type { HotSpot } from "./analysis/risk/hot-spots.js";
export type { StructureRisk } from "./analysis/risk/thing-risks.js";
export type { ChanceEstimate, Interval, MeanEstimate } from "./analysis/statistics/estimates.js";
export type { Bin, Summary } from "./analysis/statistics/summary.js";
export {
  type Comparison,
  compareTrials,
  runTrials,
  TrialError,
  type TrialsOptions,
} from "./analysis/trials/run-trials.js";
export type { ReadingOdds, TrialRow, TrialsResult } from "./analysis/trials/tally.js";
export type { Stake } from "./analysis/trials/trial.js";
export { type MessageEndpoint, serveJobs, webWorkerPool } from "./analysis/web-pool.js";
export type { FlingomaticReport } from "./base/coverage.js";
export type { Landmark } from "./base/landmarks.js";
