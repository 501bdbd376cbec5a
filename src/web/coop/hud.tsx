import { displayName } from "../../catalog/names.js";
import type { Simulation } from "../../engine/simulation.js";
import { Flingomatic } from "../../flingomatic/flingomatic.js";
import { Fueled } from "../../fuel/fueled.js";
import { Hearth } from "../../hearths/hearth.js";
import { clockTime } from "../../report/format.js";
import { iconFor } from "../art/icons.js";
import { Meters } from "../player/meters.js";
import { Pockets } from "../player/pockets.js";
import { IconButton } from "../ui/parts.js";
import { Today } from "../ui/today.js";
import type { Game } from "./game.js";
import { forget } from "./identity.js";
import { Roster } from "./roster.js";
import { Sheet } from "./sheets.js";

const MOST_GAUGES = 3;

/** How much fuel the camp's hearths and flingomatics have, for those who are out of sight of them. */
function Gauges({ world }: { world: Simulation }) {
  const tanks = world.all(Fueled).filter(({ entity }) => entity.has(Hearth) || entity.has(Flingomatic));
  return (
    <>
      {tanks.slice(0, MOST_GAUGES).map((tank) => {
        const label = `${displayName(tank.entity.prefab)} fuel`;
        return (
          <div class="gauge" key={tank.entity.id} title={label}>
            <img src={iconFor(tank.entity.prefab)} alt="" />
            <meter aria-label={label} value={tank.getPercent()} />
          </div>
        );
      })}
    </>
  );
}

function Menu({ game }: { game: Game }) {
  const { view, connection, scene } = game;
  const { speaker } = scene;
  const leave = () => {
    if (game.running && !confirm("Leave the camp, and give up your character?")) return;
    forget();
    connection.leave();
  };
  return (
    <nav class="card" aria-label="Menu">
      {view.me?.host && game.running && (
        <IconButton icon="pause" label="Pause" captioned onClick={() => view.send({ type: "pause" })} />
      )}
      <IconButton
        icon={speaker.muted ? "muted" : "sound"}
        label="Mute"
        pressed={speaker.muted}
        onClick={() => {
          speaker.muted = !speaker.muted;
        }}
      />
      <IconButton icon="close" label="Leave" captioned disabled={connection.state === "closed"} onClick={leave} />
    </nav>
  );
}

/** Everything that lies over the scene. Render it again to bring it up to date. */
export function Hud({ game }: { game: Game }) {
  const { view, running, notice } = game;
  const { world, round, me } = view;
  const relight = running ? round.secondsToRelight : undefined;
  return (
    <div class="bars together">
      <header>
        <div class="title">
          <h1>
            <span role="timer" aria-label="Time left">
              {clockTime(Math.ceil(round.secondsLeft))}
            </span>
          </h1>
          <p>{round.title}</p>
        </div>
        <Menu game={game} />
      </header>
      <div class="clearing">
        <div class="messages">
          <Today world={world} />
          {running && (
            <div class="company card">
              <Roster view={view} />
              <Gauges world={world} />
            </div>
          )}
          <div role="status">
            {(notice || relight !== undefined) && (
              <div class="notice card">
                <p>{notice ?? `Every fire is out! Light one within ${relight} s.`}</p>
              </div>
            )}
          </div>
        </div>
        {round.phase === "playing" && <Meters world={world} player={me?.entity} />}
        {running && <Pockets controls={game.controls} />}
      </div>
      {!running && <Sheet game={game} />}
    </div>
  );
}
