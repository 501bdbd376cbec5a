import { BufferImageSource, CanvasSource, Geometry, Mesh, Shader, UniformGroup } from "pixi.js";
import { clamp, type Point } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { toScreen } from "../../rules/camera.js";
import type { GroundPatch, Turf } from "../../rules/turf.js";
import { channels, mix } from "../art/colour.js";
import { groundMarks, groundSwell, LAND_COLOURS } from "../art/terrain.js";
import { type Camera, TILT } from "./camera.js";
import { snowCoverOf } from "./read.js";
import { PROJECTION } from "./shading.js";

/** The cells along each side of the turf map, which covers a few screens round the camera. */
const CELLS = 512;
/** Each turf but grass has a channel of the map; blending between cells gives the torn edges. */
const TURF_PIXELS: Record<Turf, number> = { grass: 0, forest: 0xff, scale: 0xff00, ocean: 0xff0000, void: 0xff000000 };
/** The marks stand upright on the screen, and the swell lies on the land. They repeat over so many world units. */
const PERIODS = { marks: 96, swell: 72 };
/** Snow is shown in so many depths, as each needs the ground drawn again. */
const SNOW_DEPTHS = 12;
/** The forest floor changes no rule, so its edge may stray, over this many units. */
const FOREST_WANDER = 5;

const vertex = `${PROJECTION}
  attribute vec2 aPosition;
  uniform vec2 uScreen;
  uniform vec4 uPaper;
  uniform vec4 uCorner;
  uniform vec4 uAcross;
  uniform vec4 uDown;
  varying vec2 vPaper;
  varying vec2 vMap;
  varying vec2 vLand;
  void main() {
    gl_Position = project(aPosition * uScreen);
    vPaper = uPaper.xy + aPosition * uPaper.zw;
    vec4 place = uCorner + aPosition.x * uAcross + aPosition.y * uDown;
    vMap = place.xy;
    vLand = place.zw;
  }`;

const fragment = (patched: boolean) => `
  precision highp float;
  uniform sampler2D uMarks;
  uniform sampler2D uSwell;
  uniform sampler2D uTurf;
  uniform vec3 uLand[4];
  uniform float uRelief;
  uniform float uWander;
  varying vec2 vPaper;
  varying vec2 vMap;
  varying vec2 vLand;
  float over(float edge, float value) { return clamp((value - edge) * 20.0 + 0.5, 0.0, 1.0); }
  float seaAt(vec2 place) { return texture2D(uTurf, place).b; }
  void main() {
    vec3 marks = texture2D(uMarks, vPaper * 6.0).rgb - 0.5;
    float swell = texture2D(uSwell, vLand).r;
    float torn = (swell + marks.r * 0.12) * 8.0;
    float rise = 0.5 + uRelief * (0.42 * (over(3.4, torn) + over(4.6, torn) - 1.0) + swell - 0.5);
    vec3 colour = mix(uLand[0], uLand[1], rise);
    ${
      patched
        ? `vec4 turf = texture2D(uTurf, vMap);
    float edge = 0.5 + marks.r * 0.6 + (abs(fract(swell * 9.0) - 0.5) - 0.25) * 0.9;
    vec2 wander = vec2(swell, texture2D(uSwell, vLand * 2.0).r) - 0.5;
    float forest = texture2D(uTurf, vMap + wander * uWander).r;
    colour = mix(colour, mix(uLand[2], uLand[3], rise), over(edge, forest)) * (1.0 + marks.r * 0.8);
    colour = mix(colour, vec3(0.47, 0.2, 0.22) + marks.g * vec3(0.5, 0.36, 0.16) + swell * 0.08, over(0.5, turf.g));
    vec2 drift = vMap + wander * uWander * 0.4;
    vec2 reach = vec2(1.0, -1.0) * uWander * 0.2;
    float depth = (seaAt(drift + reach.xx) + seaAt(drift + reach.xy) + seaAt(drift + reach.yx) + seaAt(drift + reach.yy)) / 4.0;
    vec3 sea = mix(vec3(0.16, 0.4, 0.52), vec3(0.22, 0.5, 0.6), rise) + marks.b * 0.3;
    sea = mix(vec3(0.36, 0.66, 0.68), sea, over(0.9, depth));
    colour = mix(colour, vec3(0.86, 0.77, 0.54) * (1.0 + marks.r * 0.3), over(0.14, depth));
    colour = mix(colour, mix(vec3(0.9, 0.96, 0.94), sea, over(0.9, turf.b)), over(edge, turf.b));
    colour = mix(colour, mix(vec3(0.3, 0.22, 0.24), vec3(0.09, 0.07, 0.13), over(0.9, turf.a)), over(edge, turf.a));`
        : "colour *= 1.0 + marks.r * 0.8;"
    }
    gl_FragColor = vec4(colour, 1.0);
  }`;

export const snowShown = (world: Simulation): number => Math.ceil(snowCoverOf(world) * SNOW_DEPTHS) / SNOW_DEPTHS;

/** A little snow already whitens the land. */
function landColours(world: Simulation): number[] {
  const { season } = world.weather;
  const whiteness = Math.max(Math.sqrt(snowShown(world)), season === "winter" ? 0.25 : 0);
  const bare = LAND_COLOURS[season === "winter" ? "autumn" : season];
  return bare.map((colour, index) => mix(colour, LAND_COLOURS.winter[index] ?? colour, whiteness));
}

/** The turf under everything, in one pass. */
export class GroundLayer {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly #cells = new Uint32Array(CELLS * CELLS);
  readonly #turf = new BufferImageSource({
    resource: new Uint8Array(this.#cells.buffer),
    width: CELLS,
    height: CELLS,
    format: "rgba8unorm",
    alphaMode: "no-premultiply-alpha",
  });
  readonly #view = new UniformGroup({
    uScreen: { value: [1, 1], type: "vec2<f32>" },
    uPaper: { value: [0, 0, 1, 1], type: "vec4<f32>" },
    // Each of these three has a place or a step on the turf map, and then the same on the swell.
    uCorner: { value: [0, 0, 0, 0], type: "vec4<f32>" },
    uAcross: { value: [1, 0, 1, 0], type: "vec4<f32>" },
    uDown: { value: [0, 1, 0, 1], type: "vec4<f32>" },
    uLand: { value: new Float32Array(12), type: "vec3<f32>", size: 4 },
    uWander: { value: 0, type: "f32" },
    uRelief: { value: 1, type: "f32" },
  });
  readonly #shaders: Record<"plain" | "patched", Shader>;
  #mapped: { patches?: readonly GroundPatch[]; place?: string } = {};

  constructor() {
    const { size, heights } = groundSwell();
    const resources = {
      view: this.#view,
      uTurf: this.#turf,
      uMarks: new CanvasSource({
        resource: groundMarks(),
        addressMode: "repeat",
        autoGenerateMipmaps: true,
        mipmapFilter: "nearest",
      }),
      uSwell: new BufferImageSource({
        resource: heights,
        width: size,
        height: size,
        format: "r8unorm",
        addressMode: "repeat",
        alphaMode: "no-premultiply-alpha",
      }),
    };
    const shader = (patched: boolean) => Shader.from({ gl: { vertex, fragment: fragment(patched) }, resources });
    this.#shaders = { plain: shader(false), patched: shader(true) };
    const geometry = new Geometry({ attributes: { aPosition: [0, 0, 2, 0, 0, 2] } });
    this.mesh = new Mesh({ geometry, shader: this.#shaders.plain });
    this.mesh.blendMode = "none";
  }

  update(world: Simulation, camera: Camera): void {
    const { ground } = world;
    const [minX, minZ, maxX, maxZ] = camera.bounds();
    const [width, depth] = [maxX - minX, maxZ - minZ];
    const cell = 2 ** Math.max(-1, Math.ceil(Math.log2((Math.max(width, depth) * 1.5) / CELLS)));
    const span = cell * CELLS;
    const corner = (centre: number) => (Math.round((centre * 4) / span) * span) / 4 - span / 2;
    const [left, top] = [corner(camera.x), corner(camera.z)];
    const patched = ground.patches.length > 0;
    if (patched) this.#map(ground.patches, left, top, cell);
    this.mesh.shader = patched ? this.#shaders.patched : this.#shaders.plain;

    const { uniforms } = this.#view;
    uniforms.uScreen = [camera.width, camera.height];
    const origin = camera.toWorld(0, 0);
    const { right, down } = toScreen(origin, camera.heading);
    const { marks, swell } = PERIODS;
    const paper = [right % marks, (down * TILT) % marks, camera.width / camera.zoom, camera.height / camera.zoom];
    const stepTo = ({ x, z }: Point) =>
      [span, swell].flatMap((period) => [(x - origin.x) / period, (z - origin.z) / period]);
    uniforms.uPaper = paper.map((units) => units / marks);
    uniforms.uCorner = [
      (origin.x - left) / span,
      (origin.z - top) / span,
      (origin.x / swell) % 1,
      (origin.z / swell) % 1,
    ];
    uniforms.uAcross = stepTo(camera.toWorld(camera.width, 0));
    uniforms.uDown = stepTo(camera.toWorld(0, camera.height));
    uniforms.uLand.set(
      landColours(world)
        .flatMap(channels)
        .map((channel) => channel / 255),
    );
    uniforms.uWander = FOREST_WANDER / span;
    uniforms.uRelief = clamp(camera.zoom / 10, 0.12, 1);
  }

  #map(patches: readonly GroundPatch[], left: number, top: number, cell: number): void {
    const place = `${left} ${top} ${cell}`;
    if (this.#mapped.patches === patches && this.#mapped.place === place) return;
    this.#mapped = { patches, place };
    const index = (units: number) => clamp(Math.round(units / cell), 0, CELLS);
    this.#cells.fill(0);
    for (const { turf, from, to } of patches) {
      const [first, last] = [index(from[0] - left), index(to[0] - left)];
      for (let row = index(from[1] - top); row < index(to[1] - top); row++) {
        this.#cells.fill(TURF_PIXELS[turf], row * CELLS + first, row * CELLS + last);
      }
    }
    this.#turf.update();
  }
}
