import { ENTITY_READINGS, parseReading, WORLD_READINGS } from "../reading-names.js";
import { type Checking, offer } from "./conform-scalar.js";
import { type Path, show } from "./faults.js";
import type { Ids } from "./ids.js";
import { Spellings } from "./spellings.js";
import { spellTag } from "./tag-names.js";

const NEED_A_NAME = ["tag", "count", "items"];
const entityReadings = new Spellings(ENTITY_READINGS);
const worldReadings = new Spellings(WORLD_READINGS);

/** A full-width dot or colon, where it parts a reading and is not in an id or a tag. */
function withAsciiMarks(text: string): string {
  return (text.includes(".") ? text : text.replace(/[．。]/, ".")).replace(/^([^.]*\.[^:：]*)：/, "$1:");
}

/** An entry of `watch` in its proper spelling; otherwise adds a fault. */
export function checkReading(text: string, path: Path, ids: Ids, { faults, readPrefab }: Checking): string | undefined {
  const typed = parseReading(withAsciiMarks(text));
  if (typed.reading === "") {
    return faults.add(path, `${show(text)} is not a reading. Write ID.READING, such as fire.fuel or world.burnt.`);
  }
  const ofWorld = typed.subject.toLowerCase() === "world";
  const subject = ofWorld ? "world" : ids.find(typed.subject, path, ["world"]);
  const readings = ofWorld ? worldReadings : entityReadings;
  const reading = readings.find(typed.reading);
  if (reading === undefined) {
    if (subject === undefined && worldReadings.find(typed.reading)) return undefined;
    return faults.add(path, `Unknown reading ${show(typed.reading)}.${offer(typed.reading, readings.names)}`);
  }
  const byPrefab = ofWorld && reading === "burnt" && typed.argument !== undefined;
  if (!byPrefab && !NEED_A_NAME.includes(reading)) {
    if (typed.argument !== undefined) return faults.add(path, `The reading "${reading}" takes nothing after a colon.`);
    return subject && `${subject}.${reading}`;
  }
  if (!typed.argument) {
    const example = reading === "tag" ? "tag:burnt" : `${reading}:ash`;
    return faults.add(path, `The reading "${reading}" needs a name after a colon, such as ${example}.`);
  }
  const argument = reading === "tag" ? spellTag(typed.argument) : readPrefab(typed.argument, path);
  return subject && argument && `${subject}.${reading}:${argument}`;
}
