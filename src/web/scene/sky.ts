import { scatter } from "../../render/scatter.js";
import type { Weather } from "../../rules/weather.js";
import { disc, hoop, streak } from "../art/effects.js";
import type { Brush } from "./brush.js";

/** In a downpour there is a drop for each this many square pixels. */
const ROOM_PER_DROP = 2600;

const wrap = (value: number, span: number) => ((value % span) + span) % span;

/** Rain with its splashes, or snow in freezing air. It costs the same at any zoom. */
export function drawRain({ quads, atlas, camera, time }: Brush, { rain, temperature }: Weather): void {
  const { width, height } = camera;
  const drops = Math.ceil((rain * width * height) / ROOM_PER_DROP);
  for (let drop = 0; drop < drops; drop++) {
    const near = 0.55 + 0.45 * scatter(drop, 2);
    if (temperature <= 0) {
      const x = wrap(scatter(drop) * width + time * 22 + 14 * Math.sin(time + drop), width);
      const y = wrap(scatter(drop, 1) * height + time * 70 * near, height);
      quads.put(atlas.frame(disc), x, y, 3 * near * near, { alpha: near, shine: 0.55 });
      continue;
    }
    const fall = scatter(drop, 1) * height + time * 950 * near;
    const style = { tint: 0xcfe2ff, alpha: 0.6 * near, angle: 0.2, shine: 0.55 };
    quads.put(
      atlas.frame(streak),
      wrap(scatter(drop) * width - fall * 0.2, width),
      wrap(fall, height),
      20 * near,
      style,
    );
    if (drop % 5 || camera.zoom < 12) continue;
    const life = time * 2.2 + near * 20;
    const [x, y] = [scatter(drop, Math.floor(life)) * width, scatter(Math.floor(life), drop) * height];
    const ripple = { tint: 0xcfe2ff, alpha: 0.7 * (1 - (life % 1)), tall: 0.45, shine: 0.3 };
    quads.put(atlas.frame(hoop), x, y, camera.zoom * 0.3 * (life % 1), ripple);
  }
}
