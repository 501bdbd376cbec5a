import { checkSize } from "../limits.js";
import { cutShort, SaveError } from "../save-error.js";
import { fromBase64, startsWith, viewOf } from "./bytes.js";
import { adler32, expectChecksum } from "./checksums.js";
import { inflate } from "./inflate.js";

const KLEI_PACKED = "KLEI     1D";
const KLEI_PLAIN = "KLEI     1 ";
const LENGTHS_SIZE = 16;
const ZLIB_HEADER_SIZE = 2;
const ZLIB_CHECKSUM_SIZE = 4;

/** The Lua text of a save file, as UTF-8, out of whichever of the game's wrappers it is in. */
export function unwrap(file: Uint8Array): Uint8Array {
  checkSize(file.length);
  const bytes = trimmed(asUtf8(file));
  if (startsWith(bytes, KLEI_PACKED)) return trimmed(unpack(bytes.subarray(KLEI_PACKED.length)));
  return startsWith(bytes, KLEI_PLAIN) ? trimmed(bytes.subarray(KLEI_PLAIN.length)) : bytes;
}

/** The game writes UTF-8, but a save that has been through a text editor may not be. */
function asUtf8(bytes: Uint8Array): Uint8Array {
  if (startsWith(bytes, "\xef\xbb\xbf")) return bytes.subarray(3);
  const isUtf16 = (mark: string, high: number) =>
    startsWith(bytes, mark) || [0, 2, 4].every((at) => bytes[at + high] === 0 && bytes[at + 1 - high]);
  const encoding = isUtf16("\xff\xfe", 1) ? "utf-16le" : isUtf16("\xfe\xff", 0) ? "utf-16be" : undefined;
  return encoding ? new TextEncoder().encode(new TextDecoder(encoding).decode(bytes)) : bytes;
}

function trimmed(bytes: Uint8Array): Uint8Array {
  if (bytes.length === 0) throw new SaveError("blank", "The file is empty.");
  let end = bytes.length;
  // Blanks go with the NULs, since an editor may have put a line end after them.
  while (end > 0 && (bytes[end - 1] === 0 || bytes[end - 1] === 10 || bytes[end - 1] === 13)) end--;
  if (end > 0) return bytes.subarray(0, end);
  const content = bytes[0] === 0 ? "all zeros: nothing of the world was written to it" : "empty";
  throw new SaveError("blank", `The file is ${content}.`);
}

function unpack(base64: Uint8Array): Uint8Array {
  const text = new TextDecoder().decode(base64).replace(/\s+/g, "");
  // A lone last digit cannot be decoded, and means that the file was cut there.
  const bytes = fromBase64(text.length % 4 === 1 ? text.slice(0, -1) : text.replace(/==?$/, ""), "its packed data");
  if (bytes.length < LENGTHS_SIZE + ZLIB_HEADER_SIZE + ZLIB_CHECKSUM_SIZE) throw cutShort();
  const view = viewOf(bytes);
  const size = view.getUint32(8, true);
  const end = LENGTHS_SIZE + view.getUint32(12, true);
  checkSize(size);
  if (end > bytes.length) throw cutShort();
  const unpacked = inflate(bytes.subarray(LENGTHS_SIZE + ZLIB_HEADER_SIZE, end - ZLIB_CHECKSUM_SIZE), size);
  expectChecksum(adler32(unpacked), view.getUint32(end - ZLIB_CHECKSUM_SIZE));
  return unpacked;
}
