import { Meters } from "../player/meters.js";
import { Pockets } from "../player/pockets.js";
import { Header } from "./header.js";
import { Hint, NoticeBar } from "./messages.js";
import { Panel } from "./panel.js";
import type { Props } from "./parts.js";
import { TimeBar } from "./time-bar.js";
import { Today } from "./today.js";
import { Toolbar, ViewButtons } from "./toolbar.js";

/** Everything that lies over the scene. */
export function App({ sandbox }: Props) {
  const { state, world, player, controls } = sandbox;
  return (
    <div class="bars" data-panel={state.panel}>
      <Header sandbox={sandbox} />
      <Toolbar sandbox={sandbox} />
      <Panel sandbox={sandbox} />
      <div class="clearing">
        <div class="messages">
          <Today world={world} />
          <Hint sandbox={sandbox} />
          <NoticeBar sandbox={sandbox} />
        </div>
        <Meters world={world} player={player} />
        <ViewButtons sandbox={sandbox} />
        {state.tool === "play" && <Pockets controls={controls} />}
      </div>
      <TimeBar sandbox={sandbox} />
    </div>
  );
}
