import type { Entity } from "../../engine/entity.js";
import { BloodOver } from "../../overlays/blood-over.js";
import { FireOver } from "../../overlays/fire-over.js";
import { FumeOver } from "../../overlays/fume-over.js";
import { HeatOver } from "../../overlays/heat-over.js";
import { IceOver } from "../../overlays/ice-over.js";
import type { OverlayLevels } from "./paint.js";

/** Reads an entity's overlay components. One that it lacks reads as 0. */
export function overlayLevels(player: Entity | undefined): OverlayLevels {
  const fume = player?.find(FumeOver);
  return {
    fire: player?.find(FireOver)?.level ?? 0,
    fumeOver: fume?.over.level ?? 0,
    fumeTop: fume?.top.level ?? 0,
    blood: player?.find(BloodOver)?.level ?? 0,
    ice: player?.find(IceOver)?.level ?? 0,
    heat: player?.find(HeatOver)?.level ?? 0,
  };
}
