import { displayName } from "../../../catalog/names.js";
import { percent } from "../../../report/format.js";
import type { Bar } from "../../../report/trials-wording.js";
import { css } from "../../art/colour.js";
import { iconFor } from "../../art/icons.js";
import { type Answer, greatestChance } from "../../odds/answer.js";
import { riskColour } from "../../scene/scene.js";
import { Asides, Button, type Props } from "../parts.js";

const MOST_LISTED = 6;
const MOST_SECTIONS = 12;
const CLOSE_ZOOM = 20;
const SCALE = `linear-gradient(90deg, ${[0, 0.5, 1].map((chance) => css(riskColour(chance))).join()})`;

function Bars({ bars }: { bars: readonly Bar[] }) {
  return (
    <dl class="pairs">
      {bars.map(({ label, share, note }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd class="bar" style={{ "--share": share }}>
            {note}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function AnswerView({ sandbox, answer }: Props & { answer: Answer }) {
  const { verdict, risks, sections, next, footnotes } = answer;
  const greatest = greatestChance(answer);
  const told = sections.filter(({ lines, bars = [] }) => lines.length + bars.length > 0);
  return (
    <>
      <p class="verdict" role="status">
        {verdict}
      </p>
      <div class="row">
        {next && (
          <Button main onClick={next.take}>
            {next.label}
          </Button>
        )}
        <Button onClick={() => sandbox.set({ answer: undefined })}>Clear and ask again</Button>
      </div>
      {greatest > 0 && (
        <section class="risks">
          <h3>Chance of loss</h3>
          <p class="scale" style={{ background: SCALE }}>
            <span>above 0%</span>
            <span>{percent(greatest)}</span>
          </p>
          {risks.slice(0, MOST_LISTED).map((risk, index) => (
            <button
              type="button"
              key={index}
              title="Show on the map"
              onClick={() => sandbox.scene.centreOn(risk, Math.max(CLOSE_ZOOM, sandbox.scene.view.zoom))}
            >
              <img src={iconFor(risk.prefab)} alt="" />
              {displayName(risk.prefab)}
              <small>{risk.odds}</small>
            </button>
          ))}
        </section>
      )}
      {told.slice(0, MOST_SECTIONS).map(({ title, lines, bars }) => (
        <section key={title}>
          <h3>{title}</h3>
          <Asides lines={lines} />
          {bars && <Bars bars={bars} />}
        </section>
      ))}
      <section>
        <h3>What this rests on</h3>
        <Asides lines={footnotes} />
      </section>
    </>
  );
}
