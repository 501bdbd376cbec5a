import { useMemo } from "preact/hooks";
import { differenceOf } from "../../../analysis/check/outlook.js";
import { whatIfText } from "../../../report/page/headlines.js";
import { Button } from "../../ui/parts.js";
import type { DeskProps } from "../desk.js";
import { Goods } from "../parts.js";

/** The scene against the baseline, on the same seeds. It stays in sight while the panel scrolls. */
export function WhatIf({ visit, opened: { bench } }: DeskProps) {
  const { base, check, scene, baseline } = bench;
  const cost = useMemo(() => bench.cost, [scene]);
  const before = baseline.study.check;
  const difference = bench.isChanged && check && before ? differenceOf(before, check) : undefined;
  const [low = 0, high = 0] = difference?.structures.interval ?? [];
  const sharp = scene.study.sharp && baseline.study.sharp;
  return (
    <section
      class="what-if"
      aria-label="What if"
      hidden={!bench.isChanged}
      aria-busy={!sharp}
      data-known={difference ? "" : undefined}
    >
      <p class={sharp ? "" : "working"} role="status" data-way={high < 0 ? "better" : low > 0 ? "worse" : undefined}>
        {difference && check && before
          ? whatIfText(base, before, check, difference)
          : "Playing the same years with your changes…"}
      </p>
      <div class="spread">
        {Object.keys(cost).length > 0 ? <Goods goods={cost} label="It costs" /> : <span class="aside">No cost</span>}
        <div class="row">
          <Button onClick={() => bench.clear()}>Reset</Button>
          <button
            type="button"
            class="button"
            title="Compare with this from now on, and look for its fixes"
            onClick={() => bench.pin()}
          >
            Pin as baseline
          </button>
          <button type="button" class="button main to-card" onClick={() => visit.set({ sharing: true })}>
            Get the card
          </button>
        </div>
      </div>
    </section>
  );
}
