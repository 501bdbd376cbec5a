/** A figure that is drawn evenly between two bounds. */
export type Range = readonly [least: number, most: number];

/** How a thing takes and passes on heat. Each range is drawn once, when the thing is made. */
export interface SpreadProfile {
  readonly flashpoint: Range;
  readonly range: Range;
  readonly heatOutput: Range;
  readonly damageRange: number;
  readonly decayRate: number;
}

export type SpreadName = "small" | "medium" | "large";

export const between = (least: number, most: number): Range => [least, most];
