import type { Entity } from "../../engine/entity.js";
import type { Point } from "../../engine/math.js";
import { rowBetween, snap } from "../model/building.js";
import { nameOf } from "../model/describe.js";
import { tilesAlong } from "../model/flooring.js";
import { targetOf } from "../model/session.js";
import { choicesAt } from "../player/choices.js";
import type { ScreenPoint } from "../scene/scene.js";
import type { Sandbox } from "./sandbox.js";
import { build, floor, isFlooring, NEEDS_LAND, TOOLS } from "./tools.js";

/** Further out than this many pixels to a unit, things are too close together to tell a drag of one from a pan. */
const LEAST_GRABBING_ZOOM = 12;

/** A press that paints a row or a floor, or that carries a thing. */
interface Drag {
  readonly from: Point;
  /** Where the pointer has been. */
  readonly path: Point[];
  readonly thing?: Entity | undefined;
}

/** Applies the chosen tool where the person points. The stage starts at the window's corner, and shares its coordinates. */
export class Pointer {
  readonly #sandbox: Sandbox;
  #at: ScreenPoint | undefined;
  #drag: Drag | undefined;

  constructor(sandbox: Sandbox, stage: HTMLElement) {
    this.#sandbox = sandbox;
    sandbox.scene.onTap = (at) => this.use(at);
    stage.addEventListener("pointerdown", (event) => this.#press(event), { capture: true });
    stage.addEventListener("pointermove", ({ clientX: x, clientY: y }) => this.aim({ x, y }));
    // The scene hears of a release first, and a tap ends the drag.
    stage.addEventListener("pointerup", () => this.#release());
    stage.addEventListener("pointercancel", () => this.cancel());
    stage.addEventListener("pointerleave", () => this.aim(undefined));
  }

  aim(at: ScreenPoint | undefined): void {
    this.#at = at;
    if (at && isFlooring(this.#sandbox.state)) this.#drag?.path.push(this.#sandbox.scene.toWorld(at.x, at.y));
  }

  cancel(): void {
    this.#drag = undefined;
  }

  use({ x, y }: ScreenPoint): void {
    const sandbox = this.#sandbox;
    const { scene, state } = sandbox;
    this.cancel();
    TOOLS[state.tool].use(sandbox, scene.toWorld(x, y), scene.pick(x, y));
  }

  /** Tells the scene what is under the pointer, and what a release would do. Call it before each frame. */
  preview(): void {
    const { scene, state, world } = this.#sandbox;
    const [at, drag] = [this.#at, this.#drag];
    const place = at && scene.toWorld(at.x, at.y);
    const building = state.tool === "build";
    const hovered = at && !building && !drag ? scene.pick(at.x, at.y) : undefined;
    scene.hovered = hovered?.id;
    scene.labels.clear();
    if (hovered) scene.labels.set(hovered.id, this.#caption(hovered));
    scene.positions.clear();
    if (place && drag?.thing) scene.positions.set(drag.thing.id, carried(drag.thing, drag.from, place));
    scene.ghost = undefined;
    if (!place || !building) return;
    const tiles = isFlooring(state);
    const row = tiles
      ? tilesAlong(drag?.path ?? [place], world.ground)
      : rowBetween(drag?.from ?? place, place, state.spacing);
    scene.ghost = { prefab: state.prefab, at: row, tiles, blocked: !row.some(({ x, z }) => world.ground.isLand(x, z)) };
  }

  #caption(thing: Entity): string {
    const { player, state, controls, session } = this.#sandbox;
    const [choice] = state.tool === "play" && player ? choicesAt(player, thing, controls.held) : [];
    return choice?.label ?? nameOf(thing, session);
  }

  #press({ clientX: x, clientY: y, isPrimary, button }: PointerEvent): void {
    const { scene, state } = this.#sandbox;
    const under = state.tool === "inspect" ? scene.pick(x, y) : undefined;
    const thing = scene.view.zoom >= LEAST_GRABBING_ZOOM || under?.id === state.selected ? under : undefined;
    const drags = isPrimary && button === 0 && (state.tool === "build" || thing !== undefined);
    this.#drag = drags ? { from: scene.toWorld(x, y), path: [], thing } : undefined;
    this.aim({ x, y });
    scene.dragPans = !drags;
  }

  #release(): void {
    const sandbox = this.#sandbox;
    const [at, drag] = [this.#at, this.#drag];
    this.cancel();
    if (!at || !drag) return;
    const place = sandbox.scene.toWorld(at.x, at.y);
    if (!drag.thing) {
      if (isFlooring(sandbox.state)) floor(sandbox, drag.path);
      else build(sandbox, sandbox.state.prefab, rowBetween(drag.from, place, sandbox.state.spacing));
      return;
    }
    const { x, z } = carried(drag.thing, drag.from, place);
    if (sandbox.world.ground.isLand(x, z)) sandbox.do({ do: "move", target: targetOf(drag.thing), to: [x, z] });
    else sandbox.say(NEEDS_LAND);
  }
}

const carried = (thing: Point, from: Point, to: Point) =>
  snap({ x: thing.x + to.x - from.x, z: thing.z + to.z - from.z });
