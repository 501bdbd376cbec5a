import type { Pool } from "../../analysis/pool.js";
import { mapOf, type Report } from "../../report/report.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import type { Marker, RiskPoint } from "../scene/scene.js";

/** What the odds panel and the map show, whatever was asked. */
export interface Answer {
  readonly report: Report;
  readonly next?: { readonly label: string; take(): void } | undefined;
}

export interface Means {
  readonly pool: Pool;
  readonly signal: AbortSignal;
  readonly onProgress: (progress: { done: number; total: number }) => void;
}

export type Question = (sandbox: Sandbox, means: Means) => Promise<Answer>;

export const greatestChance = ({ report }: Answer): number =>
  (mapOf(report)?.things ?? []).reduce((most, { chance }) => Math.max(most, chance), 0);

/** The map with its greatest chance in the deepest colour, for a well-kept base's are all small. */
export function shadesOf(answer: Answer): RiskPoint[] {
  const greatest = greatestChance(answer);
  const atRisk = (mapOf(answer.report)?.things ?? []).filter(({ chance }) => chance > 0);
  return atRisk.map(({ at: [x, z], chance }) => ({ x, z, chance: chance / greatest }));
}

/** Where the answer says to build. */
export const markersOf = (report: Report): Marker[] =>
  (mapOf(report)?.rings ?? []).filter(({ kind }) => kind === "build").map(({ at: [x, z] }) => ({ x, z }));
