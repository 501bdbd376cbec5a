import { replayWording } from "../../report/page/replay-wording.js";
import { IconButton } from "../ui/parts.js";
import type { Replay } from "./replay.js";
import type { Visit } from "./visit.js";

export function ReplayBar({ visit, replay }: { visit: Visit; replay: Replay }) {
  const { day, event, lost } = replayWording(replay.check, replay);
  const pause = () => {
    replay.paused = !replay.paused;
    visit.refresh();
  };
  return (
    <section class="replaying card" aria-label="A bad year">
      <div>
        <b role="status">{event}</b>
        <span class="aside">{replay.done ? day : `${day} · ${lost}`}</span>
      </div>
      {replay.done ? (
        <IconButton icon="restart" label="Watch again" onClick={() => visit.watchBadYear()} />
      ) : (
        <IconButton icon={replay.paused ? "play" : "pause"} label={replay.paused ? "Play" : "Pause"} onClick={pause} />
      )}
      <IconButton icon="step" label="Skip this fire" disabled={replay.done} onClick={() => replay.skip()} />
      <IconButton icon="close" label="Stop watching" shortcut="Esc" onClick={() => visit.stopWatching()} />
    </section>
  );
}
