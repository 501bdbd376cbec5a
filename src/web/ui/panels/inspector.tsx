import { displayName } from "../../../catalog/names.js";
import { countOf } from "../../../engine/stack.js";
import { Walker } from "../../../play/walker.js";
import { figure } from "../../../report/format.js";
import type { Held } from "../../../rules/held.js";
import { Container } from "../../../things/container.js";
import { iconFor } from "../../art/icons.js";
import { describe, nameOf } from "../../model/describe.js";
import { offersFor } from "../../model/offers.js";
import { clockAt } from "../../model/words.js";
import { Chart } from "../chart.js";
import { Button, type Props } from "../parts.js";

const MOST_EVENTS = 8;

/** A stack to a line, and under a bundle what is in it. */
function Contents({ stacks }: { stacks: readonly Held[] }) {
  return (
    <ul class="contents">
      {stacks.map(({ prefab, stack = 1, holds }, slot) => (
        <li class="stack" key={slot}>
          <img class="picture" src={iconFor(prefab)} alt="" />
          <span>
            {displayName(prefab)} {stack > 1 && <b class="count">×{figure(stack)}</b>}
          </span>
          {holds && <Contents stacks={holds} />}
        </li>
      ))}
    </ul>
  );
}

export function Inspector({ sandbox }: Props) {
  const { selected: thing, session, player } = sandbox;
  if (!thing) return <p class="aside">It is gone. Rewind to see it, or inspect something else.</p>;
  const [headline, ...details] = describe(thing);
  const history = session.journal.historyOf(thing);
  const entries = session.journal.entriesOf(thing, MOST_EVENTS);
  const contents = thing.find(Container)?.contents ?? [];
  const playAs = () => {
    sandbox.set({ player: thing.id });
    sandbox.chooseTool("play");
  };
  return (
    <>
      <div class="portrait">
        <img src={iconFor(thing.prefab)} alt="" />
        <b>
          {nameOf(thing, session)} {countOf(thing) > 1 && `×${figure(countOf(thing))}`}
        </b>
        <small>
          At {figure(thing.x)}, {figure(thing.z)}
        </small>
      </div>
      <div class="state">
        <p>{headline}</p>
        <p class="aside">{details.join(" ")}</p>
      </div>
      {contents.length > 0 && (
        <section aria-label="Contents">
          <h3>It holds</h3>
          <Contents stacks={contents} />
        </section>
      )}
      <div class="row">
        {thing.has(Walker) && thing !== player && <Button onClick={playAs}>Play as this one</Button>}
        {offersFor(thing).map(([label, deed]) => (
          <Button key={label} onClick={() => sandbox.do(deed)}>
            {label}
          </Button>
        ))}
      </div>
      {history.traces.length > 0 && <Chart {...history} />}
      <section>
        <h3>Lately</h3>
        {entries.length === 0 && <p class="aside">Nothing has happened to it.</p>}
        <dl class="pairs">
          {entries.map(({ tick, words }, index) => (
            <div key={index}>
              <dt>{clockAt(tick)}</dt>
              <dd>{words}</dd>
            </div>
          ))}
        </dl>
      </section>
      <details class="technical">
        <summary>In a scenario file</summary>
        <p class="aside">
          Prefab {thing.prefab}
          {thing.name !== undefined && `, id ${thing.name}`}
        </p>
        <ul class="tags" aria-label="Tags">
          {thing.tags.map((tag) => (
            <li key={tag}>{tag}</li>
          ))}
        </ul>
      </details>
    </>
  );
}
