import { useState } from "preact/hooks";
import { SAVE_LOCATIONS } from "../../saves/save-locations.js";
import { CopyButton } from "./parts.js";

type System = keyof typeof SAVE_LOCATIONS;

const SYSTEMS: Record<System, { name: string; pasting: string }> = {
  windows: { name: "Windows", pasting: "Paste it into the address bar of the folder window." },
  macos: { name: "macOS", pasting: "In the folder window, press ⇧⌘G and paste it." },
  linux: { name: "Linux", pasting: "In the folder window, press Ctrl+L and paste it." },
};

const thisSystem = (): System =>
  /Macintosh/.test(navigator.userAgent) ? "macos" : /X11/.test(navigator.userAgent) ? "linux" : "windows";

export function WhereSavesAre() {
  const [system, setSystem] = useState(thisSystem);
  return (
    <section class="where" aria-labelledby="where">
      <div class="spread">
        <h2 id="where">Where is my world?</h2>
        <fieldset class="tabs" aria-label="Your system">
          {(Object.keys(SYSTEMS) as System[]).map((each) => (
            <button type="button" key={each} aria-pressed={each === system} onClick={() => setSystem(each)}>
              {SYSTEMS[each].name}
            </button>
          ))}
        </fieldset>
      </div>
      <ul>
        {SAVE_LOCATIONS[system].map(({ label, folder }, index) => (
          <li key={label}>
            <span>
              {index > 0 && <small>{label}</small>}
              <code>{folder}</code>
            </span>
            <CopyButton text={folder} label="Copy" about={`the path for ${label}`} />
          </li>
        ))}
      </ul>
      <p class="aside">
        {SYSTEMS[system].pasting} Choose that folder for the world that you played last, or go into it for another, such
        as <code>Cluster_2</code>.
      </p>
    </section>
  );
}
