import { displayName } from "../../catalog/names.js";
import type { CampView } from "../../coop/camp-view.js";
import { Camper } from "../../coop/camper.js";
import type { Connection } from "../../coop/connection.js";
import { clamp } from "../../engine/math.js";
import { choicesAt } from "../player/choices.js";
import { Controls } from "../player/controls.js";
import type { Scene, ScreenPoint } from "../scene/scene.js";
import { alongGround } from "../scene/turning.js";

/** In seconds. */
const NOTICE_TIME = 3;
/** The view shows this many units across, as near as its limits allow. */
const VIEW = { width: 42, leastZoom: 20, mostZoom: 40 };

/** The co-op page's one model: a connection, the scene that shows it, and the player's controls. */
export class Game {
  readonly view: CampView;
  readonly controls = new Controls({
    player: () => this.view.me?.entity,
    send: (action) => {
      this.scene.follow(this.view.me?.entity.id);
      this.view.act(alongGround(action, this.scene.view.heading));
    },
    say: (sentence) => this.say(sentence),
  });
  /** Where the mouse is, while it is over the scene. */
  pointer: ScreenPoint | undefined;
  #notice = { text: "", secondsLeft: 0 };

  constructor(
    readonly scene: Scene,
    readonly connection: Connection,
  ) {
    const { view } = connection;
    this.view = view;
    view.refusals.add((sentence) => this.say(sentence));
    view.replica.onJoin((world) => {
      this.controls.reset();
      scene.show(world);
      scene.follow(view.me?.entity.id);
    });
    const zoom = clamp(innerWidth / VIEW.width, VIEW.leastZoom, VIEW.mostZoom);
    scene.centreOn(view.me?.entity ?? view.world.root, zoom);
    scene.follow(view.me?.entity.id);
    scene.onTap = ({ x, y }) => this.running && this.controls.tap(scene.toWorld(x, y), scene.pick(x, y));
  }

  /** Whether the player can act. */
  get running(): boolean {
    return this.connection.state === "online" && !this.view.world.paused;
  }

  get notice(): string | undefined {
    return this.#notice.secondsLeft > 0 ? this.#notice.text : undefined;
  }

  say(text: string): void {
    this.#notice = { text, secondsLeft: NOTICE_TIME };
  }

  /** Lets so many seconds pass, and draws. */
  frame(seconds: number): void {
    const { scene, view } = this;
    this.#notice.secondsLeft -= seconds;
    view.advance(seconds);
    if (this.running) this.controls.update();
    else this.controls.release();
    for (const marks of [scene.positions, scene.labels, scene.colours]) marks.clear();
    for (const [id, place] of view.places()) scene.positions.set(id, place);
    this.#captionHovered();
    for (const { entity, name, seat, away } of view.world.all(Camper)) {
      scene.labels.set(entity.id, away ? `${name} (away)` : name);
      scene.colours.set(entity.id, seat);
    }
    scene.viewer = view.round.phase === "over" ? undefined : view.me?.entity.id;
    scene.draw();
  }

  #captionHovered(): void {
    const { scene, pointer, controls } = this;
    const thing = pointer && this.running ? scene.pick(pointer.x, pointer.y) : undefined;
    scene.hovered = thing?.id;
    if (!thing || !controls.player) return;
    const [choice] = choicesAt(controls.player, thing, controls.held);
    scene.labels.set(thing.id, choice?.label ?? displayName(thing.prefab));
  }
}
