import { checkScenario } from "../dist/index.js";

const DAY = 480;
const YEAR = 70;
const FIRST_SUMMER_DAY = 55;
const DAYS_A_TANK = 4;
const MACHINES = 13;

/** One flingomatic with 20 plants and 24 chests in its range, and a wood beside it. */
function block(index) {
  const [x, z] = [(index % 4) * 30, Math.floor(index / 4) * 60];
  return [
    { id: `machine${index}`, prefab: "firesuppressor", at: [x, z], on: false },
    { prefab: index % 2 ? "grass" : "berrybush", at: [x - 11, z - 8], grid: [4, 5], spacing: 2 },
    { prefab: "treasurechest", at: [x + 3, z - 5], grid: [4, 6], spacing: 2, tags: ["base"] },
    { prefab: "evergreen", at: [x - 14, z + 17], grid: [11, 10], spacing: 2.7 },
  ];
}

/** Switches each machine on as summer comes, keeps it fed, and switches it off in autumn. */
function upkeep(target, days) {
  const steps = [];
  for (let day = FIRST_SUMMER_DAY; day < days; day += YEAR) {
    steps.push({ time: day * DAY, do: "turnOn", target });
    for (let later = DAYS_A_TANK; later < YEAR - FIRST_SUMMER_DAY; later += DAYS_A_TANK) {
      steps.push({ time: (day + later) * DAY, do: "setFuel", target, percent: 1 });
    }
    const autumn = (day + YEAR - FIRST_SUMMER_DAY) * DAY;
    steps.push({ time: autumn, do: "turnOff", target }, { time: autumn, do: "setFuel", target, percent: 1 });
  }
  return steps;
}

/** 2,015 things and 13 flingomatics from an autumn's first day on. No fire catches: its resident smothers them all. */
export function yearOfABase({ watering = false, days = YEAR } = {}) {
  const machines = Array.from({ length: MACHINES }, (_, index) => index);
  return checkScenario({
    duration: days * DAY,
    world: { calendar: { day: 71 }, settings: { lightning: "never", summerhounds: "never" } },
    entities: [...machines.flatMap(block), { prefab: "resident", roams: "base", smothers: 1 }],
    timeline: watering ? machines.flatMap((index) => upkeep(`machine${index}`, days)) : [],
  });
}
