import { hasRooms, linkToRoom } from "../coop/address.js";
import type { PanelName } from "../sandbox/state.js";
import type { IconName } from "./icon.js";
import { IconButton, type Props } from "./parts.js";

const MENU: readonly [PanelName, IconName, label: string][] = [
  ["examples", "book", "Examples"],
  ["world", "sky", "World"],
  ["odds", "dice", "Odds"],
  ["share", "share", "Share"],
  ["help", "help", "Help"],
];

export function Header({ sandbox }: Props) {
  const { panel, muted } = sandbox.state;
  return (
    <header>
      <div class="title">
        <h1>Emberwatch</h1>
        <p>{sandbox.session.work.scenario.name}</p>
      </div>
      <nav class="card" aria-label="Menu">
        <IconButton icon="build" label="Check my base" onClick={() => location.assign("?check")} />
        {hasRooms() && (
          <IconButton icon="friends" label="Play together" captioned onClick={() => location.assign(linkToRoom())} />
        )}
        {MENU.map(([name, icon, label]) => (
          <IconButton
            key={name}
            {...{ icon, label }}
            captioned={name !== "help"}
            pressed={panel === name}
            onClick={() => sandbox.set({ panel: panel === name ? undefined : name })}
          />
        ))}
        <IconButton
          icon={muted ? "muted" : "sound"}
          label="Mute"
          shortcut="M"
          pressed={muted}
          onClick={() => sandbox.set({ muted: !muted })}
        />
      </nav>
    </header>
  );
}
