/**
 * A scenario in few bytes, with nothing lost. Nearly all of a base is things that differ only in place, so each kind is
 * written once, as JSON, and the places follow as steps from one to the next. Stored links depend on every detail here.
 */
import { isRecord } from "../../engine/records.js";
import { LIMITS } from "../limits.js";
import { type BitCoder, BitReader, BitWriter, codeCount, codeSigned } from "./range-coder.js";

type Fields = Record<string, unknown>;

const LISTS = ["ground", "entities", "timeline"] as const;
const PLACES = ["at", "from", "to"] as const;
/** The parts of a unit in which a place may be counted. Tiles and walls need 2, and saves have 1000. */
const PRECISIONS = [2, 10, 100, 1000];
/** In a kind, this stands for a place, or ends an id, that is told for each entry. */
const TOLD_APART = 0;
const NUMBERED_ID = /^(.*\D)([1-9]\d{0,5})$/s;
/** How many recent kinds may be named by how recent they are. */
const RECENT_KINDS = 512;

/** An entry of a list: which kind it is, and the numbers that its kind leaves out. */
interface Entry {
  readonly kind: number;
  readonly places: readonly (readonly number[])[];
  readonly number: number;
}

const precisionOf = (place: readonly number[]) =>
  PRECISIONS.findIndex((parts) => place.every((at) => Math.round(at * parts) / parts === at));

const isPlace = (value: unknown): value is number[] =>
  Array.isArray(value) && value.length === 2 && value.every((at) => Math.abs(at) <= 2e5) && precisionOf(value) >= 0;

const placesIn = (kind: Fields) => PLACES.filter((key) => kind[key] === TOLD_APART);

function sortIntoKinds(list: readonly Fields[]): { kinds: Fields[]; entries: Entry[] } {
  const numbers = new Map<string, number>();
  const kinds: Fields[] = [];
  const entries = list.map((fields): Entry => {
    const keys = PLACES.filter((key) => isPlace(fields[key]));
    const [, stem, number = 0] = NUMBERED_ID.exec(String(fields.id)) ?? [];
    const kind = { ...fields, ...Object.fromEntries(keys.map((key) => [key, TOLD_APART])) };
    if (stem !== undefined) kind.id = [stem];
    const text = JSON.stringify(kind);
    if (!numbers.has(text)) numbers.set(text, kinds.push(kind) - 1);
    return { kind: numbers.get(text) ?? 0, places: keys.map((key) => fields[key] as number[]), number: Number(number) };
  });
  return { kinds, entries };
}

/** Writes `given` or reads what was written, as `coder` does. */
function codeEntries(coder: BitCoder, kinds: readonly Fields[], given: readonly Entry[] = []): Entry[] {
  const count = codeCount(coder, given.length, "count");
  if (count > LIMITS.entries) throw new RangeError("Too many entries.");
  const recent: number[] = [];
  const last = { place: [0, 0], precision: 0, number: 0, repeated: false, kinds: 0 };

  /** Kinds are numbered as they first appear. */
  function codeKind(kind: number): number {
    last.repeated = recent.length > 0 && coder.code(Number(kind === recent[0]), `same ${last.repeated}`) === 1;
    if (last.repeated) return recent[0] as number;
    let found: number | undefined;
    if (coder.code(Number(kind === last.kinds), "new")) found = last.kinds++;
    else if (coder.code(Number(recent.includes(kind)), "recent")) {
      [found] = recent.splice(codeCount(coder, recent.indexOf(kind) - 1, "rank") + 1, 1);
    } else found = codeCount(coder, kind, "kind");
    recent.unshift(found ?? -1);
    recent.length = Math.min(recent.length, RECENT_KINDS);
    return found ?? -1;
  }

  function codePlace(place: readonly number[], key: string): number[] {
    const setting = `${key} ${last.repeated}`;
    last.precision = codeCount(coder, precisionOf(place), `precision ${setting} ${last.precision}`);
    const parts = PRECISIONS[last.precision] ?? Number.NaN;
    let near = "first";
    return place.map((at, axis) => {
      const [counted, before] = [Math.round(at * parts), last.place[axis] ?? 0];
      const step = codeSigned(coder, Math.floor(counted / parts) - before, `step ${setting} ${parts > 2} ${near}`);
      near = `${Math.min(3, (32 - Math.clz32(Math.abs(step))) >> 1)}`;
      last.place[axis] = before + step;
      const part = codeCount(coder, ((counted % parts) + parts) % parts, `part ${key} ${parts}`, 1);
      return ((before + step) * parts + part) / parts;
    });
  }

  return Array.from({ length: count }, (_, index): Entry => {
    const entry = given[index];
    const kind = codeKind(entry?.kind ?? 0);
    const fields = kinds[kind];
    if (!fields) throw new RangeError("No such kind.");
    const places = placesIn(fields).map((key, i) => codePlace(entry?.places[i] ?? [0, 0], key));
    if (Array.isArray(fields.id)) last.number += codeSigned(coder, (entry?.number ?? 0) - last.number - 1, "id") + 1;
    return { kind, places, number: last.number };
  });
}

/** `outline` is the scenario's JSON with its long lists cut down to their kinds; `entries` fills them out again. */
export function pack(fields: Fields): { outline: string; entries: Uint8Array } {
  const writer = new BitWriter();
  const outline = { ...fields };
  for (const key of LISTS) {
    if (!Array.isArray(fields[key])) continue;
    const { kinds, entries } = sortIntoKinds(fields[key]);
    outline[key] = kinds;
    codeEntries(writer, kinds, entries);
  }
  return { outline: JSON.stringify(outline), entries: writer.finish() };
}

/** The data that was packed, still to be checked, or nothing if it would be too large. Throws if it is damaged. */
export function unpack(outline: string, entries: Uint8Array): Fields | undefined {
  const reader = new BitReader(entries);
  const fields: unknown = JSON.parse(outline);
  if (!isRecord(fields)) throw new TypeError("Not a scenario.");
  const whole = { ...fields };
  let size = 0;
  for (const key of LISTS) {
    const kinds = fields[key];
    if (!Array.isArray(kinds)) continue;
    const lengths = kinds.map((kind) => JSON.stringify(kind).length);
    whole[key] = codeEntries(reader, kinds).map(({ kind, places, number }) => {
      const shared: Fields = kinds[kind];
      size += lengths[kind] ?? 0;
      return {
        ...shared,
        ...Object.fromEntries(placesIn(shared).map((place, i) => [place, places[i]])),
        ...(Array.isArray(shared.id) && { id: `${shared.id[0]}${number}` }),
      };
    });
  }
  return size > LIMITS.bytes ? undefined : whole;
}
