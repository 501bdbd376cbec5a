import type { Position } from "../../../base/points.js";
import type { LookPatch } from "../../../rules/looks.js";
import type { GroundPatch } from "../../../rules/turf.js";
import type { Condition } from "../../art/pen.js";

/** A thing as it is drawn. */
export interface Figure {
  readonly prefab: string;
  readonly at: Position;
  readonly condition: Condition;
  readonly built: boolean;
  /** Of being lost. */
  readonly chance?: number;
  readonly fire?: "smoldering" | "burning" | undefined;
  /** It is only proposed. */
  readonly ghost?: boolean;
}

/** What is pointed out on the ground, or above it. */
export type Mark = Readonly<
  | { kind: "range"; at: Position; radius: number; state: "running" | "idle" | "proposed" }
  | { kind: "pin"; at: Position; label: string; strong: boolean }
  | { kind: "arrow"; at: Position; to: Position }
  | { kind: "tile" | "cross" | "chosen" | "bolt" | "flame"; at: Position }
  | { kind: "snowball"; at: Position; height: number }
>;

/** All that a map shows. The page, the replay and the card are drawn from these. */
export interface Drawing {
  readonly ground: readonly GroundPatch[];
  readonly looks?: readonly LookPatch[] | undefined;
  readonly figures: readonly Figure[];
  readonly marks: readonly Mark[];
  /** The chance that gets the darkest colour. */
  readonly darkest: number;
}
