import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { Camper } from "../../coop/camper.js";
import type { Ending, ScoreLine } from "../../coop/round.js";
import { counted, figure } from "../../report/format.js";
import { Button } from "../ui/parts.js";
import { linkToRoom } from "./address.js";
import type { Game } from "./game.js";
import { Roster } from "./roster.js";

const ENDINGS: Readonly<Record<Ending, [title: string, cause: string]>> = {
  won: ["You made it", "The camp held out to the end."],
  gnaw: ["The Gnaw has had enough", "Its patience ran out."],
  dark: ["The dark closed in", "Every fire was out for too long."],
  dead: ["Only ghosts remain", "Nobody was left alive."],
};

const SCORE_WORDS: Readonly<Record<ScoreLine["for"], (count: number) => string>> = {
  firelit: (count) => `${counted(count, "second")} of fire`,
  matches: (count) => `${counted(count, "craving")} met`,
  survivors: (count) => counted(count, "survivor"),
  won: () => "Lasting the round",
};

function Card({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <section class="sheet card" aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

function Invitation({ game }: { game: Game }) {
  const field = useRef<HTMLInputElement>(null);
  const link = linkToRoom(game.connection.roomId);
  const copy = async () => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      game.say("The link is copied.");
    } catch {
      game.say("The link is selected, for you to copy.");
    }
  };
  return (
    <div class="row">
      <input ref={field} type="text" readOnly aria-label="The camp's link" value={link} />
      <Button onClick={copy}>Copy link</Button>
    </div>
  );
}

/** The host's buttons. Everyone else is told whom they are waiting for. */
function ForHost({ game: { view }, children }: { game: Game; children: ComponentChildren }) {
  if (view.me?.host) return <div class="row commands">{children}</div>;
  return (
    <p class="waiting">
      Waiting for <bdi>{view.world.all(Camper).find(({ host }) => host)?.name}</bdi>
    </p>
  );
}

/** The rounds on offer, for the host to choose from between games. */
function Rounds({ game: { view } }: { game: Game }) {
  const { choices, title, phase } = view.round;
  if (!view.me?.host || phase === "playing" || choices.length < 2) return null;
  return (
    <fieldset class="row rounds" aria-label="Round">
      {choices.map((choice, round) => (
        <button
          type="button"
          class="button"
          key={choice}
          aria-pressed={choice === title}
          onClick={() => choice !== title && view.send({ type: "choose", round })}
        >
          {choice}
        </button>
      ))}
    </fieldset>
  );
}

function Briefing({ game }: { game: Game }) {
  const { view } = game;
  const { phase, title, description } = view.round;
  const start = () => view.send({ type: "start" });
  return (
    <Card title={phase === "lobby" ? title : "Paused"}>
      <Rounds game={game} />
      {description && <p>{description}</p>}
      <p class="aside">
        Click a thing to use it, or the ground to walk. Or: <kbd>WASD</kbd> walk, <kbd>E</kbd> use, <kbd>1–8</kbd> hold,{" "}
        <kbd>F</kbd> eat, wear or set up, <kbd>Q</kbd> drop.
      </p>
      <Roster view={view} />
      <Invitation game={game} />
      <ForHost game={game}>
        {phase !== "lobby" && <Button onClick={start}>Start over</Button>}
        <Button main onClick={phase === "lobby" ? start : () => view.send({ type: "resume" })}>
          {phase === "lobby" ? "Start" : "Carry on"}
        </Button>
      </ForHost>
    </Card>
  );
}

function Score({ game, ending }: { game: Game; ending: Ending }) {
  const { view } = game;
  const [title, cause] = ENDINGS[ending];
  return (
    <Card title={title}>
      <p>{cause}</p>
      <table class="score">
        <tbody>
          {view.round.score.map((line) => (
            <tr key={line.for}>
              <th scope="row">{SCORE_WORDS[line.for](line.count)}</th>
              <td>{figure(line.points)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Score</th>
            <td>{figure(view.round.total)}</td>
          </tr>
        </tfoot>
      </table>
      <Rounds game={game} />
      <Roster view={view} />
      <Invitation game={game} />
      <ForHost game={game}>
        <Button main onClick={() => view.send({ type: "start" })}>
          Play again
        </Button>
      </ForHost>
    </Card>
  );
}

/** The card that is shown whenever the game is not running. */
export function Sheet({ game }: { game: Game }) {
  const { state, reason } = game.connection;
  if (state === "returning") {
    return (
      <Card title="Reconnecting…">
        <p>The connection was lost. Your character is kept for you for a minute.</p>
      </Card>
    );
  }
  if (state === "closed") {
    return (
      <Card title="You have left the camp">
        <p>{reason}</p>
        <div class="row commands">
          <Button onClick={() => location.assign(linkToRoom())}>Make a new camp</Button>
          <Button main onClick={() => location.reload()}>
            Join again
          </Button>
        </div>
      </Card>
    );
  }
  const { ending } = game.view.round;
  return ending ? <Score game={game} ending={ending} /> : <Briefing game={game} />;
}
