import { type Renderer, RenderTexture } from "pixi.js";
import { clamp, lerp, type Point } from "../../engine/math.js";
import { saturate } from "../../render/canvas.js";
import type { Phase, Weather } from "../../rules/weather.js";
import { type Colour, channels, mix } from "../art/colour.js";
import { glow, patch, plainLight, warmLight } from "../art/effects.js";
import type { Atlas } from "./atlas.js";
import { Brush } from "./brush.js";
import type { Camera } from "./camera.js";
import { Quads } from "./quads.js";
import type { Shine } from "./read.js";
import { DAYLIGHT } from "./shading.js";

/** Light is soft, so its map can be small; it is stretched over the screen whatever the shape. */
const MAP_SIZE = 192;
const SKIES: Record<Phase, { colour: Colour; gloom: number }> = {
  day: { colour: DAYLIGHT, gloom: 0 },
  dusk: { colour: 0x445ca2, gloom: 0.75 },
  night: { colour: 0x131c42, gloom: 1 },
};
const SUNSET = 0xa468d0;
const LIGHTNING = 0xd0d8f4;
const SMOKY = 0x6c3048;
const OVERCAST = 0x66748c;
/** A flame's radius is where its light has faded by about half; the glow reaches this much further. */
const SPILL = 1.9;
/** From far away a light keeps this radius, or it would fall between the map's pixels. */
const LEAST_PIXELS = 24;
const FADE_SECONDS = 0.7;

export interface Light extends Point {
  readonly flame: Shine;
}

/** The light map: the sky's colour with each flame's light laid over it. */
export class Lighting {
  readonly map = RenderTexture.create({ width: MAP_SIZE, height: MAP_SIZE });
  /** From 0 by day to 1 at night. */
  gloom = 0;
  readonly #brush: Brush;
  #fade: { from: Colour; fromGloom: number; to: Colour; share: number } | undefined;
  #sky = DAYLIGHT;
  #rain = 0;

  constructor(atlas: Atlas, camera: Camera) {
    this.#brush = new Brush(new Quads(atlas.source), atlas, camera);
  }

  /** The map has been lost, so the next `render` must draw it. */
  discard(): void {
    this.#brush.quads.forget();
  }

  /** Moves toward the weather's light. */
  follow({ phase, rain }: Weather, seconds: number): void {
    const { colour, gloom } = SKIES[phase];
    const to = mix(colour, OVERCAST, rain * 0.7 * (1 - gloom) ** 2);
    if (this.#fade?.to !== to) this.#fade = { from: this.#sky, fromGloom: this.gloom, to, share: this.#fade ? 0 : 1 };
    this.#rain = rain;
    const fade = this.#fade;
    fade.share = saturate(fade.share + seconds / FADE_SECONDS);
    this.#sky = mix(fade.from, to, fade.share);
    this.gloom = lerp(fade.fromGloom, gloom, fade.share);
  }

  /** With `steady`, the light does not flicker. `glare` is of lightning, from 0 to 1. */
  list(lights: readonly Light[], steady: boolean, glare: number): void {
    const [brush, gloom] = [this.#brush, this.gloom];
    const { width, height } = brush.camera;
    brush.quads.begin(width, height);
    brush.quads.put(brush.atlas.frame(patch), width / 2, height / 2, 1, {
      wide: width * 0.8,
      tall: height * 0.8,
      tint: mix(this.#sky, LIGHTNING, glare),
    });
    const sunset = {
      wide: width * 0.75,
      tall: height * 0.9,
      tint: SUNSET,
      alpha: 2.2 * gloom * (1 - gloom) * (1 - this.#rain),
    };
    brush.quads.put(brush.atlas.frame(glow), width * 0.08, 0, 1.5, sunset);
    // A great blaze lights the ground through its own smoke, which lets the flames stand out against it.
    const smoke = gloom * clamp((lights.length - 10) / 80, 0, 0.6);
    for (const light of lights) {
      const { cold, colour, intensity, radius, flickering } = light.flame;
      const style = {
        tint: cold ? mix(colour, 0x8098ff, 0.6) : mix(colour, SMOKY, smoke),
        alpha: intensity * 1.2 * (0.14 + 0.86 * gloom),
      };
      brush.lay(
        cold ? plainLight : warmLight,
        light,
        Math.max((steady ? radius : flickering) * SPILL, LEAST_PIXELS / brush.camera.zoom),
        style,
      );
    }
  }

  /** Brings the map up to date, and tells whether it changed. */
  render(renderer: Renderer): boolean {
    const { quads, camera } = this.#brush;
    if (!quads.upload()) return false;
    const corners = channels(mix(this.#sky, 0x181030, 0.3 + 0.2 * this.gloom)).map((channel) => channel / 255);
    quads.mesh.scale.set(MAP_SIZE / camera.width, MAP_SIZE / camera.height);
    renderer.render({ container: quads.mesh, target: this.map, clear: true, clearColor: [...corners, 1] });
    return true;
  }
}
