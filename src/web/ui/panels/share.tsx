import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { clockAt } from "../../model/words.js";
import { download } from "../../sandbox/files.js";
import { linkTo } from "../../sandbox/links.js";
import { Button, type Props } from "../parts.js";
import { OpenFile } from "./examples.js";

/** Some chat programs cut off a longer link. */
const LONG_LINK = 2000;

/** Opening it pauses the world, so that there is one moment to share. */
export function Share({ sandbox }: Props) {
  useLayoutEffect(() => sandbox.set({ paused: true }), [sandbox]);
  if (sandbox.session.behind) return <p class="aside">Catching up…</p>;
  if (sandbox.state.paused) return <Moment sandbox={sandbox} />;
  return <Button onClick={() => sandbox.set({ paused: true })}>Pause to share this moment</Button>;
}

function Moment({ sandbox }: Props) {
  const { session, world } = sandbox;
  const field = useRef<HTMLInputElement>(null);
  const { link, hash } = useMemo(() => ({ link: linkTo(session), hash: world.hash() }), [world, world.tick]);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      sandbox.say("The link is copied.");
    } catch {
      field.current?.select();
      sandbox.say("This browser lets only you copy it. The link is selected.");
    }
  };
  return (
    <>
      <section>
        <h3>As a link</h3>
        <p class="aside">
          It holds all that has happened, and opens at {clockAt(world.tick)}.
          {link.length > LONG_LINK && " It is long, so a file may travel better."}
        </p>
        <div class="row">
          <input
            type="text"
            aria-label="Link"
            readOnly
            value={link}
            ref={field}
            onFocus={() => field.current?.select()}
          />
          <Button main onClick={copy}>
            Copy link
          </Button>
        </div>
      </section>
      <section>
        <h3>As a file</h3>
        <p class="aside">
          A scenario to edit, or to replay with <code>emberwatch run</code>. At tick {world.tick} its hash is{" "}
          <output aria-label="State hash" aria-live="off">
            {hash}
          </output>
        </p>
        <div class="row">
          <Button onClick={() => download(session.recording())}>Download</Button>
          <OpenFile sandbox={sandbox} />
        </div>
      </section>
    </>
  );
}
