import type { Pool } from "../../analysis/pool.js";
import type { Point } from "../../engine/math.js";
import type { Bar } from "../../report/trials-wording.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import type { Marker, RiskPoint } from "../scene/scene.js";

/** What the odds panel and the map show, whatever was asked. */
export interface Answer {
  readonly verdict: string;
  readonly sections: readonly {
    readonly title: string;
    readonly lines: readonly string[];
    readonly bars?: readonly Bar[];
  }[];
  readonly map: readonly RiskPoint[];
  /** To list, the likeliest loss first. */
  readonly risks: readonly (Point & { readonly prefab: string; readonly odds: string })[];
  readonly markers?: readonly Marker[];
  readonly next?: { readonly label: string; take(): void } | undefined;
  /** What the figures rest on. */
  readonly footnotes: readonly string[];
}

export interface Means {
  readonly pool: Pool;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: { done: number; total: number }) => void;
}

export type Question = (sandbox: Sandbox, means: Means) => Promise<Answer>;

export const greatestChance = ({ map }: Answer): number => map.reduce((most, { chance }) => Math.max(most, chance), 0);

/** The map with its greatest chance in the deepest colour, for a well-kept base's are all small. */
export function shadesOf(answer: Answer): RiskPoint[] {
  const greatest = greatestChance(answer);
  return answer.map.filter(({ chance }) => chance > 0).map(({ x, z, chance }) => ({ x, z, chance: chance / greatest }));
}
