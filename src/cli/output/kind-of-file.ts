import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { isZip } from "../../saves/containers/zip.js";
import { looksLikeSave } from "../../saves/newest-save.js";
import { LIMITS } from "../../scenario/limits.js";
import { decodeText } from "../../scenario/read/decode-text.js";

export type FileKind = "save" | "zip" | "scenario" | "snapshot" | "other";

const SNAPSHOT = /"format"\s*:\s*"emberwatch-snapshot"/;
/** A scenario with a mistake in it is somebody's work too, so one of its keys is enough. */
const SCENARIO_KEY = /(^|[{,])[ \t]*["'“]?(duration|entities|timeline|watch)["'”]?[ \t]*[:：]/im;

/** What a file holds, sound or broken. */
export async function kindOfFile(path: string): Promise<FileKind> {
  const bytes = await buffer(createReadStream(path, { end: LIMITS.bytes }));
  if (isZip(bytes)) return "zip";
  if (looksLikeSave(bytes)) return "save";
  const text = decodeText(bytes).trimStart();
  if (text === "" || text.startsWith("<")) return "other";
  if (text.startsWith("{") && SNAPSHOT.test(text)) return "snapshot";
  return SCENARIO_KEY.test(text) || /\.ya?ml$/i.test(path) ? "scenario" : "other";
}
