import { useMemo } from "preact/hooks";
import type { Check } from "../../../analysis/check/check-base.js";
import type { Fix } from "../../../analysis/check/fixes.js";
import { fixWording, noFixesText } from "../../../report/answers/check/fixes.js";
import { IconButton } from "../../ui/parts.js";
import type { DeskProps } from "../desk.js";
import { placesOf } from "../map/base-drawing.js";
import { Goods } from "../parts.js";

function FixItem({ visit, opened: { bench }, check, fix, rank }: DeskProps & { check: Check; fix: Fix; rank: number }) {
  const { base } = bench.baseline.study;
  const { title, effect, cost, steps, warnings } = useMemo(() => fixWording(base, check, fix), [fix]);
  const point = () => {
    if (visit.state.replay) return;
    visit.set({ pointed: rank });
    visit.map.reveal(placesOf(fix.edits));
  };
  const leave = () => visit.state.pointed === rank && visit.set({ pointed: undefined });
  return (
    <li
      data-pointed={visit.state.pointed === rank || undefined}
      onPointerEnter={point}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && leave()}
      onFocusIn={point}
      onFocusOut={leave}
    >
      <label>
        <span class="rank">{rank + 1}</span>
        <b>{title}</b>
        <span class="try">
          Try
          <input
            type="checkbox"
            checked={bench.plan.ticked.includes(rank)}
            onChange={({ currentTarget }) => bench.tick(rank, currentTarget.checked)}
          />
        </span>
      </label>
      <p class="effect">{effect}</p>
      <p class="aside">{steps.join(" ")}</p>
      {warnings.length > 0 && <p class="caution">{warnings.join(" ")}</p>}
      {Object.keys(fix.cost).length > 0 ? <Goods goods={fix.cost} label="It costs" /> : <p class="aside">{cost}</p>}
    </li>
  );
}

/** The baseline's fixes, which stay while they are tried. */
export function Fixes(props: DeskProps) {
  const { bench } = props.opened;
  const { check, running, share } = bench.baseline.study;
  const none = check && noFixesText(check);
  if (!check || !(running || none || check.fixes.length > 0)) return null;
  return (
    <section aria-busy={running}>
      <h2>{bench.isChanged ? "Fixes to try" : "What to do first"}</h2>
      {check.fixes.length > 0 && (
        <ol class="fixes">
          {check.fixes.map((fix, rank) => (
            <FixItem key={rank} {...props} {...{ check, fix, rank }} />
          ))}
        </ol>
      )}
      {none && <p>{none}</p>}
      {running && (
        <label class="aside">
          {check.fixes.length > 0 ? "Looking for more…" : "Looking for fixes…"}
          <progress value={share} />
        </label>
      )}
    </section>
  );
}

/** What the player has changed by hand, and what has been pinned. */
export function OwnChanges({ opened: { bench } }: DeskProps) {
  const listed = bench.scene.tasks.filter(({ own }, index) => own !== undefined || index < bench.baseline.tasks.length);
  const takeBack = (own: number) => bench.change({ own: bench.plan.own.toSpliced(own, 1) });
  if (listed.length === 0) return null;
  return (
    <section>
      <h2>Your changes</h2>
      <ul class="changes">
        {listed.map(({ title, steps, own }, index) => (
          <li key={index} class="spread">
            <div>
              <b>{title}</b>
              <p class="aside">{steps.join(" ")}</p>
            </div>
            {own === undefined ? (
              <small>Pinned</small>
            ) : (
              <IconButton icon="close" label={`Take back: ${title}`} onClick={() => takeBack(own)} />
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
