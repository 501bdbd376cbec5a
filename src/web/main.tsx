import { render } from "preact";
import { roomAskedFor } from "./coop/address.js";
import { startSandbox } from "./sandbox/start.js";
import { NoWebGLError } from "./scene/scene.js";

const root = document.getElementById("app") as HTMLElement;

try {
  const asked = roomAskedFor();
  if (asked) await (await import("./coop/start.js")).startCoop(root, asked.room);
  else await startSandbox(root);
} catch (error) {
  const noWebGL = error instanceof NoWebGLError;
  if (!noWebGL) console.error(error);
  root.replaceChildren();
  render(
    <div class="excuse card" role="alert">
      <h1>No fire tonight</h1>
      <p>{noWebGL ? error.message : `The page could not start. ${error}`}</p>
      <p>
        {noWebGL ? "Turn on hardware acceleration or try" : "Reload it, or try"} another browser. Scenarios also run in
        a terminal, with <code>emberwatch run</code>.
      </p>
    </div>,
    root,
  );
}
