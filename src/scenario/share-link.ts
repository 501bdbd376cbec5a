import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { digest } from "../engine/snapshot/hash.js";
import { LIMITS } from "./limits.js";
import { DICTIONARY } from "./link/dictionary.js";
import { pack, unpack } from "./link/pack.js";
import { checkScenario, madeByNewer, type ScenarioOptions } from "./read/check-scenario.js";
import { Faults } from "./read/faults.js";
import { readScenario } from "./read/read-scenario.js";
import { TOO_LARGE } from "./read/source-tree.js";
import type { Scenario } from "./scenario.js";
import { writtenFields } from "./write-scenario.js";

const LINK_VERSION = 2;
const DAMAGED = "The link is cut short or damaged. Copy the whole of it again.";
/** Deflate swells data about a thousandfold at most, so a step overshoots the size limit by some 4 MB at worst. */
const INFLATE_STEP = 4096;
const CHECK_LENGTH = 3;

/** The scenario as a URL fragment, without the `#`. It holds only letters, digits, `.`, `-` and `_`. */
export function encodeShare(scenario: Scenario): string {
  const { outline, entries } = pack(writtenFields(scenario));
  const deflated = deflateSync(strToU8(outline), { level: 9, dictionary: strToU8(DICTIONARY) });
  const body = `${toBase64(deflated)}.${toBase64(entries)}`;
  return `v${LINK_VERSION}.${body}${checkOf(body)}`;
}

const checkOf = (body: string) => digest(body).slice(0, CHECK_LENGTH);

const toBase64 = (bytes: Uint8Array) =>
  btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

const fromBase64 = (text: string) => strToU8(atob(text.replaceAll("-", "+").replaceAll("_", "/")), true);

/**
 * The scenario in a fragment, with or without its `#`, or in a whole link. It is checked as a file is.
 * @throws ScenarioError
 */
export function decodeShare(fragment: string, options: ScenarioOptions = {}): Scenario {
  const file = options.file ?? "share link";
  const faults: Faults = new Faults(file);
  if (fragment.length > LIMITS.bytes) faults.stop([], TOO_LARGE);
  // Chats take the full stop or the bracket after a link for a part of it.
  const link = fragment
    .slice(fragment.indexOf("#") + 1)
    .replace(/\s/g, "")
    .replace(/(?<!^v\d+)[.,;:!?)>\]"'”]{1,4}$/, "");
  const [prefix, version] =
    /^v([1-9]\d{0,8})\./.exec(link) ?? faults.stop([], 'A share link starts with "v1." or "v2.".');
  if (Number(version) > LINK_VERSION) faults.stop([], madeByNewer("link", Number(version)));

  const opened = <T>(open: (body: string) => T | undefined): T => {
    let content: T | undefined;
    try {
      content = open(link.slice(prefix.length));
    } catch {
      faults.stop([], DAMAGED);
    }
    return content ?? faults.stop([], TOO_LARGE);
  };
  const named = { ...options, file };
  return version === "1" ? readScenario(opened(yamlIn), named) : checkScenario(opened(dataIn), named);
}

/** Version 1 is YAML, deflated. */
function yamlIn(body: string): Uint8Array | undefined {
  const yaml = inflateWithinLimit(fromBase64(body));
  if (yaml?.length === 0) throw new Error(DAMAGED);
  return yaml;
}

/** Version 2 is the two parts that `pack` gives, and a check. */
function dataIn(checked: string): unknown {
  const body = checked.slice(0, -CHECK_LENGTH);
  if (checked !== body + checkOf(body)) throw new Error(DAMAGED);
  const [deflated = "", entries = ""] = body.split(".");
  const outline = inflateWithinLimit(fromBase64(deflated), strToU8(DICTIONARY));
  return outline && unpack(strFromU8(outline), fromBase64(entries));
}

function inflateWithinLimit(deflated: Uint8Array, dictionary?: Uint8Array): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate({ dictionary }, (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let start = 0; start < deflated.length; start += INFLATE_STEP) {
    inflater.push(deflated.subarray(start, start + INFLATE_STEP), start + INFLATE_STEP >= deflated.length);
    if (size > LIMITS.bytes) return undefined;
  }
  const whole = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    whole.set(chunk, filled);
    filled += chunk.length;
  }
  return whole;
}
