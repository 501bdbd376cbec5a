import { FLINGOMATIC } from "../../base/clusters.js";
import { type Edit, findThing, type ThingAt, thingAt } from "../../base/edits.js";
import { distance, type Position } from "../../base/points.js";
import { gridCorner, tileAround } from "../../base/tiles.js";
import { lerp } from "../../engine/math.js";
import { whyNot } from "../../report/page/refusals.js";
import { TILE } from "../../rules/measures.js";
import type { Placement } from "../../scenario/scenario.js";
import { drawingOfBase } from "./map/base-drawing.js";
import type { Hand } from "./map/canvas.js";
import { figureAt } from "./map/paint.js";
import type { Pixel } from "./map/view.js";
import type { Visit } from "./visit.js";

export type Tool = Readonly<
  { kind: "look" | "floor" } | { kind: "build"; prefab: string } | { kind: "move"; thing: ThingAt }
>;

/** In pixels: how far off a thing a finger may land. */
const SLACK = 22;

/** Things are put down on the game's half-unit lattice. */
const snapped = ([x, z]: Position): Position => [Math.round(x * 2) / 2 + 0, Math.round(z * 2) / 2 + 0];

/** Turns what the player does on the map into edits. */
export class Tools implements Hand {
  tool: Tool = { kind: "look" };
  /** Why the last use did nothing. */
  refusal: string | undefined;
  /** What the tool would do where it is, or has painted so far. */
  preview: readonly Edit[] = [];
  readonly #visit: Visit;
  #chosen: ThingAt | undefined;
  readonly #stroke: Edit[] = [];
  #brush: Position | undefined;

  constructor(visit: Visit) {
    this.#visit = visit;
  }

  get chosen(): Placement | undefined {
    const base = this.#visit.bench?.base;
    return base && this.#chosen && findThing(base, this.#chosen);
  }

  take(tool: Tool, chosen?: ThingAt): void {
    Object.assign(this, { tool, refusal: undefined, preview: [] });
    this.#chosen = chosen && thingAt(chosen);
    this.#visit.refresh();
  }

  /** Runs a flingomatic through the days on which a wildfire can start. */
  tending(thing: ThingAt): Edit {
    const { wildfire: spans = [] } = this.#visit.bench?.seasons ?? {};
    return { do: "keepRunning", thing: thingAt(thing), spans };
  }

  removeChosen(): void {
    if (this.chosen) this.#visit.bench?.make({ do: "remove", thing: thingAt(this.chosen) });
  }

  paints(): boolean {
    return this.tool.kind === "floor";
  }

  hover(at: Position | undefined): void {
    const preview = at ? this.#editsAt(at) : [];
    if (this.#stroke.length > 0 || JSON.stringify(preview) === JSON.stringify(this.preview)) return;
    this.preview = preview;
    this.#visit.refresh();
  }

  use(at: Position, pixel: Pixel): void {
    const { bench, map, state } = this.#visit;
    if (!bench || state.replay) return;
    const edits = this.#editsAt(at);
    const [edit] = edits;
    if (!edit) {
      const { figures } = drawingOfBase(bench.base);
      const figure = figureAt(map.view, figures, pixel, SLACK);
      this.take({ kind: "look" }, figure && bench.base.things[figures.indexOf(figure)]);
      return;
    }
    this.refusal = whyNot(bench.base, edit);
    if (this.refusal === undefined) {
      bench.make(...edits);
      if (edit.do !== "floor") this.take({ kind: "look" });
    }
    this.#visit.refresh();
  }

  /** A quick hand crosses whole tiles between one event and the next. */
  drag(to: Position): void {
    const from = this.#brush ?? to;
    const steps = Math.ceil(distance(from, to)) || 1;
    for (let step = 1; step <= steps; step++)
      this.#paint([lerp(from[0], to[0], step / steps), lerp(from[1], to[1], step / steps)]);
    this.#brush = to;
  }

  #paint(at: Position): void {
    const base = this.#visit.bench?.base;
    const [edit] = this.#editsAt(at);
    if (!base || !edit || this.#stroke.some((laid) => JSON.stringify(laid) === JSON.stringify(edit))) return;
    const refusal = whyNot(base, edit);
    if (refusal === undefined) this.#stroke.push(edit);
    this.refusal = this.#stroke.length === 0 ? refusal : undefined;
    this.preview = [...this.#stroke];
    this.#visit.refresh();
  }

  drop(keep: boolean): void {
    const stroke = this.#stroke.splice(0);
    this.#brush = undefined;
    this.preview = [];
    if (keep) this.#visit.bench?.make(...stroke);
    this.#visit.refresh();
  }

  #editsAt(place: Position): Edit[] {
    const [{ tool }, at] = [this, snapped(place)];
    if (tool.kind === "floor") {
      const { from } = tileAround(place, gridCorner(this.#visit.bench?.base.ground ?? []));
      return [{ do: "floor", at: [from[0] + TILE / 2, from[1] + TILE / 2] }];
    }
    if (tool.kind === "move") return [{ do: "move", thing: tool.thing, to: at }];
    if (tool.kind !== "build") return [];
    const { prefab } = tool;
    return [{ do: "build", prefab, at }, ...(prefab === FLINGOMATIC ? [this.tending({ prefab, at })] : [])];
  }
}
