import { render } from "preact";
import { TURN_KEYS } from "../../rules/camera.js";
import { decodeShare } from "../../scenario/share-link.js";
import { IconButton } from "../ui/parts.js";
import { dropped } from "../workers/folders.js";
import { settingsIn } from "./address.js";
import "./styles/index.css";
import { Desk } from "./desk.js";
import { Door } from "./door.js";
import { Visit } from "./visit.js";

function Page({ visit }: { visit: Visit }) {
  const { opened, atDoor, reading, complaint, dragging } = visit.state;
  return (
    <div class="checker" data-dragging={dragging || undefined}>
      {opened && !atDoor ? <Desk visit={visit} opened={opened} /> : <Door visit={visit} />}
      <div class="notices">
        <div role="status">{reading && <p class="card">Reading {reading}…</p>}</div>
        <div role="alert">
          {complaint && (
            <div class="card complaint">
              <p>{complaint}</p>
              <IconButton icon="close" label="Dismiss" onClick={() => visit.set({ complaint: undefined })} />
            </div>
          )}
        </div>
      </div>
    </div>
  );
}

/** Fills `root` with "Check my base". It needs no WebGL. */
export function startCheck(root: HTMLElement): void {
  let queued = false;
  const visit = new Visit(settingsIn(location.href), () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      render(<Page visit={visit} />, root);
    });
  });
  const openLink = () => {
    // Any other link is the sandbox's.
    if (!new URLSearchParams(location.search).has("check")) location.reload();
    else if (location.hash !== "") visit.openScenario(() => decodeShare(location.hash));
  };
  addEventListener("hashchange", openLink);
  if (location.hash !== "") openLink();
  else visit.warmUp();
  acceptDrops(visit);
  acceptPastedLinks(visit);
  listenForKeys(visit);
  visit.refresh();
}

function acceptDrops(visit: Visit): void {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (!visit.state.dragging) visit.set({ dragging: true });
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || visit.set({ dragging: false }));
  addEventListener("drop", (event) => {
    event.preventDefault();
    visit.set({ dragging: false });
    if (!event.dataTransfer) return;
    dropped(event.dataTransfer).then(
      (file) => file && visit.openFile(file),
      (error: Error) => visit.complain(error.message),
    );
  });
}

/** A link made by a page on someone else's disk leads nowhere, but holds the base all the same. */
function acceptPastedLinks(visit: Visit): void {
  addEventListener("paste", ({ clipboardData }) => {
    const text = clipboardData?.getData("text") ?? "";
    if (/(^|#)v\d+\.[\w-]{8}/.test(text.trim())) visit.openScenario(() => decodeShare(text), settingsIn(text));
  });
}

function listenForKeys(visit: Visit): void {
  addEventListener("keydown", (event) => {
    const { bench, state, tools, map } = visit;
    const typing =
      event.target instanceof Element && event.target.matches("select, input[type=number], input[type=text]");
    if (!bench || state.atDoor || state.sharing || typing || event.altKey) return;
    const key = event.key.toLowerCase();
    if (event.ctrlKey || event.metaKey) {
      if (key === "y" || (key === "z" && event.shiftKey)) bench.redo();
      else if (key === "z") bench.undo();
      else return;
    } else if (key === "q" || key === "e") map.turn(TURN_KEYS[key]);
    else if (key === "delete") tools.removeChosen();
    else if (key === "escape") {
      visit.stopWatching();
      tools.take({ kind: "look" });
    } else return;
    event.preventDefault();
  });
}
