import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { displayName } from "../../catalog/names.js";
import { figure } from "../../report/format.js";
import { iconFor } from "../art/icons.js";
import ember from "../ember.svg?inline";
import { type Folder, picked } from "../workers/folders.js";

const COPIED_FOR = 2500;

/** Where a page may not use the clipboard, as over plain HTTP, a selection can still be copied. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const focused = document.activeElement as HTMLElement | null;
    const field = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    (focused?.parentElement ?? document.body).append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    focused?.focus();
    return copied;
  }
}

export function CopyButton({ text, label, about }: { text: string; label: string; about?: string }) {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), COPIED_FOR);
    return () => clearTimeout(timer);
  }, [outcome]);
  return (
    <button type="button" class="button" onClick={async () => setOutcome((await copy(text)) ? "Copied" : "Not copied")}>
      <span aria-live="polite">{outcome ?? label}</span>
      {about && <span class="unseen"> {about}</span>}
    </button>
  );
}

interface PickerProps {
  readonly what: "folder" | "file";
  readonly class: string;
  readonly onPick: (file: File | Folder) => void;
  readonly children: ComponentChildren;
}

export function Picker({ what, onPick, children, ...look }: PickerProps) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const file = picked([...(currentTarget.files ?? [])]);
    // Or choosing the same one again, after the game has saved, would be no change.
    currentTarget.value = "";
    if (file) onPick(file);
  };
  return (
    <>
      <button type="button" {...look} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input type="file" hidden ref={input} onChange={take} {...(what === "folder" && { webkitdirectory: true })} />
    </>
  );
}

/** Items with their pictures and counts. */
export function Goods({ goods, label }: { goods: Readonly<Record<string, number>>; label: string }) {
  return (
    <ul class="goods" aria-label={label}>
      {Object.entries(goods).map(([prefab, count]) => (
        <li key={prefab}>
          <img src={iconFor(prefab)} alt="" />
          {displayName(prefab)} <b>×{figure(count)}</b>
        </li>
      ))}
    </ul>
  );
}

/** Hands a file to the browser's downloads, named after `title`. */
export function download(content: Blob, title: string, ending: string): void {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["base"];
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: words.join("-").slice(0, 60) + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Brand() {
  return (
    <span class="brand">
      <img src={ember} alt="" />
      <span>Emberwatch</span>
    </span>
  );
}
