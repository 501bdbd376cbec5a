/** The text of a file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with `\n` ending its lines. */
export function decodeText(source: string | Uint8Array): string {
  return (typeof source === "string" ? source : decodeBytes(source)).replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 still shows by the zero byte of its first character, which is ASCII.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const utf8 = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
    // Unless it streams, Node 20 reads this encoding as Latin-1, which has no curly quotes or dashes.
    return isMostlySound(utf8) ? utf8 : new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** Windows-1252 hardly ever forms a UTF-8 character by chance, so text where most are sound is UTF-8 with stray bytes. */
function isMostlySound(utf8: string): boolean {
  if (utf8.startsWith("\uFEFF")) return true;
  const beyondAscii = utf8.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\uFFFD", "").length * 2 >= beyondAscii.length;
}
