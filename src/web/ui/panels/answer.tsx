import { percent } from "../../../report/format.js";
import { css } from "../../art/colour.js";
import { type Answer, greatestChance } from "../../odds/answer.js";
import { riskColour } from "../../scene/scene.js";
import { Asides, Button, type Props } from "../parts.js";
import { Sections } from "../report.js";

const CLOSE_ZOOM = 20;
const SCALE = `linear-gradient(90deg, ${[0, 0.5, 1].map((chance) => css(riskColour(chance))).join()})`;

export function AnswerView({ sandbox, answer }: Props & { answer: Answer }) {
  const { report, next } = answer;
  const { scene } = sandbox;
  const greatest = greatestChance(answer);
  return (
    <>
      <p class="verdict" role="status">
        {report.verdict ?? report.subtitle}
      </p>
      <Asides lines={report.notes ?? []} />
      <div class="row">
        {next && (
          <Button main onClick={next.take}>
            {next.label}
          </Button>
        )}
        <Button onClick={() => sandbox.set({ answer: undefined })}>Clear and ask again</Button>
      </div>
      {greatest > 0 && (
        <p class="scale" style={{ background: SCALE }}>
          <span>Chance of loss above 0%</span>
          <span>{percent(greatest)}</span>
        </p>
      )}
      <Sections
        report={report}
        onShow={({ at: [x, z] }) => scene.centreOn({ x, z }, Math.max(CLOSE_ZOOM, scene.view.zoom))}
      />
      <Asides lines={report.verdict && report.subtitle ? [report.subtitle] : []} />
    </>
  );
}
