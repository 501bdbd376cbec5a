import { TICKS_PER_SECOND } from "../../engine/clock.js";
import type { EventMap, EventName, WorldEvent } from "../../engine/events.js";

/** A length of time, as in "42 s" or "3 min 5 s". */
export function span(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 90) return `${whole} s`;
  return `${Math.floor(whole / 60)} min${whole % 60 === 0 ? "" : ` ${whole % 60} s`}`;
}

/** A moment, as in "1:05". */
export function clockAt(tick: number): string {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** At most one decimal. */
export const figure = (value: number): string => String(Math.round(value * 10) / 10);

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const EVENT_WORDS: { readonly [E in EventName]?: string | ((payload: EventMap[E]) => string) } = {
  onfueldsectionchanged: ({ newSection, oldSection }) =>
    newSection === 0 ? "Ran out of fuel" : `Fuel ${newSection > oldSection ? "rose" : "fell"} to level ${newSection}`,
  takefuel: ({ fuelValue }) => `Took ${figure(fuelValue)} fuel`,
  onignite: "Caught fire",
  onextinguish: "Went out",
  onburnt: "Burnt down",
  startsmoldering: "Began to smolder",
  stopsmoldering: "Stopped smoldering",
  withered: "Withered",
  rejuvenated: "Recovered",
  wildfire: "A wildfire started here",
  worked: "Was hammered",
  haunted: "Was haunted",
  machineturnedon: "Switched on",
  machineturnedoff: "Switched off",
  attacked: ({ damage }) => `Was hit for ${figure(damage)}`,
  death: ({ cause }) => `Died (${cause})`,
  startfiredamage: "Began to scorch",
  stopfiredamage: "Stopped scorching",
  startlunarburn: "Lunar burn began",
  stoplunarburn: "Lunar burn ended",
  startstarving: "Began to starve",
  stopstarving: "Stopped starving",
  startfreezing: "Began to freeze",
  stopfreezing: "Thawed",
  startoverheating: "Began to overheat",
  stopoverheating: "Cooled down",
  startfumedebuff: "Breathed fumes",
  startcorrosivedebuff: "Was splashed with something corrosive",
  quagmirehangrinessrumbled: ({ major }) => (major ? "Roared" : "Rumbled"),
  quagmirehangrinessmatched: ({ matched }) => (matched ? "Got what it craved" : "Got the wrong dish"),
};

/** An event in plain words, unless it is too slight to tell. */
export function wordsFor({ name, payload }: WorldEvent): string | undefined {
  const words = EVENT_WORDS[name];
  return typeof words === "function" ? words(payload as never) : words;
}
