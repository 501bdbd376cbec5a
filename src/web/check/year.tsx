import { useMemo } from "preact/hooks";
import { yearStrip } from "../../report/page/year-strip.js";
import type { DeskProps } from "./desk.js";

const share = (part: number) => `${100 * part}%`;

/** The almanac as a strip. The panel tells the same in sentences. */
export function Year({ visit, opened: { bench } }: DeskProps) {
  const known = bench.check?.almanac;
  const days = bench.original.check?.almanac;
  // No edit changes the seasons, so only the fuel waits for the scene's own answer.
  const strip = useMemo(
    () => (known ? yearStrip(known) : days && yearStrip({ ...days, flingomatics: [] })),
    [known, days],
  );
  const { replay } = visit.state;
  if (!strip) return <section class="year" aria-label="The year ahead" />;
  const hottest = Math.max(...strip.heat);
  const firstHot = strip.heat.findIndex((heat) => heat > 0) / strip.heat.length;
  const flags = [...(hottest > 0 ? [{ kind: "heat", at: firstHot, label: "Wildfire weather" }] : []), ...strip.events];
  return (
    <section class="year" aria-label="The year ahead">
      <div class="strip">
        <ol class="seasons">
          {strip.seasons.map(({ season, firstDay, length }) => (
            <li key={firstDay} data-season={season} style={{ width: share(length) }}>
              <p>
                <b>{season}</b> <span>day {firstDay}</span>
              </p>
            </li>
          ))}
        </ol>
        <div class="heat">
          {strip.heat.map((heat, day) => (
            <i key={day} style={{ height: share(hottest && heat / hottest) }} />
          ))}
        </div>
        {strip.events.map(({ kind, at }) => (
          <i key={kind} class="sign" data-kind={kind} style={{ left: share(at) }} />
        ))}
        {replay?.year.fires.map(({ seconds }, index) => (
          <i key={index} class="sign" data-kind="fire" style={{ left: share(strip.placeOf(seconds)) }} />
        ))}
        {replay && <i class="now" style={{ left: share(strip.placeOf(replay.seconds)) }} />}
      </div>
      <ul class="key">
        {flags.map(({ kind, label }) => (
          <li key={kind}>
            <i class="sign" data-kind={kind} /> {label}
          </li>
        ))}
      </ul>
    </section>
  );
}
