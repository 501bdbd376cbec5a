import { render } from "preact";
import { digest } from "../../engine/snapshot/hash.js";
import { decodeShare } from "../../scenario/share-link.js";
import { openingCamp } from "../model/examples.js";
import { type Sitting, WorkStore } from "../model/work-store.js";
import { Scene } from "../scene/scene.js";
import { App } from "../ui/app.js";
import { acceptDrops } from "./files.js";
import { takeLink } from "./links.js";
import { Pointer } from "./pointer.js";
import { Sandbox } from "./sandbox.js";
import { listenForShortcuts } from "./shortcuts.js";

/** In milliseconds: how often figures are brought up to date, and how long a paused scene is drawn after a stir. */
const REFRESH_PERIOD = 100;
const SETTLING_TIME = 1200;
const SAVE_DELAY = 1000;
const STIRS = ["pointerdown", "pointermove", "pointerup", "wheel", "keydown", "resize", "focus"];

/** Fills `root` with the sandbox. Rejects with `NoWebGLError` where it cannot be drawn. */
export async function startSandbox(root: HTMLElement): Promise<void> {
  const stage = root.appendChild(Object.assign(document.createElement("div"), { className: "stage", tabIndex: 0 }));
  stage.role = "application";
  stage.ariaLabel = "The world. Arrow keys move, and Enter uses the tool in the middle of the view.";
  const bars = root.appendChild(document.createElement("div"));
  const scene = await Scene.create(stage);

  const served = document.querySelector<HTMLMetaElement>("meta[name=emberwatch-scenario]")?.content;
  const store = new WorkStore(served && digest(served));
  const sandbox = resume(scene, store, () => ({ scenario: served ? decodeShare(served) : openingCamp() }));
  const openLink = () => {
    try {
      const linked = takeLink();
      if (linked) sandbox.open(linked);
    } catch (error) {
      sandbox.complain(error);
    }
  };
  openLink();
  addEventListener("hashchange", openLink);

  const pointer = new Pointer(sandbox, stage);
  listenForShortcuts(sandbox, pointer, stage);
  acceptDrops(sandbox);
  keepSaved(sandbox, store);
  animate(sandbox, pointer, () => {
    stage.dataset.tool = sandbox.state.tool;
    render(<App sandbox={sandbox} />, bars);
  });
}

function resume(scene: Scene, store: WorkStore, fresh: () => Sitting): Sandbox {
  try {
    return new Sandbox(scene, store.load() ?? fresh());
  } catch (error) {
    const sandbox = new Sandbox(scene, fresh());
    sandbox.complain(`Your last session could not be opened. ${(error as Error).message}`);
    return sandbox;
  }
}

function keepSaved(sandbox: Sandbox, store: WorkStore): void {
  let timer: number | undefined;
  let warned = false;
  const save = () => {
    timer = undefined;
    if (store.save(sandbox.sitting) || warned) return;
    warned = true;
    sandbox.complain("This browser cannot keep your work through a reload. Download it from Share.");
  };
  sandbox.changes.add(() => {
    if (timer === undefined) timer = window.setTimeout(save, SAVE_DELAY);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}

/** Runs the frames. A paused scene that nobody touches is not drawn again. */
function animate(sandbox: Sandbox, pointer: Pointer, refresh: () => void): void {
  let [last, refreshed, stirred] = [performance.now(), 0, performance.now()];
  let queued = false;
  const stir = () => {
    stirred = performance.now();
  };
  for (const type of STIRS) addEventListener(type, stir, { passive: true });
  sandbox.changes.add(() => {
    stir();
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      refresh();
    });
  });

  const frame = (now: number) => {
    requestAnimationFrame(frame);
    const seeking = sandbox.session.behind;
    const resting = sandbox.state.paused && !seeking && last - stirred > SETTLING_TIME;
    const seconds = Math.max(0, now - last) / 1000;
    last = now;
    if (resting) return;
    if (seeking) stir();
    try {
      sandbox.run(seconds);
    } catch (error) {
      sandbox.seek(sandbox.world.tick);
      sandbox.complain(error);
    }
    pointer.preview();
    sandbox.draw();
    if (!seeking && now - refreshed < REFRESH_PERIOD) return;
    refreshed = now;
    refresh();
  };
  refresh();
  requestAnimationFrame(frame);
}
