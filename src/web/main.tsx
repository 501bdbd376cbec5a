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
  if (!(error instanceof NoWebGLError)) throw error;
  root.replaceChildren();
  render(
    <div class="excuse card" role="alert">
      <h1>No fire tonight</h1>
      <p>{error.message}</p>
      <p>
        Turn on hardware acceleration or try another browser. Scenarios also run in a terminal, with{" "}
        <code>emberwatch run</code>.
      </p>
    </div>,
    root,
  );
}
