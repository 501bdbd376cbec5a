import type { Entity } from "../../engine/entity.js";
import type { Point } from "../../engine/math.js";
import { placing, snap } from "../model/building.js";
import { FLOORING, flooringAlong } from "../model/flooring.js";
import { targetOf } from "../model/session.js";
import type { IconName } from "../ui/icon.js";
import type { Sandbox } from "./sandbox.js";
import type { State } from "./state.js";

interface Tool {
  readonly label: string;
  readonly icon: IconName;
  /** The letter that chooses it. */
  readonly key: string;
  readonly advice: string;
  use(sandbox: Sandbox, at: Point, thing: Entity | undefined): void;
}

const doing =
  (verb: "ignite" | "extinguish" | "haunt" | "remove"): Tool["use"] =>
  (sandbox, _at, thing) =>
    thing && sandbox.do({ do: verb, target: targetOf(thing) });

const tools = {
  play: {
    label: "Play",
    icon: "walk",
    key: "P",
    advice: "Click to walk, or to use a thing.",
    use(sandbox, at, thing) {
      if (sandbox.player) sandbox.controls.tap(snap(at), thing);
      else build(sandbox, "player", [snap(at)]);
    },
  },
  inspect: {
    label: "Inspect",
    icon: "look",
    key: "I",
    advice: "Click a thing to inspect it, or drag it to move it.",
    use: (sandbox, _at, thing) => sandbox.select(thing),
  },
  build: {
    label: "Build",
    icon: "build",
    key: "B",
    advice: "Click to place one, or drag to paint a row.",
    use: (sandbox, at) =>
      isFlooring(sandbox.state) ? floor(sandbox, [at]) : build(sandbox, sandbox.state.prefab, [snap(at)]),
  },
  ignite: { label: "Ignite", icon: "flame", key: "G", advice: "Click a thing to set it alight.", use: doing("ignite") },
  lightning: {
    label: "Bolt",
    icon: "bolt",
    key: "L",
    advice: "Click to aim lightning there. A rod nearby takes it.",
    use(sandbox, at, thing) {
      const { x, z } = thing ?? snap(at);
      sandbox.do({ do: "lightning", at: [x, z] });
    },
  },
  douse: { label: "Douse", icon: "drop", key: "O", advice: "Click a fire to put it out.", use: doing("extinguish") },
  haunt: {
    label: "Haunt",
    icon: "ghost",
    key: "U",
    advice: "Click a campfire or a pit to haunt it.",
    use: doing("haunt"),
  },
  hammer: {
    label: "Hammer",
    icon: "hammer",
    key: "H",
    advice: "Click a campfire or a pit to strike it.",
    use: (sandbox, _at, thing) => thing && sandbox.do({ do: "hammer", target: targetOf(thing), count: 1 }),
  },
  delete: { label: "Delete", icon: "bin", key: "X", advice: "Click a thing to take it away.", use: doing("remove") },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof tools;
export const TOOLS: Readonly<Record<ToolName, Tool>> = tools;
export const TOOL_NAMES = Object.keys(tools) as ToolName[];

export const NEEDS_LAND = "It needs solid ground.";

export const isFlooring = ({ tool, prefab }: State): boolean => tool === "build" && prefab === FLOORING;

/** What to try with the tool in hand. */
export function adviceFor({ state, player }: Sandbox): string {
  if (isFlooring(state))
    return "Drag over tiles to floor them, as if they always had been. Start on flooring to lift it.";
  return state.tool === "play" && !player ? "Click to put a player down." : TOOLS[state.tool].advice;
}

/** Lays or lifts flooring on the tiles along a path, as one change. */
export function floor(sandbox: Sandbox, path: readonly Point[]): void {
  const patches = flooringAlong(path, sandbox.world.ground);
  if (patches.length === 0) sandbox.say(NEEDS_LAND);
  else sandbox.lay(patches);
}

/** Puts a thing at each of the places that are on land, as one change. */
export function build(sandbox: Sandbox, prefab: string, places: readonly Point[]): void {
  const nextId = sandbox.session.idMaker();
  const onLand = places.filter(({ x, z }) => sandbox.world.ground.isLand(x, z));
  if (onLand.length === 0) sandbox.say(NEEDS_LAND);
  else sandbox.do(...onLand.flatMap((at) => placing(prefab, at, nextId(prefab))));
}
