import type { Sitting } from "../model/work-store.js";
import type { Answer } from "../odds/answer.js";
import type { Inquiry } from "../odds/ask.js";
import type { Guide } from "../scene/scene.js";
import type { ReadSave } from "../workers/read-file.js";
import type { ToolName } from "./tools.js";

export const SPEEDS: readonly number[] = [1, 2, 4, 8, 16, 32, 64];

export type PanelName = "inspect" | "build" | "examples" | "world" | "odds" | "share" | "help";

export interface Notice {
  readonly text: string;
  /** It stays until it is dismissed. */
  readonly failure?: boolean;
  readonly offer?: { readonly label: string; take(): void };
}

/** What the person has chosen. None of it is part of the world. */
export interface State {
  readonly tool: ToolName;
  /** Whether a tool has been chosen, so that its advice takes the place of the scenario's description. */
  readonly advising: boolean;
  readonly panel?: PanelName | undefined;
  /** What the build tool places, and how far apart in a row. */
  readonly prefab: string;
  readonly spacing: number;
  /** Entities, by number. */
  readonly selected?: number | undefined;
  readonly player?: number | undefined;
  readonly paused: boolean;
  readonly speed: number;
  readonly muted: boolean;
  readonly guides: ReadonlySet<Guide>;
  readonly notice?: Notice | undefined;
  /** A question of odds that is being worked out, and the answer to the last one. */
  readonly inquiry?: Inquiry | undefined;
  readonly answer?: Answer | undefined;
  /** The world save that the scenario came from. */
  readonly save?: ReadSave;
  /** Whether the scenario was made from another scene, and so is no longer just what the save had. */
  readonly reshaped?: boolean;
  /** The work that the present scenario replaced. */
  readonly left?: Sitting;
}

export const FIRST_STATE: State = {
  tool: "inspect",
  advising: false,
  prefab: "campfire",
  spacing: 3,
  paused: false,
  speed: 1,
  muted: false,
  guides: new Set(),
};
