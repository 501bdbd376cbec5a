import { tickAt } from "../../engine/clock.js";
import { LIMITS } from "../../scenario/limits.js";
import { decodeShare, encodeShare } from "../../scenario/share-link.js";
import { type Session, secondsAt } from "../model/session.js";
import type { Sitting } from "../model/work-store.js";

/** A link to the present moment: the scenario is its fragment, and `t` is the time in seconds. */
export function linkTo(session: Session): string {
  const { scenario, tick } = session.work;
  const recording = session.recording();
  const url = new URL(location.pathname, location.href);
  if (tick > 0) url.searchParams.set("t", String(secondsAt(tick)));
  url.hash = encodeShare({ ...recording, duration: Math.max(recording.duration, scenario.duration) });
  return url.href;
}

/**
 * What the address bar's link holds, if anything. The link is then taken out of the address, so that a reload
 * carries on with the work.
 * @throws ScenarioError
 */
export function takeLink(): Sitting | undefined {
  const { hash, search, pathname } = location;
  if (hash === "") return undefined;
  history.replaceState(null, "", pathname);
  const seconds = Number(new URLSearchParams(search).get("t"));
  const tick = seconds > 0 ? tickAt(Math.min(seconds, LIMITS.duration)) : 0;
  return { scenario: decodeShare(hash), tick, paused: tick > 0 };
}
