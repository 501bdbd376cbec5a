import { TICKS_PER_SECOND } from "../engine/clock.js";

const PERIOD = 1000 / TICKS_PER_SECOND;
/** After a longer stall the lost time is let go, so that catching up cannot cause the next stall. */
const LONGEST_CATCH_UP = 250;

/** Running totals over any number of metronomes. A tick is late if it starts a whole tick after it was due. */
export class TickTally {
  ticks = 0;
  lateTicks = 0;
}

/**
 * Calls `beat` 30 times a second until the function that it returns is called. Each beat has its own due time,
 * whereas Colyseus's fixed timestep polls, which leaves a tick up to a whole tick late on an idle machine.
 */
export function startMetronome(beat: () => void, tally: TickTally): () => void {
  let due = performance.now() + PERIOD;
  let stopped = false;
  let timer = setTimeout(wake, PERIOD);

  function wake(): void {
    const now = performance.now();
    const lost = Math.max(0, Math.floor((now - due - LONGEST_CATCH_UP) / PERIOD));
    due += lost * PERIOD;
    tally.ticks += lost;
    tally.lateTicks += lost;
    // Timers count in whole milliseconds, and may fire just short of the time.
    for (; due <= now + 1 && !stopped; due += PERIOD) {
      tally.ticks++;
      if (performance.now() - due >= PERIOD) tally.lateTicks++;
      beat();
    }
    if (!stopped) timer = setTimeout(wake, Math.max(1, Math.round(due - performance.now())));
  }

  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
