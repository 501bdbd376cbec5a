import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { LIMITS } from "./limits.js";
import { madeByNewer, type ScenarioOptions } from "./read/check-scenario.js";
import { Faults } from "./read/faults.js";
import { readScenario } from "./read/read-scenario.js";
import { TOO_LARGE } from "./read/source-tree.js";
import type { Scenario } from "./scenario.js";
import { writeScenario } from "./write-scenario.js";

const LINK_VERSION = 1;
const DAMAGED = "The link is cut short or damaged. Copy the whole of it again.";
/** Deflate swells data about a thousandfold at most, so a step overshoots the size limit by some 4 MB at worst. */
const INFLATE_STEP = 4096;

/** The scenario as a URL fragment, without the `#`: `v1.` and then its YAML, deflated, in base64url. */
export function encodeShare(scenario: Scenario): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(writeScenario(scenario)), { level: 9 }), true));
  return `v${LINK_VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/**
 * The scenario in a fragment, with or without its `#`, or in a whole link. It is checked as a file is.
 * @throws ScenarioError
 */
export function decodeShare(fragment: string, options: ScenarioOptions = {}): Scenario {
  const file = options.file ?? "share link";
  const faults: Faults = new Faults(file);
  if (fragment.length > LIMITS.bytes) faults.stop([], TOO_LARGE);
  const link = fragment.slice(fragment.indexOf("#") + 1).replace(/\s/g, "");
  const [prefix, version] = /^v([1-9]\d{0,8})\./.exec(link) ?? faults.stop([], 'A share link starts with "v1.".');
  if (Number(version) > LINK_VERSION) faults.stop([], madeByNewer("link", Number(version)));

  let inflated: Uint8Array | undefined;
  try {
    inflated = inflateWithinLimit(
      strToU8(atob(link.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/")), true),
    );
  } catch {
    faults.stop([], DAMAGED);
  }
  if (inflated?.length === 0) faults.stop([], DAMAGED);
  return readScenario(inflated ?? faults.stop([], TOO_LARGE), { ...options, file });
}

function inflateWithinLimit(deflated: Uint8Array): Uint8Array | undefined {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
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
