import { LIMITS } from "../limits.js";
import type { Scenario } from "../scenario.js";
import { checkData, type ScenarioOptions } from "./check-scenario.js";
import { decodeText } from "./decode-text.js";
import { Faults } from "./faults.js";
import { parseJson } from "./parse-json.js";
import { parseYaml } from "./parse-yaml.js";
import { offsetOf, type Parsed, TOO_LARGE, TOO_MANY_VALUES, toData } from "./source-tree.js";

/**
 * Reads a scenario from YAML or JSON, as text or as the bytes of a file.
 * @throws ScenarioError with every fault that it has, and the line of each.
 */
export function readScenario(source: string | Uint8Array, options: ScenarioOptions = {}): Scenario {
  const ofWholeFile: Faults = new Faults(options.file);
  if (source.length > LIMITS.bytes) ofWholeFile.stop([], TOO_LARGE);
  const text = tidyPasted(decodeText(source));
  if (text.includes("\0")) ofWholeFile.stop([], "This is not YAML or JSON text in UTF-8, UTF-16 or Windows-1252.");
  if (hasTooManyValues(text)) ofWholeFile.stop([], TOO_MANY_VALUES);

  const { text: parsedText, root, syntaxFaults } = parse(text);
  const faults: Faults = new Faults(options.file, (path, spot) =>
    lineAndColumn(parsedText, typeof spot === "number" ? spot : root ? offsetOf(root, path, spot) : 0),
  );
  for (const { offset, message } of syntaxFaults) faults.add([], message, offset);
  faults.throwIfAny();
  if (root === undefined) faults.stop([], 'The file is empty. A scenario needs at least a "duration".');
  return checkData(toData(root, faults), faults, options.prefabs);
}

/** Undoes what copying from a chat or a web page adds: a code fence, and no-break spaces in indents and after keys. */
function tidyPasted(text: string): string {
  const unfenced = text.trimStart().startsWith("```") ? text.replace(/^```.*/gm, "") : text;
  if (!text.includes("\u00A0")) return unfenced;
  return unfenced.replace(/^[ \u00A0-]*(\w+:[ \u00A0]*)?/gm, (start) => start.replaceAll("\u00A0", " "));
}

/** Counts the marks that start a value, so that a dense file is refused before a parser spends memory on it. */
function hasTooManyValues(text: string): boolean {
  const mark = /[,[{]|[-?:]\s/g;
  let marks = 0;
  while (marks <= LIMITS.values && mark.test(text)) marks++;
  return marks > LIMITS.values;
}

/** Goes by the content, not the file's name. Text that starts with a brace may still be YAML's flow style. */
function parse(text: string): Parsed {
  if (!/^\s*(\{|\/[/*])/.test(text)) return parseYaml(text);
  const json = parseJson(text);
  if (json.syntaxFaults.length === 0 || /^\s*\//.test(text)) return json;
  const yaml = parseYaml(text);
  return yaml.syntaxFaults.length > 0 && /^\s*\{\s*["/]/.test(text) ? json : yaml;
}

function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
    line++;
    start = end + 1;
  }
  return { line, column: offset - start + 1 };
}
