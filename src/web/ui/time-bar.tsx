import { tickAt } from "../../engine/clock.js";
import { FireCensus } from "../../fire/fire-census.js";
import { clockAt } from "../model/words.js";
import { SPEEDS } from "../sandbox/state.js";
import { IconButton, type Props } from "./parts.js";

export function TimeBar({ sandbox }: Props) {
  const { session, state, world } = sandbox;
  const { scenario, tick, furthest } = session.work;
  const end = Math.max(1, furthest, tickAt(scenario.duration));
  const { burning, burnt } = world.root.get(FireCensus);
  return (
    <fieldset class="time-bar card" aria-label="Time" aria-busy={session.behind} data-paused={state.paused}>
      <IconButton icon="restart" label="Back to the start" onClick={() => sandbox.seek(0)} />
      <IconButton
        icon={state.paused ? "play" : "pause"}
        label={state.paused ? "Resume" : "Pause"}
        shortcut="Space"
        onClick={() => sandbox.set({ paused: !state.paused })}
      />
      <IconButton icon="step" label="Step one tick" shortcut="." onClick={() => sandbox.seek(session.tick + 1)} />
      <time title={`Tick ${world.tick}`}>{clockAt(world.tick)}</time>
      <input
        type="range"
        aria-label="Scrubber"
        aria-valuetext={`${clockAt(tick)}, tick ${tick}`}
        max={end}
        value={tick}
        style={{ "--share": world.tick / end, "--seen": furthest / end }}
        onInput={({ currentTarget }) => sandbox.seek(currentTarget.valueAsNumber)}
      />
      <span class="census">
        {burning} alight · {burnt} burnt
      </span>
      <select
        aria-label="Speed"
        value={state.speed}
        onChange={({ currentTarget }) => sandbox.set({ speed: Number(currentTarget.value) })}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>{`${speed}×`}</option>
        ))}
      </select>
    </fieldset>
  );
}
