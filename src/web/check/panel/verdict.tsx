import { useLayoutEffect, useRef } from "preact/hooks";
import { causesText, verdictOf } from "../../../report/answers/check/verdict.js";
import { basisOf, headlinesOf } from "../../../report/page/headlines.js";
import { Icon } from "../../ui/icon.js";
import type { DeskProps } from "../desk.js";

/** While a plan is tried an element never shrinks, so that the boxes below it stay under the pointer. */
function useSteadyHeight(steady: boolean) {
  const element = useRef<HTMLElement>(null);
  const height = useRef(0);
  useLayoutEffect(() => {
    if (!element.current) return;
    element.current.style.minHeight = steady ? `${height.current}px` : "";
    height.current = element.current.offsetHeight;
  });
  return element;
}

export function Verdict({ visit, opened: { bench } }: DeskProps) {
  const { base, check, error, sharp } = bench.scene.study;
  const before = bench.isChanged && bench.baseline.study.check;
  const was = before ? headlinesOf(before) : [];
  return (
    <section class="outlook" aria-busy={!sharp && !error} ref={useSteadyHeight(bench.isChanged)}>
      <div class="spread">
        <h2>{bench.isChanged || bench.scene.tasks.length > 0 ? "With your changes" : "As it stands"}</h2>
        {check?.badYear && (
          <button type="button" class="button with-icon" onClick={() => visit.watchBadYear()}>
            <Icon name="play" /> Watch a bad year
          </button>
        )}
      </div>
      {error && (
        <p class="caution" role="alert">
          {error}
        </p>
      )}
      {!check && !error && <p class="working">Playing the year…</p>}
      {check && (
        <>
          <ul class="headlines">
            {headlinesOf(check).map(({ value, label, range }, index) => (
              <li key={label}>
                <b>{value}</b> <span>{label}</span> <small>{was[index] ? `was ${was[index].value}` : range}</small>
              </li>
            ))}
          </ul>
          <p class="sentence">{verdictOf(base, check)}</p>
          <p class={sharp ? "aside" : "aside working"}>{basisOf(check)}</p>
        </>
      )}
      <p class="unseen" role="status">
        {check && sharp && !bench.isChanged && "The verdict is ready."}
      </p>
    </section>
  );
}

export function Causes({ opened: { bench } }: DeskProps) {
  const text = bench.check && causesText(bench.base, bench.check);
  if (!text) return null;
  return (
    <section>
      <h2>What starts it</h2>
      <p>{text}</p>
    </section>
  );
}
