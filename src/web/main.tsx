import { render } from "preact";
import { SANDBOX_ADDRESS } from "./check/address.js";
import { hasRooms, roomAskedFor } from "./coop/address.js";

const root = document.getElementById("app") as HTMLElement;
const query = new URLSearchParams(location.search);
/** `serve` and `play FILE` open on the sandbox. */
const sandboxIsHome = hasRooms() || document.querySelector("meta[name=emberwatch-scenario]") !== null;

async function openSandbox(): Promise<void> {
  await (await import("./sandbox/start.js")).startSandbox(root);
  if (sandboxIsHome) return;
  // The sandbox takes each link out of the address, and a reload must still come back to it.
  const stay = () => history.replaceState(null, "", SANDBOX_ADDRESS);
  stay();
  addEventListener("hashchange", stay);
}

async function open(): Promise<void> {
  const asked = roomAskedFor();
  if (asked) return (await import("./coop/start.js")).startCoop(root, asked.room);
  if (!query.has("check") && (sandboxIsHome || query.has("sandbox") || location.hash !== "")) return openSandbox();
  (await import("./check/start.js")).startCheck(root);
}

open().catch(async (error) => {
  const { NoWebGLError } = await import("./scene/scene.js");
  const noWebGL = error instanceof NoWebGLError;
  if (!noWebGL) console.error(error);
  root.replaceChildren();
  render(
    <div class="excuse card" role="alert">
      <h1>No fire tonight</h1>
      <p>{noWebGL ? error.message : `The page could not start. ${error}`}</p>
      <p>{noWebGL ? "Turn on hardware acceleration or try" : "Reload it, or try"} another browser.</p>
      {noWebGL && (
        <a class="button" href="?check">
          Check my base, which needs no WebGL
        </a>
      )}
    </div>,
    root,
  );
});
