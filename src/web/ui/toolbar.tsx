import { frameScene } from "../sandbox/framing.js";
import { ZOOM_STEP } from "../sandbox/shortcuts.js";
import { TOOL_NAMES, TOOLS } from "../sandbox/tools.js";
import { IconButton, type Props } from "./parts.js";
import { TurnButtons } from "./turn-buttons.js";

export function Toolbar({ sandbox }: Props) {
  return (
    <fieldset class="toolbar card" aria-label="Tools">
      {TOOL_NAMES.map((name) => (
        <IconButton
          key={name}
          icon={TOOLS[name].icon}
          label={TOOLS[name].label}
          shortcut={TOOLS[name].key}
          captioned
          pressed={sandbox.state.tool === name}
          onClick={() => sandbox.chooseTool(name)}
        />
      ))}
      <IconButton
        icon="undo"
        label="Undo"
        shortcut="Ctrl+Z"
        captioned
        disabled={!sandbox.session.canUndo}
        onClick={() => sandbox.undo()}
      />
    </fieldset>
  );
}

export function ViewButtons({ sandbox }: Props) {
  const { scene, state, player } = sandbox;
  return (
    <fieldset class="view-buttons card" aria-label="View">
      <TurnButtons scene={scene} playing={state.tool === "play" && player !== undefined} />
      <IconButton icon="plus" label="Zoom in" shortcut="+" onClick={() => scene.zoomBy(ZOOM_STEP)} />
      <IconButton icon="minus" label="Zoom out" shortcut="-" onClick={() => scene.zoomBy(1 / ZOOM_STEP)} />
      <IconButton icon="fit" label="Recentre" onClick={() => frameScene(sandbox)} />
    </fieldset>
  );
}
