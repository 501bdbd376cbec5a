import { FLINGOMATIC } from "../../base/clusters.js";
import { FLOORING } from "../../base/costs.js";
import { displayName } from "../../catalog/names.js";
import { iconFor } from "../art/icons.js";
import { IconButton } from "../ui/parts.js";
import type { DeskProps } from "./desk.js";
import type { Tool } from "./tools.js";

const AT_HAND: readonly { label: string; picture: string; tool: Tool }[] = [
  { label: "Flingomatic", picture: FLINGOMATIC, tool: { kind: "build", prefab: FLINGOMATIC } },
  { label: "Rod", picture: "lightning_rod", tool: { kind: "build", prefab: "lightning_rod" } },
  { label: "Flooring", picture: FLOORING, tool: { kind: "floor" } },
];
const OTHERS = [
  ...["treasurechest", "dragonflychest", "icebox", "cookpot", "meatrack", "beebox", "tent", "researchlab2"],
  ...["firepit", "coldfirepit", "wall_stone", "wall_wood", "grass", "sapling", "berrybush", "evergreen"],
];

function hintFor(tool: Tool): string | undefined {
  if (tool.kind === "build") return `Choose a place for the ${displayName(tool.prefab)}.`;
  if (tool.kind === "move") return `Choose a new place for the ${displayName(tool.thing.prefab)}.`;
  return tool.kind === "floor" ? `Paint tiles with ${displayName(FLOORING)}.` : undefined;
}

export function Toolbar({ visit: { tools, map }, opened: { bench } }: DeskProps) {
  const hint = tools.refusal ?? hintFor(tools.tool);
  const isHeld = (tool: Tool) => JSON.stringify(tool) === JSON.stringify(tools.tool);
  const take = (tool: Tool) => {
    tools.take(isHeld(tool) ? { kind: "look" } : tool);
    if (tools.tool.kind !== "look") map.element.focus({ preventScroll: true });
  };
  return (
    <div class="tools">
      <div role="status">
        {hint && (
          <p class="card tip" data-refused={tools.refusal && ""}>
            {hint}
            <button type="button" class="link" onClick={() => tools.take({ kind: "look" })}>
              {tools.tool.kind === "floor" ? "Done" : "Cancel"}
            </button>
          </p>
        )}
      </div>
      <fieldset class="card" aria-label="Try a change">
        {AT_HAND.map(({ label, picture, tool }) => (
          <button type="button" key={label} class="icon-button" aria-pressed={isHeld(tool)} onClick={() => take(tool)}>
            <img src={iconFor(picture)} alt="" />
            <span>{label}</span>
          </button>
        ))}
        <select
          aria-label="Build something else"
          value=""
          onChange={({ currentTarget }) => {
            take({ kind: "build", prefab: currentTarget.value });
            currentTarget.value = "";
          }}
        >
          <option value="" hidden>
            More
          </option>
          {OTHERS.map((prefab) => (
            <option key={prefab} value={prefab}>
              {displayName(prefab)}
            </option>
          ))}
        </select>
        <IconButton icon="undo" label="Undo" shortcut="Ctrl+Z" disabled={!bench.canUndo} onClick={() => bench.undo()} />
        <span class="mirrored">
          <IconButton
            icon="undo"
            label="Redo"
            shortcut="Ctrl+Y"
            disabled={!bench.canRedo}
            onClick={() => bench.redo()}
          />
        </span>
      </fieldset>
    </div>
  );
}
