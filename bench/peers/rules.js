// The figures and formulas of trees and fire pits, for the two peers to share.
export const TICKS = { spread: 15, smolder: 60, burn: 1350, coolOff: 15, fuel: 30 };
export const SMOLDER_RADIUS = 12;
export const PIT = { fuel: 180, max: 360, sections: 4 };

const ticksIn = (seconds) => Math.max(1, Math.ceil(seconds * 30 - 0.0001));

export const drawTree = (random) => ({
  budget: budgetFor(100, random),
  flashpoint: 15 + 10 * random(),
  range: 5 + 2 * random(),
  output: 5 + 3.5 * random(),
});
export function budgetFor(flashpoint, random) {
  const left = 1 - random();
  return (0.5 * flashpoint) / (1 + 3 * (1 - left * left * left));
}
export const firstSpreadIn = (random) => ticksIn(0.5 + 0.67 * random());
export const firstSmolderIn = (random) => ticksIn(2 * random());
export const cooled = (heat) => Math.max(0, heat - 0.25);
export const doseAt = (distanceSquared, range, output) =>
  0.5 * output * Math.max(0.1, 1 - distanceSquared / (range * range));
export const smolderPace = (heat) => 2 * Math.min(2.2, Math.max(1, 1 + (1.2 * (heat - 20)) / 70));
export const sectionOf = (fuel) =>
  fuel <= 0 ? 0 : Math.min(Math.floor((fuel / PIT.max) * PIT.sections) + 1, PIT.sections);
export const boxAround = (x, z, radius) => ({ minX: x - radius, minY: z - radius, maxX: x + radius, maxY: z + radius });
