import type { Entity } from "../engine/entity.js";
import { didYouMean } from "../engine/nearest-name.js";
import type { Simulation } from "../engine/simulation.js";
import { Burnable } from "../fire/burnable.js";
import { FireCensus } from "../fire/fire-census.js";
import { FireFX } from "../fire/fire-fx.js";
import { Light } from "../fire/light.js";
import { Propagator } from "../fire/spread/propagator.js";
import { Witherable } from "../fire/witherable.js";
import { FireDetector } from "../flingomatic/fire-detector.js";
import { Flingomatic } from "../flingomatic/flingomatic.js";
import { Fueled } from "../fuel/fueled.js";
import { ThermalStone } from "../gear/thermal-stone.js";
import { PackedPit } from "../hearths/portable-pit.js";
import { BloodOver } from "../overlays/blood-over.js";
import { FireOver } from "../overlays/fire-over.js";
import { FumeOver } from "../overlays/fume-over.js";
import { HeatOver } from "../overlays/heat-over.js";
import { IceOver } from "../overlays/ice-over.js";
import { Inspectable } from "../play/inspectable.js";
import { QuagmireHangriness } from "../quagmire/quagmire-hangriness.js";
import { Health } from "../survival/health.js";
import { isGear } from "../survival/holding.js";
import { Hunger } from "../survival/hunger.js";
import { Temperature } from "../survival/temperature.js";
import { countItems } from "../things/count-items.js";
import { hazardCounts } from "../weather/hazards/hazard-census.js";
import { LightningRod } from "../weather/hazards/lightning.js";
import { Sky } from "../weather/sky.js";
import { OUTFIT_READINGS } from "./outfits.js";
import { type ENTITY_READINGS, parseReading, type WORLD_READINGS } from "./reading-names.js";
import { findTarget } from "./targets.js";

/** Null while the entity does not exist, or has nothing of the kind. */
export type ReadingValue = number | boolean | string | null;

type Read<T> = (subject: T, argument: string) => ReadingValue | undefined;

const flameOf = (entity: Entity) => entity.find(Burnable)?.flame?.find(FireFX);
const orUnlit = (entity: Entity, value: number | undefined) => (entity.has(Burnable) ? (value ?? 0) : undefined);

function ownLightOf(entity: Entity): number | undefined {
  const light = entity.find(Light);
  return light && (light.enabled ? light.steadyRadius : 0);
}

const OF_ENTITY: Record<(typeof ENTITY_READINGS)[number], Read<Entity>> = {
  exists: () => true,
  tag: (entity, tag) => entity.hasTag(tag),
  burning: (entity) => entity.find(Burnable)?.burning,
  smoldering: (entity) => entity.find(Burnable)?.smoldering,
  heat: (entity) => entity.find(Propagator)?.heat,
  flameLevel: (entity) => orUnlit(entity, flameOf(entity)?.level),
  lightRadius: (entity) =>
    ownLightOf(entity) ?? orUnlit(entity, flameOf(entity)?.currentRadius) ?? (isGear(entity) ? 0 : undefined),
  fuel: (entity) => entity.find(Fueled)?.currentFuel,
  section: (entity) => entity.find(Fueled)?.getCurrentSection(),
  status: (entity) => entity.find(Inspectable)?.getStatus(),
  storedFuel: (entity) => entity.find(PackedPit)?.fuel,
  on: (entity) => entity.find(Flingomatic)?.on,
  emergency: (entity) => entity.find(FireDetector)?.emergency,
  emergencyLevel: (entity) => entity.find(FireDetector)?.emergencyLevel,
  withered: (entity) => entity.find(Witherable)?.withered,
  protected: (entity) => entity.find(Witherable)?.protected,
  health: (entity) => entity.find(Health)?.current,
  hunger: (entity) => entity.find(Hunger)?.current,
  temperature: (entity) => entity.find(Temperature)?.current ?? entity.find(ThermalStone)?.temperature,
  ...OUTFIT_READINGS,
  bloodOverlay: (entity) => entity.find(BloodOver)?.level,
  fumeOverlay: (entity) => entity.find(FumeOver)?.over.level,
  fumeTopOverlay: (entity) => entity.find(FumeOver)?.top.level,
  fireOverlay: (entity) => entity.find(FireOver)?.level,
  iceOverlay: (entity) => entity.find(IceOver)?.level,
  heatOverlay: (entity) => entity.find(HeatOver)?.level,
  iceStage: (entity) => entity.find(IceOver)?.lastStep,
  heatStage: (entity) => entity.find(HeatOver)?.lastStep,
  hangriness: (entity) => entity.find(QuagmireHangriness)?.current,
  hangrinessSpeed: (entity) => entity.find(QuagmireHangriness)?.speed,
  hangrinessLevel: (entity) => entity.find(QuagmireHangriness)?.getLevel(),
  timeRemaining: (entity) => entity.find(QuagmireHangriness)?.getTimeRemaining(),
  charged: (entity) => entity.find(LightningRod)?.charged,
};

const OF_WORLD: Record<(typeof WORLD_READINGS)[number], Read<Simulation>> = {
  burnt: (world, prefab) => {
    const { burnt, burntByPrefab } = world.root.get(FireCensus);
    return prefab === "" ? burnt : (burntByPrefab.get(prefab) ?? 0);
  },
  burning: (world) => world.root.get(FireCensus).burning,
  smoldering: (world) => world.root.get(FireCensus).smoldering,
  count: (world, prefab) => world.count(prefab),
  items: (world, prefab) => countItems(world).get(prefab) ?? 0,
  season: (world) => world.weather.season,
  phase: (world) => world.weather.phase,
  temperature: (world) => world.weather.temperature,
  rain: (world) => world.weather.rain,
  day: (world) => world.root.find(Sky)?.date.day,
  daysLeft: (world) => world.root.find(Sky)?.date.daysLeft,
  precipitation: (world) => world.root.find(Sky)?.precipitation,
  moisture: (world) => world.root.find(Sky)?.moisture,
  wetness: (world) => world.root.find(Sky)?.state.wetness,
  snow: (world) => world.root.find(Sky)?.state.snow,
  rainSeconds: (world) => world.root.find(Sky)?.rainSeconds,
  wildfireStarts: (world) => hazardCounts(world).wildfireStarts,
  strikes: (world) => hazardCounts(world).strikes,
  strikesLanded: (world) => hazardCounts(world).strikesLanded,
  hounds: (world) => hazardCounts(world).hounds,
  redHounds: (world) => hazardCounts(world).redHounds,
  houndDeaths: (world) => hazardCounts(world).houndDeaths,
};

function lookUp<T>(table: Record<string, Read<T>>, reading: string, text: string): Read<T> {
  if (Object.hasOwn(table, reading)) return table[reading] as Read<T>;
  throw new RangeError(`Unknown reading "${text}".${didYouMean(reading, Object.keys(table))}`);
}

/** A function that takes a reading such as `fire.fuel`, `#12.heat` or `world.count:ash`. */
export function readerOf(text: string): (world: Simulation) => ReadingValue {
  const { subject, reading, argument = "" } = parseReading(text);
  if (subject === "world") {
    const readWorld = lookUp(OF_WORLD, reading, text);
    return (world) => readWorld(world, argument) ?? null;
  }
  const read = lookUp(OF_ENTITY, reading, text);
  return (world) => {
    const entity = findTarget(world, subject);
    if (!entity) return reading === "exists" ? false : null;
    return read(entity, argument) ?? null;
  };
}
