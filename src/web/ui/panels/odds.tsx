import { useState } from "preact/hooks";
import { baseLabel } from "../../../report/answers/save.js";
import { notModelledLines } from "../../../report/base-wording.js";
import { percent } from "../../../report/format.js";
import { ask } from "../../odds/ask.js";
import { planQuestion, riskQuestion, trialsQuestion } from "../../odds/questions.js";
import { openFile } from "../../sandbox/files.js";
import type { ReadSave } from "../../workers/read-file.js";
import { Asides, Button, OneOf, type Props } from "../parts.js";
import { AnswerView } from "./answer.js";

function Bases({ sandbox, save: { summary, base, file } }: Props & { save: ReadSave }) {
  return (
    <select
      aria-label="Base"
      value={base}
      onChange={({ currentTarget }) => openFile(sandbox, file, Number(currentTarget.value))}
    >
      {summary.bases.map((one) => (
        <option key={one.number} value={one.number}>
          {baseLabel(one)}
        </option>
      ))}
    </select>
  );
}

function Questions({ sandbox }: Props) {
  const { save } = sandbox.state;
  const [trials, setTrials] = useState(200);
  const [added, setAdded] = useState(1);
  const leftOut = save?.model.notModelled ? [...save.summary.notes, ...notModelledLines(save.model.notModelled)] : [];
  const luck = (
    <section>
      <h3>Was it luck?</h3>
      <p class="aside">Replays all that has happened here with other luck, lets it burn on, and maps what is lost.</p>
      <OneOf label="Trials" options={[50, 200, 1000, 10_000]} value={trials} onChange={setTrials} />
      <Button main={!save} onClick={() => ask(sandbox, trialsQuestion(trials))}>
        Run the trials
      </Button>
    </section>
  );
  return (
    <>
      {save ? <Bases sandbox={sandbox} save={save} /> : luck}
      <section>
        <h3>What would a wildfire take?</h3>
        <p class="aside">Starts summer wildfires around the base by the game's rule, with nobody to fight them.</p>
        <Button main={save !== undefined} onClick={() => ask(sandbox, riskQuestion)}>
          Show the risk
        </Button>
      </section>
      <section>
        <h3>Where should the next one go?</h3>
        <OneOf label="Flingomatics to add" options={[1, 2, 3, 4]} value={added} onChange={setAdded} />
        <Button onClick={() => ask(sandbox, planQuestion(added))}>Make a plan</Button>
      </section>
      {save && luck}
      {leftOut.length > 0 && (
        <section>
          <h3>Not modelled</h3>
          <Asides lines={leftOut} />
        </section>
      )}
    </>
  );
}

export function Odds({ sandbox }: Props) {
  const { inquiry, answer } = sandbox.state;
  if (!inquiry) return answer ? <AnswerView sandbox={sandbox} answer={answer} /> : <Questions sandbox={sandbox} />;
  return (
    <>
      <p>Playing it out, again and again: {percent(inquiry.share)}</p>
      <progress aria-label="Trials" value={inquiry.share} />
      <Button onClick={inquiry.cancel}>Cancel</Button>
    </>
  );
}
