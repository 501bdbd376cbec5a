/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with `\n` ending its lines.
 * No-break spaces in an indent, which come with pasting from a web page, become plain ones.
 */
export function decodeText(source: string | Uint8Array): string {
  return (typeof source === "string" ? source : decodeBytes(source))
    .replace(/^\uFEFF+/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^[ \u00A0]+/gm, (indent) => indent.replaceAll("\u00A0", " "));
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a mark, UTF-16 still shows by the zero byte of its first character, which is ASCII.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasUtf8Mark = first === 0xef && second === 0xbb;
    // Unless it streams, Node 20 reads this encoding as Latin-1, which has no curly quotes or dashes.
    return new TextDecoder("windows-1252").decode(bytes.subarray(hasUtf8Mark ? 3 : 0), { stream: true });
  }
}
