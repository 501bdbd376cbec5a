import type { FlameName } from "./tuning.js";

/** Every sound that the built-in systems ask for. */
export const SOUNDS = [
  "fireBurstSmall",
  "fireBurstLarge",
  "fireOut",
  "campfireLoop",
  "coldfireLoop",
  "blazeLoop",
  "addFuel",
  "place",
  "hit",
  "collapse",
  "unfold",
  "pack",
  "cook",
  "eat",
  "pickUp",
  "machineOn",
  "machineOff",
  "warningBell",
  "emergencyAlarm",
  "throw",
  "splash",
  "burned",
  "burning",
  "freeze1",
  "freeze2",
  "freeze3",
  "freeze4",
  "heat1",
  "heat2",
  "heat3",
  "heat4",
  "rumble",
  "rumbleMajor",
  "matched",
  "mismatched",
] as const;

/** A built-in sound, or a name of your own. */
export type SoundName = (typeof SOUNDS)[number] | (string & {});

/** What each flame sounds like while it burns. */
export const FLAME_LOOPS: Readonly<Record<FlameName, SoundName>> = {
  campfirefire: "campfireLoop",
  portablefirepitfire: "campfireLoop",
  coldfirefire: "coldfireLoop",
  fire: "blazeLoop",
  character_fire: "blazeLoop",
};
