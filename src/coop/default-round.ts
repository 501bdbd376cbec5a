import { checkScenario } from "../scenario/read/check-scenario.js";
import type { Scenario, ScenarioInput } from "../scenario/scenario.js";

const sporeCloud = (time: string, at: [x: number, z: number]) =>
  ({ time, do: "spawn", prefab: "sporecloud", at, tags: ["drifting"] }) as const;

const LONG_NIGHT: ScenarioInput = {
  name: "The long night",
  description:
    "Keep a fire alive until dawn. Cook what the Gnaw craves and offer it before its patience runs out. " +
    "Stay clear of the spores, and keep the flingomatic fuelled: lightning strikes near the woodpile.",
  duration: "3:00",
  world: { phase: "dusk", temperature: 8, rain: 0.2 },
  tuning: {
    hangriness: {
      max: 1000,
      baseAcceleration: 0.3,
      finalAcceleration: 0.4,
      level2Speed: 10,
      level3Speed: 17,
      matchGain: 350,
      mismatchGain: 40,
    },
    sporeCloud: { damage: 8 },
  },
  ground: [
    { turf: "ocean", from: [-120, -100], to: [120, 100] },
    { turf: "grass", from: [-28, -16], to: [24, 16] },
    { turf: "forest", from: [-28, -16], to: [-8, 16] },
  ],
  entities: [
    { id: "fire", prefab: "campfire", at: [0, 0], fuel: 180 },
    { id: "gnaw", prefab: "gnaw", at: [7, -7], cravings: ["berries_cooked", "carrot_cooked", "red_cap_cooked"] },
    { prefab: "portablefirepit_item", at: [5, 4] },

    // The flingomatic reaches the woodpile and the trees, and stops short of the campfire.
    { id: "flingomatic", prefab: "firesuppressor", at: [-20, 0], fuel: 100 },
    { prefab: "log", at: [-13, -1], grid: [2, 3], spacing: 1.2 },
    { id: "north pine", prefab: "evergreen", at: [-14, -5] },
    { id: "south pine", prefab: "evergreen", at: [-15, 5] },
    { prefab: "evergreen", at: [-25, -12], grid: [3, 2], spacing: 3.5 },
    { prefab: "evergreen", at: [-25, 8], grid: [3, 2], spacing: 3.5 },

    { prefab: "berrybush", at: [14, 5], grid: [2, 2], spacing: 4 },
    { prefab: "carrot_planted", at: [16, -11], grid: [3, 2], spacing: 2.5 },
    { prefab: "red_mushroom", at: [-5, -13], grid: [3, 1], spacing: 2.5 },
    { prefab: "sapling", at: [-2, 12], grid: [3, 1], spacing: 3 },
    { prefab: "grass", at: [20, -2], grid: [1, 2], spacing: 3 },
  ],
  timeline: [
    { time: 0, do: "start", target: "gnaw", grace: 10 },
    { time: "0:20", do: "weather", phase: "night", temperature: 1, rain: 0.5 },
    sporeCloud("0:30", [22, 12]),
    { time: "0:50", do: "ignite", target: "north pine" },
    sporeCloud("1:20", [-4, -22]),
    { time: "1:20", do: "weather", rain: 0.9 },
    sporeCloud("2:00", [24, -14]),
    { time: "2:00", do: "weather", temperature: -15 },
    { time: "2:10", do: "ignite", target: "south pine" },
    { time: "2:45", do: "weather", phase: "dusk", temperature: 2, rain: 0.3 },
    { time: "3:00", do: "weather", phase: "day", rain: 0 },
  ],
};

/** The camp that is played unless the server is given another. */
export function defaultRound(): Scenario {
  return checkScenario(LONG_NIGHT);
}
