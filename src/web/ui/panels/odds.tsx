import { useState } from "preact/hooks";
import { percent } from "../../../report/format.js";
import { ask } from "../../odds/ask.js";
import { trialsQuestion } from "../../odds/trials.js";
import { Button, OneOf, type Props } from "../parts.js";
import { AnswerView } from "./answer.js";

export function Odds({ sandbox }: Props) {
  const { inquiry, answer } = sandbox.state;
  const [trials, setTrials] = useState(200);
  if (inquiry) {
    return (
      <>
        <p>Playing it out, again and again: {percent(inquiry.share)}</p>
        <progress aria-label="Trials" value={inquiry.share} />
        <Button onClick={inquiry.cancel}>Cancel</Button>
      </>
    );
  }
  if (answer) return <AnswerView sandbox={sandbox} answer={answer} />;
  return (
    <section>
      <h3>Was it luck?</h3>
      <p class="aside">Replays all that has happened here with other luck, lets it burn on, and maps what is lost.</p>
      <OneOf label="Trials" options={[50, 200, 1000, 10_000]} value={trials} onChange={setTrials} />
      <Button main onClick={() => ask(sandbox, trialsQuestion(trials))}>
        Run the trials
      </Button>
    </section>
  );
}
