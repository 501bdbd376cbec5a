import "pixi.js/unsafe-eval";
import { Container, WebGLRenderer } from "pixi.js";
import { clamp } from "../../engine/math.js";
import type { Simulation } from "../../engine/simulation.js";
import { CREAM } from "../art/colour.js";
import { flameFrames } from "../art/effects.js";
import { type Actor, castActors, type Direction } from "./actors.js";
import { Atlas } from "./atlas.js";
import { Backdrop } from "./backdrop.js";
import { Brush } from "./brush.js";
import type { Camera } from "./camera.js";
import { type Light, Lighting } from "./lighting.js";
import {
  drawGhost,
  drawGrid,
  drawMarker,
  drawRanges,
  drawRisk,
  type Ghost,
  type Guide,
  type Marker,
  type RiskPoint,
} from "./marks.js";
import { covers } from "./picking.js";
import { Quads } from "./quads.js";
import type { Reactions } from "./reactions.js";
import { dressOf, fallOf, isPlayer, lampsOf, standsAlone } from "./read.js";
import { drawFireflies, drawRain } from "./sky.js";
import { drawBody, drawDistantThings, drawFloors, drawThings, standsUp } from "./things.js";

export class NoWebGLError extends Error {
  override readonly name = "NoWebGLError";

  constructor() {
    super("The scene needs WebGL 2, which this browser does not have or has turned off.");
  }
}

/** A sharp screen is drawn at up to twice its CSS size, as long as that takes no more pixels than this. */
const PIXEL_BUDGET = { hardware: 6_000_000, software: 800_000 };
/** Below this many pixels to a unit, smoke, sparks and shadows are too small to see. */
const DISTANT_ZOOM = 6;

/** What the page has asked to see besides the world. */
export interface Dressing {
  readonly selected: number | undefined;
  readonly hovered: number | undefined;
  readonly ghost: Ghost | undefined;
  readonly guides: ReadonlySet<Guide>;
  readonly markers: readonly Marker[];
  readonly reducedMotion: boolean;
}

export interface Shot {
  readonly world: Simulation;
  readonly direction: Direction;
  readonly dressing: Dressing;
  readonly risk: readonly RiskPoint[];
  readonly reactions: Reactions;
  /** The wall clock, and how far it has moved since the last shot, in seconds. */
  readonly now: number;
  readonly elapsed: number;
}

/** The WebGL side of the scene: it turns a world and a camera into a picture. */
export class Stage {
  readonly #renderer: WebGLRenderer;
  readonly #camera: Camera;
  readonly #pixelBudget: number;
  readonly brush: Brush;
  readonly backdrop: Backdrop;
  readonly #atlas = new Atlas();
  readonly #lighting: Lighting;
  readonly #layers = new Container();

  static async create(canvas: HTMLCanvasElement, camera: Camera): Promise<Stage> {
    const context = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, stencil: false });
    if (!context) throw new NoWebGLError();
    const info = context.getExtension("WEBGL_debug_renderer_info");
    const software = /swiftshader|llvmpipe|software/i.test(
      info ? context.getParameter(info.UNMASKED_RENDERER_WEBGL) : "",
    );
    const renderer = new WebGLRenderer();
    await renderer.init({ canvas, context, skipExtensionImports: true });
    return new Stage(renderer, camera, software ? PIXEL_BUDGET.software : PIXEL_BUDGET.hardware);
  }

  constructor(renderer: WebGLRenderer, camera: Camera, pixelBudget: number) {
    this.#renderer = renderer;
    this.#camera = camera;
    this.#pixelBudget = pixelBudget;
    this.#lighting = new Lighting(this.#atlas, camera);
    const light = this.#lighting.map.source;
    this.backdrop = new Backdrop(this.#atlas, camera, light);
    this.brush = new Brush(new Quads(this.#atlas.source, light), this.#atlas, camera);
    this.#layers.addChild(this.backdrop.quads.mesh, this.brush.quads.mesh);
    renderer.canvas.addEventListener("webglcontextrestored", () => {
      this.backdrop.discard();
      this.#lighting.discard();
    });
  }

  /** Draws a frame, and returns the things that it drew one by one. */
  render(shot: Shot): readonly Actor[] {
    const [renderer, camera, lighting, brush] = [this.#renderer, this.#camera, this.#lighting, this.brush];
    const { world, direction } = shot;
    const affordable = Math.floor(2 * Math.sqrt(this.#pixelBudget / (camera.width * camera.height))) / 2;
    const resolution = Math.min(devicePixelRatio, clamp(affordable, 1, 2));
    const { width, height } = renderer.screen;
    if (Math.abs(width - camera.width) + Math.abs(height - camera.height) > 1 || renderer.resolution !== resolution) {
      renderer.resize(camera.width, camera.height, resolution);
      this.brush.quads.forget();
    }

    const things = this.backdrop.update(renderer, world, shot.now);
    for (const id of [shot.dressing.selected, shot.dressing.hovered]) {
      const chosen = id && world.entity(id);
      if (chosen && standsAlone(chosen) && !things.includes(chosen)) things.push(chosen);
    }
    const actors = castActors(things, direction, camera);
    if (!shot.dressing.reducedMotion) shot.reactions.wobble(actors, shot.now);
    brush.time = direction.time;
    lighting.follow(world.weather, shot.elapsed);
    this.#atlas.supply(dressOf(world), () => this.#list(actors, shot));
    const changes = [lighting.render(renderer), this.backdrop.quads.upload(), brush.quads.upload()];
    // A paused scene that nobody touches costs the GPU nothing.
    if (changes.includes(true)) renderer.render({ container: this.#layers, clear: false });
    return actors;
  }

  destroy(): void {
    this.#renderer.destroy();
  }

  #list(actors: readonly Actor[], { world, dressing, risk, reactions, now }: Shot): void {
    const [brush, camera, lighting, atlas] = [this.brush, this.#camera, this.#lighting, this.#atlas];
    const lights = actors.filter((actor): actor is Actor & Light => actor.flame !== undefined);
    const lamps = actors
      .filter(({ kind, entity }) => kind === "item" || isPlayer(entity))
      .flatMap(({ entity, x, z }) => lampsOf(entity).map((flame) => ({ x, z, flame })))
      // A smaller one falls between the points at which the ground is lit. Its owner is drawn with a glow.
      .filter(({ flame }) => flame.radius >= 1);
    lighting.list(
      [...lights, ...lamps],
      dressing.reducedMotion,
      dressing.reducedMotion ? 0 : reactions.bolts.glare(now),
    );
    // Baking a flame's whole loop at once costs one upload of the atlas, not one for each of its frames.
    for (const cold of new Set(lights.map(({ flame }) => flame.cold)))
      for (const art of flameFrames(cold)) atlas.frame(art);

    const seen = actors.filter((actor) => camera.sees(actor, 4, 7 + actor.height * 2));
    const chosen = seen.filter(({ entity }) => entity.id === dressing.selected || entity.id === dressing.hovered);
    this.#thinTrees(seen);

    brush.quads.begin(camera.width, camera.height);
    const distant = camera.zoom < DISTANT_ZOOM;
    for (const actor of seen) if (actor.kind === "flat") drawBody(brush, actor, { flat: true });
    if (!distant) drawFloors(brush, seen, lighting.gloom);
    if (dressing.guides.has("grid") || dressing.ghost?.tiles) drawGrid(brush, world.ground.patches);
    drawRisk(brush, risk);
    for (const actor of chosen) {
      const radius = Math.max(8 / camera.zoom, atlas.frame(actor.art, actor.condition).right * actor.size + 0.3);
      brush.ring(actor, radius, CREAM, actor.entity.id === dressing.selected ? 1 : 0.5, 3);
    }
    if (distant) drawDistantThings(brush, seen);
    else drawThings(brush, seen, lighting.gloom);
    for (const actor of chosen.filter(standsUp)) drawBody(brush, actor, { additive: true, alpha: 0.22, shine: 1 });
    if (!dressing.reducedMotion) reactions.draw(brush, now);
    reactions.bolts.draw(brush, now);
    drawFireflies(brush, world.weather, lighting.gloom);
    drawRain(brush, fallOf(world));
    drawRanges(brush, actors, dressing.guides);
    for (const marker of dressing.markers) drawMarker(brush, marker, world.tuning.detector.range);
    if (dressing.ghost) drawGhost(brush, dressing.ghost, world.ground.patches);
  }

  /** A tree that hides a player lets them show through. */
  #thinTrees(actors: readonly Actor[]): void {
    const [brush, camera] = [this.brush, this.#camera];
    for (const player of actors.filter(({ entity }) => isPlayer(entity))) {
      const [x, y] = [camera.screenX(player), camera.screenY(player) - 1.4 * camera.zoom];
      for (const tree of actors)
        if (tree.kind === "tree" && camera.nearness(tree) > camera.nearness(player) && covers(brush, tree, x, y))
          tree.alpha = 0.5;
    }
  }
}
