import type { FunctionComponent } from "preact";
import type { PanelName } from "../sandbox/state.js";
import { Catalog } from "./panels/catalog.js";
import { Examples } from "./panels/examples.js";
import { Help } from "./panels/help.js";
import { Inspector } from "./panels/inspector.js";
import { Odds } from "./panels/odds.js";
import { Share } from "./panels/share.js";
import { WorldSettings } from "./panels/world.js";
import { IconButton, type Props } from "./parts.js";

const PANELS: Readonly<Record<PanelName, [title: string, Body: FunctionComponent<Props>]>> = {
  inspect: ["Inspector", Inspector],
  build: ["Catalog", Catalog],
  examples: ["Examples", Examples],
  world: ["World", WorldSettings],
  odds: ["Ask the odds", Odds],
  share: ["Share", Share],
  help: ["How to play", Help],
};

/** The one open panel: beside the scene, or under it on a phone. */
export function Panel({ sandbox }: Props) {
  const { panel } = sandbox.state;
  if (!panel) return null;
  const [title, Body] = PANELS[panel];
  return (
    <aside class="panel card" aria-label={title} key={panel}>
      <div class="panel-head">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" shortcut="Esc" onClick={() => sandbox.set({ panel: undefined })} />
      </div>
      <div class="panel-body">
        <Body sandbox={sandbox} />
      </div>
    </aside>
  );
}
