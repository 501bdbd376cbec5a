import { Component } from "../../engine/component.js";
import type { Simulation } from "../../engine/simulation.js";

/** Running totals of what starts fires, on a world's root entity from the first that happens. Read them with `hazardCounts`. */
export class HazardCensus extends Component implements HazardCounts {
  static readonly key: string = "emberwatch:hazardcensus";

  wildfireStarts = 0;
  strikes = 0;
  strikesLanded = 0;
  hounds = 0;
  redHounds = 0;
  houndDeaths = 0;
}

export interface HazardCounts {
  /** Those that were smothered at once included. */
  readonly wildfireStarts: number;
  /** Bolts aimed, whatever came of them. */
  readonly strikes: number;
  /** Bolts that no rod or canopy took. */
  readonly strikesLanded: number;
  /** Hounds that have come, the red ones included. */
  readonly hounds: number;
  readonly redHounds: number;
  /** Red hounds that have died. */
  readonly houndDeaths: number;
}

const NONE: HazardCounts = Object.freeze({
  wildfireStarts: 0,
  strikes: 0,
  strikesLanded: 0,
  hounds: 0,
  redHounds: 0,
  houndDeaths: 0,
});

/** How many wildfires, bolts and hounds a world has had so far. */
export function hazardCounts(world: Simulation): HazardCounts {
  const { wildfireStarts, strikes, strikesLanded, hounds, redHounds, houndDeaths } =
    world.root.find(HazardCensus) ?? NONE;
  return { wildfireStarts, strikes, strikesLanded, hounds, redHounds, houndDeaths };
}
