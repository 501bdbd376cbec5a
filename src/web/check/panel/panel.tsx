import { useMemo } from "preact/hooks";
import { displayName } from "../../../catalog/names.js";
import { almanacLines } from "../../../report/answers/check/almanac.js";
import { assumptionsOf } from "../../../report/answers/check/assumptions.js";
import { counted, percent } from "../../../report/format.js";
import { TILE } from "../../../rules/measures.js";
import { iconFor } from "../../art/icons.js";
import { Asides, Slider } from "../../ui/parts.js";
import type { DeskProps } from "../desk.js";
import { Fixes, OwnChanges } from "./fixes.js";
import { Causes, Verdict } from "./verdict.js";
import { WhatIf } from "./what-if.js";

const MOST_LISTED = 6;
/** The game's own limit, which a server can raise. */
const MOST_PLAYERS = 6;

/** The one of each kind that is likeliest to be lost. */
function MostAtRisk({ visit: { tools, map }, opened: { bench } }: DeskProps) {
  const { base, check } = bench;
  const listed = useMemo(() => {
    const all = base.structures.flatMap((index) => {
      const [thing, chance] = [base.things[index], check?.chances[index]];
      return thing && chance ? [{ thing, chance }] : [];
    });
    const worst = new Map(all.sort((a, b) => a.chance - b.chance).map((each) => [each.thing.prefab, each]));
    return [...worst.values()].sort((a, b) => b.chance - a.chance).slice(0, MOST_LISTED);
  }, [base, check?.chances]);
  if (listed.length === 0) return null;
  return (
    <section>
      <h2>Most at risk</h2>
      <ul class="at-risk">
        {listed.map(({ thing, chance }) => (
          <li key={thing.prefab}>
            <button
              type="button"
              title="Show on the map"
              onClick={() => {
                tools.take({ kind: "look" }, thing);
                map.closeIn(thing.at);
              }}
            >
              <img src={iconFor(thing.prefab)} alt="" />
              <span>{displayName(thing.prefab)}</span> <b>{percent(chance)}</b>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Assumptions({ opened: { bench } }: DeskProps) {
  const { base, check, plan, pinned } = bench;
  const lines = useMemo(() => (check ? assumptionsOf(base, check) : []), [base, check]);
  return (
    <section>
      <h2>Assumptions</h2>
      <Slider
        label="Players at home"
        range={[1, Math.max(MOST_PLAYERS, pinned.players), 1]}
        value={plan.players}
        format={String}
        onChange={(players) => bench.change({ players })}
      />
      <Slider
        label="Wildfires smothered in time"
        range={[0, 1, 0.1]}
        value={plan.smother}
        format={percent}
        onChange={(smother) => bench.change({ smother })}
      />
      <Slider
        label="Flingomatic range, with a mod"
        range={[Math.min(5, pinned.range), Math.max(60, pinned.range), 1]}
        value={plan.range}
        format={(range) => `${range} (${counted(range / TILE, "tile")})`}
        onChange={(range) => bench.change({ range })}
      />
      <Asides lines={lines} />
    </section>
  );
}

/** The answer, in the order of `emberwatch check`. */
export function Panel(props: DeskProps) {
  const { bench, warnings } = props.opened;
  const almanac = bench.check?.almanac;
  return (
    <div class="answer">
      <div class="reading">
        {warnings.length > 0 && <p class="caution">{warnings.join(" ")}</p>}
        <Verdict {...props} />
        <Fixes {...props} />
        <OwnChanges {...props} />
        <Causes {...props} />
        <MostAtRisk {...props} />
        {almanac && (
          <section>
            <h2>Almanac</h2>
            <Asides lines={almanacLines(almanac)} />
          </section>
        )}
        <Assumptions {...props} />
      </div>
      <WhatIf {...props} />
    </div>
  );
}
