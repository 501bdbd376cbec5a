import { checkScenario } from "../scenario/read/check-scenario.js";
import type { Scenario, ScenarioInput } from "../scenario/scenario.js";

const STONES = [
  [-1.9, 0.9],
  [1.9, 0.9],
  [-0.7, 1.9],
  [0.7, 1.9],
  [-2, -0.7],
  [2, -0.7],
] as const;

const FAR_WOOD: ScenarioInput = {
  name: "The far wood",
  description:
    "Keep the fire pit alight until dawn. The only wood is at the end of the road, too far to fetch before you " +
    "freeze. Let a thermal stone warm by the fire and carry it; when it turns grey, it needs the fire again.",
  duration: "4:00",
  world: { season: "winter", phase: "dusk", temperature: 2, rain: 0.6 },
  // Deep snow, a bitter frost and damp wood.
  tuning: {
    play: { walkSpeed: 4, slots: 5 },
    temperature: { hurtRate: 12 },
    hearths: { firepit: { maxFuel: 140, fuelBonus: 0.5, rainFactor: 0.5 } },
  },
  ground: [
    { turf: "ocean", from: [-120, -100], to: [240, 100] },
    { turf: "grass", from: [-16, -12], to: [132, 12] },
    { turf: "forest", from: [108, -12], to: [132, 12] },
    { turf: "scale", from: [4, 0], to: [112, 4] },
  ],
  entities: [
    { id: "fire", prefab: "firepit", at: [0, 0], fuel: 140 },
    ...STONES.map((at) => ({ prefab: "heatrock", at })),
    { prefab: "lantern", at: [-6, -4], grid: [2, 1], spacing: 1.6 },
    { prefab: "torch", at: [3, -5], grid: [3, 1], spacing: 1.4 },
    { prefab: "umbrella", at: [-7, 4] },
    { prefab: "strawhat", at: [-5.4, 5] },
    { prefab: "lightbulb", at: [-8, -3], grid: [1, 2], spacing: 1.2 },
    { prefab: "rock1", at: [20, -4], grid: [5, 1], spacing: 20 },
    { prefab: "evergreen", at: [116, -6], grid: [4, 4], spacing: 4 },
  ],
  timeline: [
    { time: "0:15", do: "weather", phase: "night", temperature: -25, rain: 0 },
    { time: "3:45", do: "weather", phase: "dusk" },
    { time: "4:00", do: "weather", phase: "day", temperature: -5 },
  ],
};

/** A camp whose wood is too far to fetch without a thermal stone. */
export function winterRound(): Scenario {
  return checkScenario(FAR_WOOD);
}
