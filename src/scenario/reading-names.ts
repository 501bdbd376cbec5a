/** What can be read from an entity, as `ID.READING`. `tag` takes an argument: `fire.tag:NOCLICK`. */
export const ENTITY_READINGS = [
  "exists",
  "tag",
  "burning",
  "smoldering",
  "heat",
  "flameLevel",
  "lightRadius",
  "fuel",
  "section",
  "status",
  "storedFuel",
  "on",
  "emergency",
  "emergencyLevel",
  "withered",
  "protected",
  "health",
  "hunger",
  "temperature",
  "wetness",
  "waterproofness",
  "sheltered",
  "winterInsulation",
  "summerInsulation",
  "frozeAt",
  "overheatedAt",
  "place",
  "range",
  "uses",
  "bloodOverlay",
  "fumeOverlay",
  "fumeTopOverlay",
  "fireOverlay",
  "iceOverlay",
  "heatOverlay",
  "iceStage",
  "heatStage",
  "hangriness",
  "hangrinessSpeed",
  "hangrinessLevel",
  "timeRemaining",
  "charged",
] as const;

/** What can be read from the world, as `world.READING`. `count` and `items` need a prefab, as in `world.count:ash`, and `burnt` may have one. */
export const WORLD_READINGS = [
  "burnt",
  "burning",
  "smoldering",
  "count",
  "items",
  "season",
  "phase",
  "temperature",
  "rain",
  "day",
  "daysLeft",
  "precipitation",
  "moisture",
  "wetness",
  "snow",
  "rainSeconds",
  "wildfireStarts",
  "strikes",
  "strikesLanded",
  "hounds",
  "redHounds",
  "houndDeaths",
] as const;

/** Splits `SUBJECT.READING:ARGUMENT` without judging the parts. With no dot, the reading is "". */
export function parseReading(text: string): { subject: string; reading: string; argument?: string } {
  const [subject, rest = ""] = splitOnce(text, ".");
  const [reading, argument] = splitOnce(rest, ":");
  return argument === undefined ? { subject, reading } : { subject, reading, argument };
}

function splitOnce(text: string, separator: string): [before: string, after?: string] {
  const index = text.indexOf(separator);
  return index < 0 ? [text.trim()] : [text.slice(0, index).trim(), text.slice(index + 1).trim()];
}
