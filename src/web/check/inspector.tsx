import { FLINGOMATIC } from "../../base/clusters.js";
import { type Edit, thingAt } from "../../base/edits.js";
import { isRunning } from "../../base/reach.js";
import { displayName } from "../../catalog/names.js";
import { contentsOf, thingFacts } from "../../report/page/thing-facts.js";
import { iconFor } from "../art/icons.js";
import { Button, IconButton } from "../ui/parts.js";
import type { DeskProps } from "./desk.js";
import { Goods } from "./parts.js";

/** The chosen thing: what it is, what it holds, and what can be done to it. */
export function Inspector({ visit: { tools, map }, opened: { bench } }: DeskProps) {
  const { chosen } = tools;
  if (!chosen) return null;
  const { base, check } = bench;
  const thing = thingAt(chosen);
  const name = displayName(chosen.prefab);
  const offers: [label: string, edit: Edit | false][] = [
    ["Fill", thing.prefab === FLINGOMATIC && chosen.fuel !== undefined && { do: "fill", thing }],
    [
      isRunning(chosen) ? "Switch off" : "Switch on",
      thing.prefab === FLINGOMATIC && chosen.fuel !== 0 && { do: "switch", thing, on: !isRunning(chosen) },
    ],
    ["Run all summer", thing.prefab === FLINGOMATIC && tools.tending(thing)],
    ["Make it scaled", thing.prefab === "treasurechest" && { do: "replace", thing, prefab: "dragonflychest" }],
    ["Remove", { do: "remove", thing }],
  ];
  /** The card may go, and the keyboard's focus must not go with it. */
  const thenToMap = (act: () => void) => () => {
    act();
    map.element.focus({ preventScroll: true });
  };
  return (
    <section class="chosen card" aria-label={name}>
      <div class="spread">
        <img src={iconFor(chosen.prefab)} alt="" />
        <div role="status">
          <h2>{chosen.stack ? `${name} ×${chosen.stack}` : name}</h2>
          <p class="aside">{thingFacts(base, chosen, check?.chances[base.things.indexOf(chosen)]).join(" ")}</p>
        </div>
        <IconButton icon="close" label="Close" onClick={thenToMap(() => tools.take({ kind: "look" }))} />
      </div>
      {chosen.holds && <Goods goods={contentsOf(chosen)} label="It holds" />}
      <div class="row">
        <Button onClick={thenToMap(() => tools.take({ kind: "move", thing }))}>Move</Button>
        {offers.map(
          ([label, edit]) =>
            edit && (
              <Button key={edit.do} onClick={thenToMap(() => bench.make(edit))}>
                {label}
              </Button>
            ),
        )}
      </div>
    </section>
  );
}
