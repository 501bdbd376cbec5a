import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { scenarioOfBase } from "../../../base/to-scenario.js";
import { checkAnswer } from "../../../report/answers/check/check.js";
import { figure } from "../../../report/format.js";
import { asHtml } from "../../../report/html/draw.js";
import { toDoAnswer } from "../../../report/page/to-do.js";
import { writeScenario } from "../../../scenario/write-scenario.js";
import { Button, IconButton } from "../../ui/parts.js";
import { linkToCheck } from "../address.js";
import type { DeskProps } from "../desk.js";
import { CopyButton, download } from "../parts.js";
import { buildCard } from "./card.js";

/** The longest message that common chats take. */
const LONGEST_LINK = 2000;

/** The card for the present answer, once it is drawn. */
function useCard({ visit, opened: { bench } }: DeskProps) {
  const toDo = useMemo(() => bench.toDo, [bench.check, bench.original.check]);
  const [card, setCard] = useState<{ png: Blob; url: string; alt: string }>();
  useEffect(() => {
    let wanted = true;
    const alt = `The build card. ${toDo?.tasks.map(({ title }, i) => `${i + 1}: ${title}.`).join(" ")}`;
    if (toDo) {
      buildCard(toDo).then(
        (png) => wanted && setCard({ png, url: URL.createObjectURL(png), alt }),
        (error: Error) => visit.set({ sharing: false, complaint: error.message }),
      );
    }
    return () => {
      wanted = false;
    };
  }, [toDo]);
  useEffect(() => () => card && URL.revokeObjectURL(card.url), [card]);
  return card;
}

function PassOn({ visit, opened: { bench } }: DeskProps) {
  const { base, plan } = bench;
  const scenario = useMemo(() => scenarioOfBase(base, { calendar: true }), [base]);
  const asked = { players: plan.players > 1 ? plan.players : undefined, smother: plan.smother || undefined };
  const link = useMemo(() => linkToCheck(scenario, { ...visit.settings, ...asked }), [scenario, plan]);
  const fits = link.length <= LONGEST_LINK;
  const saveFile = () =>
    download(new Blob([writeScenario(scenario)], { type: "application/yaml" }), base.name, ".yaml");
  return (
    <section>
      <h3>Pass the base on</h3>
      <p class="aside">
        {fits
          ? `The link holds the base${bench.scene.tasks.length > 0 ? " with your changes" : ""}, and opens on this answer.`
          : `A link to this base has ${figure(link.length)} characters, too many for most chats. Send the file: it opens when dropped on this page.`}
        {location.protocol === "file:" &&
          " This page is on your own disk, so a friend opens their own copy and presses Ctrl+V to paste the link."}
      </p>
      <div class="row">
        {!fits && <Button onClick={saveFile}>Save the base as a file</Button>}
        <CopyButton text={link} label={fits ? "Copy link" : "Copy the link anyway"} />
        {fits && <Button onClick={saveFile}>Save the base as a file</Button>}
      </div>
    </section>
  );
}

/** The build card, the report and the link. */
export function TakeAway(props: DeskProps) {
  const { visit } = props;
  const { bench } = props.opened;
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const card = useCard(props);
  const { base, check, scene } = bench;
  const saveReport = () => {
    const { toDo } = bench;
    if (!check || !toDo) return;
    const reports = [...(scene.tasks.length > 0 ? [toDoAnswer(toDo)] : []), checkAnswer(base, check)];
    download(new Blob([asHtml(...reports)], { type: "text/html" }), base.name, ".html");
  };
  const unfinished = bench.isChanged ? !scene.study.sharp : scene.study.running;
  return (
    <dialog
      class="take-away card"
      ref={dialog}
      aria-labelledby="take-away"
      onClose={() => visit.set({ sharing: false })}
    >
      <div class="choices-of-form">
        <div class="spread">
          <h2 id="take-away">Take it into the game</h2>
          <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
        </div>
        <section>
          <p class="aside">
            {bench.isChanged
              ? "The card has what you ticked and changed."
              : "The card has every fix. To choose, close this and tick some."}
          </p>
          {unfinished && <p class="aside working">Still working: the card will change.</p>}
          <div class="row">
            <button
              type="button"
              class="button main"
              disabled={!card}
              onClick={() => card && download(card.png, base.name, ".png")}
            >
              Save the card
            </button>
            <button type="button" class="button" disabled={!check} onClick={saveReport}>
              Save the full report
            </button>
          </div>
        </section>
        <PassOn {...props} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard can do only with the focus. */}
      <section class="proof" tabIndex={0} aria-label="The card">
        {card && <img src={card.url} alt={card.alt} />}
      </section>
    </dialog>
  );
}
