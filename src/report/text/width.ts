import { printable } from "../../engine/printable.js";

/** The blocks of Chinese, Japanese and Korean, full-width forms, and emoji. */
const WIDE = String.raw`^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|^\p{Emoji}[\ufe0f\p{Emoji_Modifier}]`;
const UNSEEN = String.raw`^[\p{M}\p{Cf}]+$`;
let tools: { letters: Intl.Segmenter; wide: RegExp; unseen: RegExp } | undefined;

/** The columns that a terminal gives text once it is made printable. A letter with its marks and joiners counts once. */
export function widthOf(text: string): number {
  const shown = printable(text);
  if (!/[^ -\u02ff\u2010-\u2027\u2190-\u2193\u2500-\u259f]/.test(shown)) return shown.length;
  // Made on first need, as they would delay every command's start.
  tools ??= { letters: new Intl.Segmenter(), wide: new RegExp(WIDE, "u"), unseen: new RegExp(UNSEEN, "u") };
  const { letters, wide, unseen } = tools;
  let width = 0;
  for (const { segment } of letters.segment(shown)) width += unseen.test(segment) ? 0 : wide.test(segment) ? 2 : 1;
  return width;
}
