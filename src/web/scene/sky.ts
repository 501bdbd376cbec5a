import { scatter } from "../../render/scatter.js";
import type { Weather } from "../../rules/weather.js";
import { disc, glow, hoop, streak } from "../art/effects.js";
import type { Brush } from "./brush.js";
import type { Fall } from "./read.js";

/** In a downpour there is a drop for each this many square pixels. */
const ROOM_PER_DROP = 2600;
const FIREFLY_SPACING = 7;

const wrap = (value: number, span: number) => ((value % span) + span) % span;

/** Rain with its splashes, or snow. It costs the same at any zoom. */
export function drawRain({ quads, atlas, camera, time }: Brush, { rate, frozen }: Fall): void {
  const { width, height } = camera;
  const drops = Math.ceil((rate * width * height) / ROOM_PER_DROP);
  for (let drop = 0; drop < drops; drop++) {
    const near = 0.55 + 0.45 * scatter(drop, 2);
    if (frozen) {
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

/** Fireflies over dry, mild ground after sunset: one to each square of a lattice that is fixed to the world. */
export function drawFireflies(brush: Brush, { rain, temperature }: Weather, gloom: number): void {
  const { camera, time } = brush;
  if (gloom < 0.1 || rain > 0 || temperature < 10 || camera.zoom < 16) return;
  const [minX, minZ, maxX, maxZ] = camera.bounds(FIREFLY_SPACING);
  for (let across = 0; across * FIREFLY_SPACING < maxX - minX; across++) {
    for (let down = 0; down * FIREFLY_SPACING < maxZ - minZ; down++) {
      const [column, row] = [Math.floor(minX / FIREFLY_SPACING) + across, Math.floor(minZ / FIREFLY_SPACING) + down];
      const phase = scatter(column, row) * 40;
      const at = {
        x: (column + scatter(row, column)) * FIREFLY_SPACING + Math.sin(time * 0.4 + phase),
        z: (row + (phase % 1)) * FIREFLY_SPACING + Math.cos(time * 0.3 + phase),
      };
      const style = { tint: 0xd8f070, alpha: gloom * Math.sin(time * 0.7 + phase), additive: true, shine: 1 };
      brush.stand(glow, at, 0, 1.5, 0.3, style);
      brush.stand(disc, at, 0, 1.5, 0.045, style);
    }
  }
}
