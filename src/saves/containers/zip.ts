import { checkSize } from "../limits.js";
import { cutShort, damaged, notASave } from "../save-error.js";
import { startsWith, viewOf } from "./bytes.js";
import { crc32, expectChecksum } from "./checksums.js";
import { inflate } from "./inflate.js";
import type { StoredFile } from "./stored-file.js";

const END_RECORD = 0x06054b50;
const ZIP64_END_RECORD = 0x06064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_FIELD = 1;
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");

/** Lists a zip without unpacking it. fflate's own listing gives no checksums and cannot stop a runaway entry. */
export function zipEntries(zip: Uint8Array): StoredFile[] {
  const view = viewOf(zip);
  const end = lastRecord(view, END_RECORD);
  return withinBounds(() => {
    const entries: StoredFile[] = [];
    let at = view.getUint32(end + 16, true);
    if (at === SEE_ZIP64) at = Number(view.getBigUint64(lastRecord(view, ZIP64_END_RECORD) + 48, true));
    while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
      const entry = at;
      const nameEnd = entry + 46 + view.getUint16(entry + 28, true);
      entries.push({
        path: new TextDecoder().decode(zip.subarray(entry + 46, nameEnd)).replaceAll("\\", "/"),
        modified: dosTime(view.getUint32(entry + 12, true)),
        read: () => withinBounds(() => readEntry(zip, entry, nameEnd)),
      });
      at = nameEnd + view.getUint16(entry + 30, true) + view.getUint16(entry + 32, true);
    }
    return entries;
  });
}

function withinBounds<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? damaged("there is junk in the zip's list of files") : error;
  }
}

function lastRecord(view: DataView, signature: number): number {
  const earliest = Math.max(0, view.byteLength - 2 ** 17);
  for (let at = view.byteLength - 22; at >= earliest; at--) if (view.getUint32(at, true) === signature) return at;
  throw cutShort();
}

function dosTime(stamp: number): number {
  const bits = (from: number, count: number) => (stamp >>> from) & (2 ** count - 1);
  return Date.UTC(1980 + bits(25, 7), bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), 2 * bits(0, 5));
}

function readEntry(zip: Uint8Array, entry: number, extraFields: number): Uint8Array {
  const view = viewOf(zip);
  const method = view.getUint16(entry + 10, true);
  if (view.getUint16(entry + 8, true) & 1) throw notASave("the zip has a password; unpack it first");
  if (method !== STORED && method !== DEFLATED) throw notASave("the zip is packed in an unusual way; unpack it first");

  let wideCount = 0;
  const figure = (offset: number): number => {
    const narrow = view.getUint32(entry + offset, true);
    if (narrow !== SEE_ZIP64) return narrow;
    let field = extraFields;
    while (view.getUint16(field, true) !== ZIP64_FIELD) field += 4 + view.getUint16(field + 2, true);
    return Number(view.getBigUint64(field + 4 + 8 * wideCount++, true));
  };
  const size = figure(24);
  const packedSize = figure(20);
  const header = figure(42);
  checkSize(size);

  const start = header + 30 + view.getUint16(header + 26, true) + view.getUint16(header + 28, true);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = method === STORED ? packed : inflate(packed, size);
  expectChecksum(crc32(bytes), view.getUint32(entry + 16, true));
  return bytes;
}
