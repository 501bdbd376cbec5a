export interface SaveLocation {
  /** Whose worlds are there. */
  readonly label: string;
  /** As it can be pasted into the system's file dialog, which expands `~` and `%NAME%`. */
  readonly folder: string;
}

const GAME = "DoNotStarveTogether";

/** Where Proton keeps the game's Documents, within a Steam library. */
export const PROTON_DOCUMENTS = "steamapps/compatdata/322330/pfx/drive_c/users/steamuser/Documents";

/**
 * Where the game keeps its worlds on each system, the likeliest first. Inside is a folder named by the Steam
 * account's number, and in that are `Cluster_1` and so on, and `CloudSaves` with a folder for each cloud world.
 */
export const SAVE_LOCATIONS: Readonly<Record<"windows" | "macos" | "linux", readonly SaveLocation[]>> = {
  windows: [
    { label: "Windows", folder: `%USERPROFILE%\\Documents\\Klei\\${GAME}` },
    { label: "Windows, with Documents in OneDrive", folder: `%OneDrive%\\Documents\\Klei\\${GAME}` },
  ],
  macos: [{ label: "macOS", folder: `~/Documents/Klei/${GAME}` }],
  linux: [
    { label: "Linux and Steam Deck", folder: `~/.klei/${GAME}` },
    { label: "Proton", folder: `~/.local/share/Steam/${PROTON_DOCUMENTS}/Klei/${GAME}` },
    { label: "Steam from Flatpak", folder: `~/.var/app/com.valvesoftware.Steam/.klei/${GAME}` },
    { label: "Steam from Snap", folder: `~/snap/steam/common/.klei/${GAME}` },
  ],
};
