import { paintBlood } from "./blood.js";
import { paintFire } from "./fire.js";
import type { Context, Size } from "./frame.js";
import { paintFumeOver, paintFumeTop } from "./fume.js";
import { paintHeat } from "./heat.js";
import { paintIce } from "./ice.js";

/** How strongly each overlay shows, from 0 (not at all) to 1. */
export interface OverlayLevels {
  readonly fire: number;
  readonly fumeOver: number;
  readonly fumeTop: number;
  readonly blood: number;
  /** One minus IceOver's `alphaMin`. */
  readonly ice: number;
  /** One minus HeatOver's `alphaMin`. */
  readonly heat: number;
}

/**
 * Paints the overlays over whatever the context holds. `time`, in seconds, moves the flames, fumes and haze;
 * hold it still for people who prefer reduced motion.
 */
export function paintOverlays(context: Context, size: Size, levels: Partial<OverlayLevels>, time = 0): void {
  const { fire = 0, fumeOver = 0, fumeTop = 0, blood = 0, ice = 0, heat = 0 } = levels;
  paintIce(context, size, 1 - ice);
  paintHeat(context, size, 1 - heat, time);
  paintFumeOver(context, size, fumeOver, time);
  paintFumeTop(context, size, fumeTop, time);
  // Cold, heat and spores all draw blood too. It keeps to the rim then, so that both can be seen.
  paintBlood(context, size, blood, Math.min(1, 2 * Math.max(ice, heat, fumeOver)));
  paintFire(context, size, fire, time);
}
