import type { Tuning } from "../rules/tuning.js";

type Figures = Tuning["hangriness"];

export interface Motion {
  readonly value: number;
  readonly speed: number;
}

/** The band that a value falls through next: its acceleration and its lower edge. */
function bandAt(value: number, figures: Figures): { acceleration: number; floor: number } {
  for (let band = 1; band <= figures.bands; band++) {
    const floor = Math.max(0, figures.max - band * figures.bandWidth);
    if (value > floor) return { acceleration: figures.baseAcceleration + figures.accelerationPerBand * band, floor };
  }
  return { acceleration: figures.finalAcceleration, floor: 0 };
}

/**
 * Lets the value fall for some seconds, or until it reaches 0, solving the motion exactly band by band.
 * `elapsed` is how long it fell.
 */
export function fall(start: Motion, seconds: number, figures: Figures): Motion & { elapsed: number } {
  let { value, speed } = start;
  let elapsed = 0;
  while (value > 0) {
    const { acceleration, floor } = bandAt(value, figures);
    const speedAtFloor = Math.sqrt(speed * speed + 2 * acceleration * (value - floor));
    const timeToFloor = (speedAtFloor - speed) / acceleration;
    const left = seconds - elapsed;
    if (left < timeToFloor) {
      value = Math.max(floor, value - (speed + (acceleration * left) / 2) * left);
      return { value, speed: speed + acceleration * left, elapsed: seconds };
    }
    value = floor;
    speed = speedAtFloor;
    elapsed += timeToFloor;
  }
  return { value, speed, elapsed };
}
