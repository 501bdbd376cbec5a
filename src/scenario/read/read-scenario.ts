import { isRecord } from "../../engine/records.js";
import type { TuningOverrides } from "../../rules/tuning.js";
import { LIMITS } from "../limits.js";
import type { Scenario } from "../scenario.js";
import { checkData, type ScenarioOptions } from "./check-scenario.js";
import { decode } from "./decode-text.js";
import { Faults } from "./faults.js";
import { findGarbled, findSoundByChance } from "./garbled-text.js";
import { type Mended, mendTyping } from "./mend-typing.js";
import { parseJson } from "./parse-json.js";
import { parseYaml } from "./parse-yaml.js";
import { ScenarioError } from "./scenario-error.js";
import { offsetOf, type Parsed, TOO_LARGE, TOO_MANY_VALUES, toData } from "./source-tree.js";

const SAVE_AS_UTF8 = "Save the file as UTF-8, in your editor's Save As dialog.";
const GARBLED = `This text is in an encoding that cannot be told for sure. ${SAVE_AS_UTF8}`;
const MAYBE_GARBLED = `If this is Chinese or Korean, it has been misread. ${SAVE_AS_UTF8}`;
const MAYBE_TEXT = "What follows this # is taken for a comment. To keep it, put the whole text in quotes.";
const LIKE_JSON = /^\s*(\{|\/[/*])/;
const TAB_WIDTHS = [2, 4, 8];

/**
 * Reads a scenario from YAML or JSON, as text or as the bytes of a file.
 * @throws ScenarioError with every fault that it has, and the line of each.
 */
export function readScenario(source: string | Uint8Array, options: ScenarioOptions = {}): Scenario {
  return read(source, options);
}

/** Reads a table of figures alone, or those under `tuning` in a file such as a scenario, as forgivingly as a scenario. */
export function readTuningFile(source: string | Uint8Array, options: ScenarioOptions = {}): TuningOverrides {
  return read(source, { ...options, onlyTuning: true }).tuning ?? {};
}

type Reading = ScenarioOptions & { readonly onlyTuning?: true };

function read(source: string | Uint8Array, options: Reading): Scenario {
  const ofWholeFile: Faults = new Faults(options.file);
  if (source.length > LIMITS.bytes) ofWholeFile.stop([], TOO_LARGE);
  const { text: decoded, encoding } = decode(source);
  const text = tidyPasted(decoded);
  if (text.includes("\0")) ofWholeFile.stop([], `This is not YAML or JSON text. If it is meant to be: ${SAVE_AS_UTF8}`);
  if (hasTooManyValues(text)) ofWholeFile.stop([], TOO_MANY_VALUES);
  if (encoding === "guessed") return readUnlessGarbled(text, options);
  if (encoding === "sound") {
    const doubtful = findSoundByChance(text);
    if (doubtful >= 0) warn(MAYBE_GARBLED, text, doubtful, options);
  }
  return readAsTyped(text, options);
}

/** Comments may be in any encoding, as nothing comes of them. */
function readUnlessGarbled(text: string, options: Reading): Scenario {
  const refuse = (offset: number) =>
    new ScenarioError([{ ...lineAndColumn(text, Math.max(0, offset)), path: [], message: GARBLED }], options.file);
  const outsideComments = findGarbled(text.replace(/(?<!\S)(#|\/\/).*/g, (comment) => " ".repeat(comment.length)));
  let scenario: Scenario;
  try {
    scenario = readAsTyped(text, options);
  } catch (error) {
    throw outsideComments < 0 ? error : refuse(outsideComments);
  }
  if (findGarbled(JSON.stringify(scenario)) < 0) return scenario;
  throw refuse(outsideComments < 0 ? findGarbled(text) : outsideComments);
}

/** Takes the first way of mending the text that gives a scenario, the last being to leave it as it is. */
function readAsTyped(text: string, options: Reading): Scenario {
  const json = LIKE_JSON.test(text) ? parseJson(text) : undefined;
  if (json?.syntaxFaults.length === 0) return check(json, options);

  let refusal: { error: ScenarioError; isOfSyntax: boolean } | undefined;
  for (const mended of mendings(text)) {
    const parsed = parse(mended.text);
    try {
      const scenario = check(parsed, options);
      for (const offset of mended.doubtfulComments) warn(MAYBE_TEXT, mended.text, offset, options);
      return scenario;
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      const isOfSyntax = parsed.syntaxFaults.length > 0;
      // Whichever got past the syntax is nearer to what was meant.
      if (!refusal || (refusal.isOfSyntax && !isOfSyntax)) refusal = { error, isOfSyntax };
    }
  }
  throw refusal?.error;
}

function* mendings(text: string): Generator<Mended> {
  const tried = new Set<string>();
  for (const tabWidth of /^[ -]*\t/m.test(text) ? TAB_WIDTHS : TAB_WIDTHS.slice(0, 1)) {
    const mended = mendTyping(text, tabWidth);
    if (tried.has(mended.text) || mended.text.length > LIMITS.bytes || hasTooManyValues(mended.text)) continue;
    tried.add(mended.text);
    yield mended;
  }
  if (!tried.has(text)) yield { text, doubtfulComments: [] };
}

function warn(message: string, text: string, offset: number, { file = "scenario", onWarning }: ScenarioOptions): void {
  const { line, column } = lineAndColumn(text, offset);
  onWarning?.(`${file}:${line}:${column}: ${message}`);
}

function check({ text, root, syntaxFaults }: Parsed, options: Reading): Scenario {
  let addedKeys = 0;
  const faults: Faults = new Faults(options.file, (path, spot) =>
    lineAndColumn(text, typeof spot === "number" ? spot : root ? offsetOf(root, path.slice(addedKeys), spot) : 0),
  );
  for (const { offset, message } of syntaxFaults) faults.add([], message, offset);
  faults.throwIfAny();
  const needed = options.onlyTuning ? "" : ' A scenario needs at least a "duration".';
  if (root === undefined) faults.stop([], `The file is empty.${needed}`);
  const data = toData(root, faults);
  if (!options.onlyTuning) return checkData(data, faults, options.prefabs);
  const tuning = isRecord(data) && "tuning" in data ? data.tuning : data;
  if (tuning === data) addedKeys = 1;
  return checkData({ duration: 1, tuning }, faults, options.prefabs);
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
  if (!LIKE_JSON.test(text)) return parseYaml(text);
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
