import { SECRET_PATTERN } from "../../coop/protocol.js";

const NAME = "emberwatch-name";
const KEY = "emberwatch-key";

/** A browser may refuse storage. The game then works, but not across a reload. */
function tryStorage<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export const lastName = (): string => tryStorage(() => localStorage.getItem(NAME)) ?? "";

/** The key with which this tab has played in a room, or else the one that a tab left there as it closed. */
export function keyFor(room: string): string | undefined {
  const stored = tryStorage(() => sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  const [itsRoom, key = ""] = stored?.split(" ") ?? [];
  return itsRoom === room && SECRET_PATTERN.test(key) ? key : undefined;
}

/** Keeps a key for this tab alone while it is open, so that a second tab is a second player. */
export function remember(room: string, key: string, name: string): void {
  const entry = `${room} ${key}`;
  tryStorage(() => {
    localStorage.setItem(NAME, name);
    sessionStorage.setItem(KEY, entry);
    if (localStorage.getItem(KEY) === entry) localStorage.removeItem(KEY);
  });
  addEventListener("pagehide", () =>
    tryStorage(() => sessionStorage.getItem(KEY) === entry && localStorage.setItem(KEY, entry)),
  );
}

export function forget(): void {
  tryStorage(() => sessionStorage.removeItem(KEY));
}
