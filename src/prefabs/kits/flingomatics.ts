import type { Kit } from "../../engine/definitions.js";
import { FireDetector } from "../../flingomatic/fire-detector.js";
import { FLINGOMATIC_CALLBACKS, Flingomatic } from "../../flingomatic/flingomatic.js";
import { FlingomaticArm } from "../../flingomatic/flingomatic-arm.js";
import { Snowball } from "../../flingomatic/snowball.js";
import { FLINGOMATIC, SNOWBALL } from "../flingomatic.js";

/** The `firesuppressor`, with its `FireDetector`. */
export const FLINGOMATICS: Kit = {
  prefabs: [FLINGOMATIC, SNOWBALL],
  components: [FireDetector, Flingomatic, FlingomaticArm, Snowball],
  callbacks: FLINGOMATIC_CALLBACKS,
};
