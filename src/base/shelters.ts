import { lightningCoverOf, shadeOf } from "../catalog/questions.js";
import type { Tuning } from "../rules/tuning.js";
import type { Placement } from "../scenario/scenario.js";
import { SANDSTORM_TAG } from "../weather/hazards/wildfires.js";
import { near, PointIndex } from "./points.js";

/** What keeps a wildfire from starting at a place. None keeps fire from spreading there. */
export const SHELTERS = ["sandstorm", "canopy", "crystaleyezer"] as const;

export type Shelter = (typeof SHELTERS)[number];

export const CRYSTALEYEZER = "deerclopseyeball_sentryward";
export const EYE = "deerclops_eyeball";
/** A mast that has a rod fitted gets the tag. */
export const ROD = { prefab: "lightning_rod", tag: "lightningrod" };

export const isInSandstorm = ({ tags }: Placement): boolean => tags?.includes(SANDSTORM_TAG) ?? false;

export const isWorkingCrystaleyezer = ({ prefab, holds }: Placement): boolean =>
  prefab === CRYSTALEYEZER && Boolean(holds?.some((held) => held.prefab === EYE));

export const isRod = ({ prefab, tags }: Placement): boolean =>
  prefab === ROD.prefab || Boolean(tags?.includes(ROD.tag));

/** How far its cover from wildfires or from lightning reaches; 0 for anything but a great tree. */
export const canopyRadiusOf = ({ prefab }: Placement): number => Math.max(shadeOf(prefab), lightningCoverOf(prefab));

/** Those of `things` that a Crystaleyezer among them keeps cold. */
export const cooledAmong = (things: readonly Placement[], tuning: Tuning): Set<Placement> =>
  near(things, things.filter(isWorkingCrystaleyezer), tuning.crystaleyezer.coldRadius);

/** By shelter, those of `things` that it covers. Only a base's own things are known to be in the sandstorm. */
export function shelteredAmong(things: readonly Placement[], tuning: Tuning): Record<Shelter, ReadonlySet<Placement>> {
  const take = new PointIndex(things).sweep();
  const canopies = things.filter(({ prefab }) => shadeOf(prefab) > 0);
  return {
    sandstorm: new Set(things.filter(isInSandstorm)),
    canopy: new Set(canopies.flatMap(({ at, prefab }) => take(at, shadeOf(prefab)))),
    crystaleyezer: cooledAmong(things, tuning),
  };
}
