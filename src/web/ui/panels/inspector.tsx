import { displayName } from "../../../catalog/names.js";
import { Walker } from "../../../play/walker.js";
import { figure } from "../../../report/format.js";
import { iconFor } from "../../art/icons.js";
import { describe } from "../../model/describe.js";
import { offersFor } from "../../model/offers.js";
import { clockAt } from "../../model/words.js";
import { Chart } from "../chart.js";
import { Button, type Props } from "../parts.js";

const MOST_EVENTS = 8;

export function Inspector({ sandbox }: Props) {
  const { selected: thing, session, player } = sandbox;
  if (!thing) return <p class="aside">It is gone. Rewind to see it, or inspect something else.</p>;
  const [headline, ...details] = describe(thing);
  const history = session.journal.historyOf(thing);
  const entries = session.journal.entriesOf(thing, MOST_EVENTS);
  const playAs = () => {
    sandbox.set({ player: thing.id });
    sandbox.chooseTool("play");
  };
  return (
    <>
      <div class="portrait">
        <img src={iconFor(thing.prefab)} alt="" />
        <b>{displayName(thing.prefab)}</b>
        <small>
          {thing.name ?? thing.prefab} at {figure(thing.x)}, {figure(thing.z)}
        </small>
      </div>
      <div class="state">
        <p>{headline}</p>
        <p class="aside">{details.join(" ")}</p>
      </div>
      <div class="row">
        {thing.has(Walker) && thing !== player && <Button onClick={playAs}>Play as this one</Button>}
        {offersFor(thing).map(([label, deed]) => (
          <Button key={label} onClick={() => sandbox.do(deed)}>
            {label}
          </Button>
        ))}
      </div>
      {history.traces.length > 0 && <Chart {...history} />}
      <ul class="tags" aria-label="Tags">
        {thing.tags.map((tag) => (
          <li key={tag}>{tag}</li>
        ))}
      </ul>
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
    </>
  );
}
