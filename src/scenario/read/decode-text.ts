/** The text of a file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with `\n` ending its lines. */
export function decodeText(source: string | Uint8Array): string {
  return decode(source).text;
}

export interface Decoded {
  readonly text: string;
  /** How the encoding is known: it was declared or is UTF-16, the bytes are sound UTF-8, or neither. */
  readonly encoding: "certain" | "sound" | "guessed";
}

/** As `decodeText`, and says how far to trust the text. */
export function decode(source: string | Uint8Array): Decoded {
  const { text, encoding }: Decoded =
    typeof source === "string" ? { text: source, encoding: "certain" } : decodeBytes(source);
  return { text: text.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n"), encoding };
}

function decodeBytes(bytes: Uint8Array): Decoded {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: "certain" };
  try {
    const text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
    return { text, encoding: text.startsWith("\uFEFF") ? "certain" : "sound" };
  } catch {
    const utf8 = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    // Unless it streams, Node 20 reads this encoding as Latin-1, which has no curly quotes or dashes.
    const text = isMostlySound(utf8) ? utf8 : new TextDecoder("windows-1252").decode(bytes, { stream: true });
    return { text, encoding: "guessed" };
  }
}

/** Without a mark, UTF-16 still shows by the zero byte of each ASCII character, which is always on the same side. */
function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  let oddOverEven = 0;
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) oddOverEven += at % 2 === 1 ? 1 : -1;
  if (Math.abs(oddOverEven) > bytes.length / 8) return oddOverEven > 0 ? "utf-16le" : "utf-16be";
  return second === 0 ? "utf-16le" : first === 0 ? "utf-16be" : undefined;
}

/** Windows-1252 hardly ever forms a UTF-8 character by chance, so text where most are sound is UTF-8 with stray bytes. */
function isMostlySound(utf8: string): boolean {
  if (utf8.startsWith("\uFEFF")) return true;
  const beyondAscii = utf8.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\uFFFD", "").length * 2 >= beyondAscii.length;
}
