import type { Thing } from "./thing.js";

const burnable = (value: number, burnTime: number, flameLevel = 2, spread: "small" | "medium" = "small"): Thing => ({
  item: true,
  fuel: { type: "BURNABLE", value },
  burnTime,
  flameLevel,
  burnsTo: "ash",
  spread,
  wildfireStarter: true,
});

/** What a hearth takes and leaves, for a world without the catalog. A test holds each to its entry there. */
export const KINDLING: Readonly<Record<string, Thing>> = {
  ash: { item: true },
  boards: burnable(180, 30),
  charcoal: burnable(45, 15, 3, "medium"),
  cutgrass: burnable(15, 7.5),
  log: burnable(45, 15),
  nitre: { item: true, fuel: { type: "CHEMICAL", value: 90 } },
  twigs: burnable(15, 7.5),
};
