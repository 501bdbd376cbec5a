import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Connection } from "../../coop/connection.js";
import { COOP_LIMITS } from "../../coop/limits.js";
import { newSecret } from "../../coop/protocol.js";
import { iconFor } from "../art/icons.js";
import { linkToRoom } from "./address.js";
import { keyFor, lastName, remember } from "./identity.js";

interface DoorProps {
  readonly room: string | undefined;
  readonly onEnter: (connection: Connection) => void;
}

function Door({ room, onEnter }: DoorProps) {
  const known = room && keyFor(room);
  const [key] = useState(() => known || newSecret());
  const [name, setName] = useState(lastName);
  const [busy, setBusy] = useState(Boolean(known));
  const [failure, setFailure] = useState<string>();

  const enter = async (as: string) => {
    setBusy(true);
    try {
      const connection = await Connection.open({ server: new URL(".", location.href).href, room, key, name: as });
      remember(connection.roomId as string, key, name);
      history.replaceState(null, "", linkToRoom(connection.roomId));
      onEnter(connection);
    } catch (error) {
      setFailure((error as Error).message);
      setBusy(false);
    }
  };
  // A player who returns keeps the name that the room has for them.
  useEffect(() => void (known && enter("")), []);

  return (
    <form
      class="door sheet card"
      onSubmit={(event) => {
        event.preventDefault();
        void enter(name);
      }}
    >
      <img src={iconFor("campfire")} alt="" />
      <h1>{room ? "Join the camp" : "Play together"}</h1>
      <p>
        {room ? "A friend has saved you a place by the fire." : "Make a camp, and send its link to up to five friends."}
      </p>
      <label>
        Your name
        <input
          type="text"
          autofocus
          maxLength={COOP_LIMITS.nameLength}
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      <button type="submit" class="button main" disabled={busy}>
        {busy ? "Connecting…" : room ? "Join" : "Make a camp"}
      </button>
      {failure && !busy && <p role="alert">{failure}</p>}
      <p class="aside">
        {room && <a href={linkToRoom()}>Make a new camp</a>}
        <a href={location.pathname}>Back to the sandbox</a>
      </p>
    </form>
  );
}

/** Asks for a name, and resolves when the player is in the room. Without a `room` it makes one. */
export function waitAtDoor(element: HTMLElement, room: string | undefined): Promise<Connection> {
  return new Promise((onEnter) => render(<Door room={room} onEnter={onEnter} />, element));
}
