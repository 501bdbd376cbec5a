import type { ReadingValue } from "../../scenario/readings.js";
import { figure, timeOf } from "../format.js";
import type { Chart } from "../report.js";
import { dim, ember, type Line } from "./lines.js";

const WIDTH = 60;
const HEIGHT = 4;
const EIGHTHS = " ▁▂▃▄▅▆▇█";

/** Each column shows the sample in it that lies farthest from the column before, so that no spike is lost. */
function columnValues(values: readonly ReadingValue[]): (number | undefined)[] {
  let last: number | undefined;
  return Array.from({ length: WIDTH }, (_, column) => {
    const first = Math.floor((column * values.length) / WIDTH);
    const part = values.slice(first, Math.max(first + 1, Math.floor(((column + 1) * values.length) / WIDTH)));
    const numbers = part.filter((value) => typeof value === "number");
    const from = last ?? numbers[0] ?? 0;
    last = numbers.reduce(
      (far, value) => (Math.abs(value - from) > Math.abs((far ?? from) - from) ? value : far),
      numbers[0],
    );
    return last;
  });
}

/** A small area chart. */
export function chartLines({ ticks, values }: Chart): Line[] {
  const numbers = values.filter((value) => typeof value === "number");
  const least = numbers.reduce((a, b) => Math.min(a, b));
  const most = numbers.reduce((a, b) => Math.max(a, b));
  const eighths = columnValues(values).map((value) =>
    value === undefined ? 0 : 1 + Math.round(((value - least) / (most - least)) * (HEIGHT * 8 - 1)),
  );
  const margin = Math.max(figure(least).length, figure(most).length) + 2;
  const rows = Array.from({ length: HEIGHT }, (_, row): Line => {
    const label = row === 0 ? figure(most) : row === HEIGHT - 1 ? figure(least) : "";
    const cells = eighths.map((height) => EIGHTHS[Math.max(0, Math.min(8, height - (HEIGHT - 1 - row) * 8))]);
    return [dim(`${label.padStart(margin)} │`), ember(cells.join("").trimEnd())];
  });
  const [start, end] = [timeOf(ticks[0] ?? 0), timeOf(ticks.at(-1) ?? 0)];
  return [...rows, dim(`${" ".repeat(margin + 2)}${start.padEnd(WIDTH - end.length)}${end}`)];
}
