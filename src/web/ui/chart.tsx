import "./valid-language.js";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import { TICKS_PER_SECOND, tickAt } from "../../engine/clock.js";
import type { History } from "../model/journal.js";
import { clockAt } from "../model/words.js";

const HEIGHT = 128;
const AXIS = { stroke: "#c3b2c9", grid: { stroke: "#ffffff14", width: 1 }, ticks: { show: false }, gap: 4 };

/** A thing's figures over the last minutes. */
export function Chart({ traces, rows }: History) {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(undefined);
  const ready = rows.length > 1;

  useEffect(() => {
    if (!holder.current) return;
    const options: uPlot.Options = {
      width: holder.current.clientWidth,
      height: HEIGHT,
      padding: [8, 12, 0, 0],
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: false }, y: { range: (_, min, max) => [Math.min(0, min), Math.max(1, max * 1.1)] } },
      axes: [
        {
          ...AXIS,
          size: 22,
          incrs: [1, 2, 5, 10, 15, 30, 60, 120, 300],
          values: (_, times) => times.map(tickAt).map(clockAt),
        },
        { ...AXIS, size: 38, space: 24 },
      ],
      series: [{}, ...traces.map(({ colour }) => ({ stroke: colour, width: 2, points: { show: false } }))],
    };
    plot.current = new uPlot(options, [], holder.current);
    return () => plot.current?.destroy();
  }, [traces, ready]);

  useEffect(() => {
    const columns = traces.map((_, index) => rows.map((row) => row[index + 1]));
    if (ready) plot.current?.setData([rows.map(([tick]) => tick / TICKS_PER_SECOND), ...columns]);
  }, [traces, rows.at(-1)]);

  return (
    <figure class="chart">
      <figcaption>
        {traces.map(({ label, colour }) => (
          <span key={label} style={{ color: colour }}>
            {label}
          </span>
        ))}
      </figcaption>
      {ready ? <div ref={holder} /> : <p class="aside">The chart fills in as time passes.</p>}
    </figure>
  );
}
