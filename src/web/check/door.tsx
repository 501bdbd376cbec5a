import { useLayoutEffect, useRef } from "preact/hooks";
import { thingsAt } from "../../base/base.js";
import { baseOfScenario } from "../../base/from-scenario.js";
import { START_HEADING } from "../../rules/camera.js";
import { TILE } from "../../rules/measures.js";
import { hasRooms, linkToRoom } from "../coop/address.js";
import { Icon } from "../ui/icon.js";
import { SANDBOX_ADDRESS } from "./address.js";
import { drawingOfBase } from "./map/base-drawing.js";
import { paintMap } from "./map/paint.js";
import { fitted } from "./map/view.js";
import { Brand, Picker } from "./parts.js";
import { sampleBase } from "./sample.js";
import type { Visit } from "./visit.js";
import { WhereSavesAre } from "./where-saves-are.js";

const PICTURE = { width: 560, height: 420, sharpness: 2 };

function SamplePicture() {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, height, sharpness } = PICTURE;
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    const base = baseOfScenario(sampleBase());
    const view = { centre: base.centre, heading: START_HEADING, scale: 1, width, height };
    context.scale(sharpness, sharpness);
    paintMap(context, fitted(view, thingsAt(base, base.structures), TILE), drawingOfBase(base), { sharpness });
  }, []);
  return <canvas ref={canvas} width={width * sharpness} height={height * sharpness} />;
}

export function Door({ visit }: { visit: Visit }) {
  const { reading, opened } = visit.state;
  const open = visit.openFile.bind(visit);
  return (
    <main class="front">
      <div class="spread">
        <Brand />
        {opened && (
          <button type="button" class="button" onClick={() => visit.set({ atDoor: false })}>
            Back to {opened.bench.base.name}
          </button>
        )}
      </div>
      <h1>Will your base burn this year?</h1>
      <p class="promise">See what fire would take from your Don't Starve Together base, and what to fix first.</p>
      <div class="ways">
        <div class="own">
          <div class="target" aria-busy={reading !== undefined}>
            <Picker what="folder" class="whole-target" onPick={open}>
              <b>Check my base</b>
              <span>Choose or drop your world's folder</span>
            </Picker>
            <Picker what="file" class="link" onPick={open}>
              Or choose a cloud zip or a save file
            </Picker>
            <p class="aside">Nothing is uploaded, even if your browser uses that word. Your save is only read.</p>
          </div>
          <WhereSavesAre />
        </div>
        <nav class="others" aria-label="Other ways in">
          <button type="button" class="sample" onClick={() => visit.openScenario(sampleBase)}>
            <SamplePicture />
            <span>
              <b>Try a sample base</b>
              <small>No save needed</small>
            </span>
          </button>
          <a href={SANDBOX_ADDRESS}>
            <Icon name="flame" />
            <span>
              <b>Sandbox</b>
              <small>Build a camp, light it and rewind</small>
            </span>
          </a>
          {hasRooms() ? (
            <a href={linkToRoom()}>
              <Icon name="friends" />
              <span>
                <b>Co-op</b>
                <small>Keep a fire alive with friends</small>
              </span>
            </a>
          ) : (
            <p>
              <Icon name="friends" />
              <span>
                <b>Co-op</b>
                <small>
                  Open a friend's link, or host with <code>emberwatch serve</code>
                </small>
              </span>
            </p>
          )}
        </nav>
      </div>
      <p class="aside small-print">An unofficial project, not affiliated with Klei Entertainment.</p>
    </main>
  );
}
