import { useEffect, useState } from "preact/hooks";
import { adviceFor } from "../sandbox/tools.js";
import { Button, IconButton, type Props } from "./parts.js";

/** In milliseconds. */
const NOTICE_TIME = 3500;
const OFFER_TIME = 10_000;

/** One line on what to try: the scenario's own, until a tool is chosen. */
export function Hint({ sandbox }: Props) {
  const { state, session } = sandbox;
  const [dismissed, dismiss] = useState<string>();
  const hint = (!state.advising && session.work.scenario.description) || adviceFor(sandbox);
  if (hint === dismissed) return null;
  return (
    <div class="hint card">
      <p>{hint}</p>
      <IconButton icon="close" label="Hide the hint" onClick={() => dismiss(hint)} />
    </div>
  );
}

export function NoticeBar({ sandbox }: Props) {
  const { notice } = sandbox.state;
  const dismiss = () => sandbox.set({ notice: undefined });
  useEffect(() => {
    const timer = notice && !notice.failure ? setTimeout(dismiss, notice.offer ? OFFER_TIME : NOTICE_TIME) : undefined;
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div role="status">
      {notice && (
        <div class="notice card" role={notice.failure ? "alert" : undefined}>
          <p>{notice.text}</p>
          {notice.offer && <Button onClick={notice.offer.take}>{notice.offer.label}</Button>}
          {notice.failure && <IconButton icon="close" label="Dismiss" onClick={dismiss} />}
        </div>
      )}
    </div>
  );
}
