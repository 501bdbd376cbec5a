import type { EventName } from "../engine/events.js";
import type { FireCause } from "../rules/game-events.js";
import type { RunEvent } from "../scenario/run-scenario.js";
import type { Step } from "../scenario/scenario.js";
import { figure } from "./format.js";

type Data = NonNullable<RunEvent["data"]>;

const amount = (value: unknown) => figure(Number(value));

const ENDINGS: Readonly<Record<string, string>> = { explosion: "is blown up", sinking: "sinks", popping: "pops" };

/** A thermal stone's ranges, from 1 to 5. */
export const STONE_STATES = ["frozen", "cold", "tepid", "warm", "hot"] as const;
const placeText = ({ x, z }: Data) => [x, z].map((at) => figure(Math.round(Number(at) * 10) / 10 + 0)).join(", ");

const STARTS: Readonly<Record<FireCause, string>> = {
  wildfire: "has a wildfire",
  lightning: "is struck by lightning",
  hounds: "sees a red hound die in flames",
};

const WORDING: { readonly [E in EventName]?: string | ((data: Data) => string) } = {
  onremove: "is gone",
  onfueldsectionchanged: ({ newSection, oldSection }) =>
    newSection === 0
      ? "is out of fuel"
      : `${Number(newSection) > Number(oldSection) ? "rises" : "sinks"} to fuel section ${newSection}`,
  takefuel: ({ fuelValue }) => `takes ${amount(fuelValue)} fuel`,
  onignite: "catches fire",
  onextinguish: "goes out",
  onburnt: "burns out",
  ondestroyed: ({ cause }) => ENDINGS[String(cause)] ?? "is destroyed",
  startsmoldering: "starts to smolder",
  stopsmoldering: "stops smoldering",
  withered: "withers",
  rejuvenated: "recovers",
  wildfire: "is struck by a wildfire",
  phasechanged: ({ phase }) => `turns to ${phase}`,
  seasonchanged: ({ season }) => `turns to ${season}`,
  precipitationchanged: ({ precipitation }) => (precipitation === "none" ? "clears up" : `gets ${precipitation}`),
  lightning: (place) => `has lightning near ${placeText(place)}`,
  lightningstrike: "takes the bolt",
  houndreleased: ({ red }) => (red ? "sends a red hound" : "sends a hound"),
  hounddeath: (place) => `${STARTS.hounds} at ${placeText(place)}`,
  firestarted: (start) => `${STARTS[start.cause as FireCause]} at ${placeText(start)}`,
  worked: "takes a blow",
  workfinished: "breaks",
  haunted: "is haunted",
  ondeploy: "unfolds",
  ondismantle: "is packed up",
  machineturnedon: "turns on",
  machineturnedoff: "turns off",
  attacked: ({ damage }) => `is hit for ${amount(damage)}`,
  death: ({ cause }) => `dies of ${cause}`,
  startfiredamage: "is being burnt",
  stopfiredamage: "is no longer being burnt",
  startlunarburn: "has lunar burn",
  stoplunarburn: "is over the lunar burn",
  startstarving: "is starving",
  stopstarving: "is no longer starving",
  startfreezing: "is freezing",
  stopfreezing: "is no longer freezing",
  startoverheating: "is overheating",
  stopoverheating: "is no longer overheating",
  startsheltered: "is in the shade",
  stopsheltered: "is out of the shade",
  stonerangechanged: ({ range }) => `turns ${STONE_STATES[Number(range) - 1]}`,
  startfumedebuff: "breathes in fumes",
  startcorrosivedebuff: "is corroded",
  quagmirehangrinessrumbled: ({ major }) => (major ? "shakes with the Gnaw's roar" : "hears the Gnaw rumble"),
  quagmirehangrinessmatched: ({ matched }) =>
    matched ? "sees the Gnaw get what it craves" : "sees the Gnaw get the wrong dish",
};

/** An event in plain words, to follow its entity's name. */
export function eventText(event: EventName, data: Data = {}): string {
  const wording = WORDING[event] ?? event;
  return typeof wording === "string" ? wording : wording(data);
}

/** A step as it was written, in short. */
export function stepText(step: Step): string {
  const { time: _time, do: verb, ...fields } = step;
  const said = Object.entries(fields).filter(
    ([key, value]) => !(key === "count" && value === 1) && !(key === "wet" && !value),
  );
  const parts = said.map(([key, value]) => {
    const text = typeof value === "string" ? value : JSON.stringify(value);
    return key === "target" || key === "prefab" || key === "item" ? text : `${key} ${text}`;
  });
  return `${verb} ${parts.join(", ")}`;
}
