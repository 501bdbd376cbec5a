import { Container, type Renderer, RenderTexture, type TextureSource } from "pixi.js";
import type { Entity } from "../../engine/entity.js";
import type { EventName, WorldEvent } from "../../engine/events.js";
import type { Simulation } from "../../engine/simulation.js";
import { Snowball } from "../../flingomatic/snowball.js";
import type { Atlas } from "./atlas.js";
import { Brush } from "./brush.js";
import { Camera, TILT, VIEW_MARGIN } from "./camera.js";
import { GroundLayer, snowShown } from "./ground.js";
import { Quads } from "./quads.js";
import { conditionOf, costumeOf, dressOf, isBareFlame, isLively, standsAlone } from "./read.js";

/** The picture covers this many times the screen's width and height, so that the view can move within it. */
const OVERSCAN = 1.4;
/** While the view zooms in, the picture is stretched by up to this much. */
const MOST_STRETCH = 1.6;
/** A picture that is blurred or out of date is shown for at most this many seconds. */
const REFRESH = 0.6;
/** Light is worked out at a quad's corners, so the picture is laid down in tiles of this many pixels. */
const TILE = 28;
/** Things join the picture when this many are in view, and leave it again below `SPARSE`. */
const CROWDED = 1800;
const SPARSE = 1300;
/** Closer than this, in pixels to a unit, things are always drawn one by one. */
const NEAR_ZOOM = 12;
/** Things are drawn at least this many pixels to a unit, or they would vanish. */
const LEAST_SCALE = 1.1;

/** The events after which the things in the picture are out of date. */
const CHANGES: ReadonlySet<EventName> = new Set([
  "onspawn",
  "onremove",
  "onignite",
  "onburnt",
  "onextinguish",
  "startsmoldering",
  "withered",
  "rejuvenated",
] as const);

/** A snowball's entity is where it will land, which may be out of view while the snowball is not. */
const standingIn = (world: Simulation, camera: Camera) => [
  ...world
    .within(...camera.bounds(VIEW_MARGIN))
    .filter((entity) => camera.sees(entity, VIEW_MARGIN) && standsAlone(entity) && !entity.has(Snowball)),
  ...world.all(Snowball).map(({ entity }) => entity),
];

/**
 * What keeps still is drawn once, into a picture that later frames only light. That is the ground and, when
 * thousands of things are in view, those things too.
 */
export class Backdrop {
  readonly #camera: Camera;
  readonly quads: Quads;
  readonly #picture = RenderTexture.create({ width: 1, height: 1, dynamic: true });
  readonly #lens = new Camera();
  readonly #ground = new GroundLayer();
  readonly #brush: Brush;
  readonly #layers = new Container();
  /** While things are in the picture: those that were left out, and how many there were in view in all. */
  #crowd: { lively: Entity[]; count: number } | undefined;
  #turf = "";
  #made = { at: -Infinity, stale: true, scenery: "" };

  constructor(atlas: Atlas, camera: Camera, light: TextureSource) {
    this.#camera = camera;
    this.#brush = new Brush(new Quads(atlas.source), atlas, this.#lens);
    this.quads = new Quads(this.#picture.source, light);
    this.quads.mesh.blendMode = "none";
    this.#layers.addChild(this.#ground.mesh, this.#brush.quads.mesh);
  }

  notice({ name }: WorldEvent): void {
    if (this.#crowd && CHANGES.has(name)) this.#made.stale = true;
  }

  /** Another world is to be shown. After a rewind its ground is the same, and a picture of that alone is kept. */
  swap(world: Simulation): void {
    const turf = JSON.stringify(world.ground.patches);
    if (this.#crowd || turf !== this.#turf) this.discard();
    this.#turf = turf;
  }

  /** The picture is not to be shown again, even briefly. */
  discard(): void {
    this.#made = { ...this.#made, at: -Infinity, stale: true };
  }

  /** Brings the backdrop up to date, and returns the things in view that are not in it. */
  update(renderer: Renderer, world: Simulation, now: number): Entity[] {
    const [camera, lens, crowd, made] = [this.#camera, this.#lens, this.#crowd, this.#made];
    const far = camera.zoom < NEAR_ZOOM;
    const things = far && crowd && crowd.count >= SPARSE ? undefined : standingIn(world, camera);
    const crowded = !things || (far && things.length >= CROWDED);
    const scenery = `${world.weather.season} ${snowShown(world)} ${dressOf(world)} ${camera.heading} ${crowded} ${renderer.resolution}`;
    const due = (made.stale || lens.zoom !== camera.zoom) && now - made.at > REFRESH;
    if (due || scenery !== made.scenery || !this.#covers()) {
      this.#paint(renderer, world, crowded);
      this.#made = { at: now, stale: false, scenery };
    }
    this.#lay();
    return this.#crowd?.lively.filter((entity) => entity.isValid) ?? things ?? [];
  }

  #covers(): boolean {
    const [camera, lens] = [this.#camera, this.#lens];
    const stretch = camera.zoom / lens.zoom;
    return (
      stretch < MOST_STRETCH &&
      2 * Math.abs(lens.across(camera)) * camera.zoom + camera.width <= lens.width * stretch &&
      2 * Math.abs(lens.nearness(camera)) * camera.zoom * TILT + camera.height <= lens.height * stretch
    );
  }

  #paint(renderer: Renderer, world: Simulation, crowded: boolean): void {
    const [camera, lens, brush] = [this.#camera, this.#lens, this.#brush];
    const overscan = (pixels: number) => pixels + 2 * Math.ceil((pixels * (OVERSCAN - 1)) / 2);
    Object.assign(lens, camera, {
      heading: camera.heading,
      width: overscan(camera.width),
      height: overscan(camera.height),
    });
    this.#picture.resize(lens.width, lens.height, renderer.resolution);
    this.#ground.update(world, lens);

    const things = crowded ? standingIn(world, lens) : [];
    const count = things.filter((entity) => camera.sees(entity, VIEW_MARGIN)).length;
    const [lively, still]: [Entity[], Entity[]] = [[], []];
    for (const entity of things) (isLively(entity) ? lively : still).push(entity);
    this.#crowd = crowded ? { lively, count } : undefined;
    const isFlat = (entity: Entity) => costumeOf(entity).kind === "flat";
    const flats = still.filter(isFlat);
    const upright = still.filter((entity) => !isFlat(entity) && !isBareFlame(entity));
    upright.sort((a, b) => lens.nearness(a) - lens.nearness(b));
    const boost = Math.max(1, LEAST_SCALE / lens.zoom);
    brush.atlas.supply(dressOf(world), () => {
      brush.quads.begin(lens.width, lens.height);
      for (const entity of [...flats, ...upright]) {
        const { art, size } = costumeOf(entity);
        brush.stand(art, entity, 0, 0, size * boost, undefined, conditionOf(entity));
      }
    });
    brush.quads.upload();
    this.quads.forget();
    renderer.render({ container: this.#layers, target: this.#picture, clear: false });
  }

  #lay(): void {
    const [camera, lens, quads] = [this.#camera, this.#lens, this.quads];
    const u = (x: number) => lens.screenX(camera.toWorld(x, 0)) / lens.width;
    const v = (y: number) => lens.screenY(camera.toWorld(0, y)) / lens.height;
    const [u0, v0, du, dv] = [u(0), v(0), u(1) - u(0), v(1) - v(0)];
    const flat = { flat: true };
    quads.begin(camera.width, camera.height);
    for (let top = 0; top < camera.height; top += TILE) {
      for (let left = 0; left < camera.width; left += TILE) {
        const [right, bottom] = [left + TILE, top + TILE];
        const tile = {
          left,
          top,
          right,
          bottom,
          u0: u0 + left * du,
          v0: v0 + top * dv,
          u1: u0 + right * du,
          v1: v0 + bottom * dv,
        };
        quads.put(tile, 0, 0, 1, flat);
      }
    }
  }
}
