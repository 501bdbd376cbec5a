/** Persian, the scripts of India and emoji are spelt with joiners, and the flags of regions with tags. */
const PART_OF_WRITING = String.raw`(?<=[^\0-\x7f\p{C}\p{Z}])[\u200c\u200d]|\u200c(?=\p{sc=Arabic})|🏴[\u{e0061}-\u{e007a}]{4,6}\u{e007f}`;
const HIDDEN = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]`;
let keptOrHidden: RegExp | undefined;

/** Text that is safe in a terminal: control and invisible characters are spelt out, so none can act as a command. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  // Made on first need, as its classes of characters would delay every command's start.
  keptOrHidden ??= new RegExp(`(${PART_OF_WRITING})|${HIDDEN}`, "gu");
  return text.replace(keptOrHidden, (found, kept?: string) => kept ?? `\\u{${found.codePointAt(0)?.toString(16)}}`);
}

/** A UTF-16 unit as JSON and YAML spell it out. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
