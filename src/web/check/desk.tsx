import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { baseLabel } from "../../report/answers/save.js";
import { darkestOf } from "../../report/base-map.js";
import { lossLegend } from "../../report/loss-scale.js";
import { IconButton } from "../ui/parts.js";
import { Inspector } from "./inspector.js";
import { drawingOfBase, withEdits, withPins } from "./map/base-drawing.js";
import type { Drawing } from "./map/drawing.js";
import { MapPane } from "./map/map.js";
import { Panel } from "./panel/panel.js";
import { Brand } from "./parts.js";
import { ReplayBar } from "./replay-bar.js";
import { TakeAway } from "./take-away/dialog.js";
import { Toolbar } from "./toolbar.js";
import type { Opened, Visit } from "./visit.js";
import { Year } from "./year.js";

export interface DeskProps {
  readonly visit: Visit;
  readonly opened: Opened;
}

/** The scene with its risk, the places of the fixes, and whatever the player is pointing at or about to do. */
function useDrawing({ visit: { state, tools }, opened: { bench } }: DeskProps): Drawing {
  const { base, check, plan } = bench;
  const fixes = bench.baseline.study.check?.fixes ?? [];
  const { chosen, preview } = tools;
  const before = bench.baseline.study;
  const scene = useMemo(() => {
    const drawing = drawingOfBase(base, check?.chances);
    // On a scale of its own, a scene that is much safer would look as red as the baseline.
    return { ...drawing, darkest: Math.max(drawing.darkest, darkestOf(before.base, before.check?.chances ?? [])) };
  }, [base, check?.chances, before.check?.chances]);
  return useMemo(() => {
    let drawing = withEdits(scene, base, preview);
    for (const [rank, { edits, places, do: verb }] of fixes.entries()) {
      const [pointed, ticked] = [rank === state.pointed, plan.ticked.includes(rank)];
      if (pointed) drawing = withEdits(drawing, base, edits);
      // Pins on many flingomatics would hide those of the fixes that need finding.
      const shown =
        state.pointed === undefined ? verb !== "upkeep" || fixes.length === 1 || places.length <= 2 : pointed;
      if (shown) drawing = withPins(drawing, edits, rank + 1, pointed || ticked);
    }
    return chosen ? { ...drawing, marks: [...drawing.marks, { kind: "chosen", at: chosen.at }] } : drawing;
  }, [scene, fixes.length, plan, state.pointed, chosen, preview]);
}

function Legend({ darkest }: { darkest: number }) {
  const steps = lossLegend(darkest);
  return (
    <p class="legend card">
      <span>Chance of loss</span>
      <span class="steps">
        <small>{steps[0]?.label.replace("to", "up to")}</small>
        {steps.map(({ colour, label }, step) => (
          <i key={colour} title={label} style={{ background: colour, "--step": step }} />
        ))}
        <small>{steps.at(-2)?.label.replace("to", "over")}</small>
      </span>
    </p>
  );
}

function Top({ visit, opened: { bench, save } }: DeskProps) {
  const bases = save?.summary.bases ?? [];
  const title = useRef<HTMLHeadingElement>(null);
  // The button that opened the base is gone, and the page may be scrolled to where it was.
  useLayoutEffect(() => title.current?.focus(), []);
  return (
    <header class="top">
      <Brand />
      <h1 ref={title} tabIndex={-1}>
        {bench.base.name}
      </h1>
      {save && bases.length > 1 && (
        <select
          aria-label="Which base"
          value={save.base}
          onChange={({ currentTarget }) => visit.openFile(save.file, Number(currentTarget.value))}
        >
          {bases.map((base) => (
            <option key={base.number} value={base.number}>
              {baseLabel(base)}
            </option>
          ))}
        </select>
      )}
      <IconButton icon="book" label="Open another" captioned onClick={() => visit.set({ atDoor: true })} />
      <button type="button" class="button main" onClick={() => visit.set({ sharing: true })}>
        Build card
      </button>
    </header>
  );
}

/** An open base: its map, its year and the answer. */
export function Desk(props: DeskProps) {
  const { visit, opened } = props;
  const { replay, sharing } = visit.state;
  const drawing = useDrawing(props);
  return (
    <div class="desk" data-tool={visit.tools.tool.kind}>
      <Top {...props} />
      <main>
        <MapPane map={visit.map} drawing={replay ? undefined : drawing} onFit={() => visit.frameBase()}>
          {replay ? (
            <ReplayBar visit={visit} replay={replay} />
          ) : (
            <>
              {opened.bench.check?.badYear && <Legend darkest={drawing.darkest} />}
              <Inspector {...props} />
              <Toolbar {...props} />
            </>
          )}
        </MapPane>
        <Year {...props} />
        <Panel {...props} />
      </main>
      {sharing && <TakeAway {...props} />}
    </div>
  );
}
