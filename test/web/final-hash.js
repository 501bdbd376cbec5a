import { Playback } from "../../src/scenario/playback.js";
import { readScenario } from "../../src/scenario/read/read-scenario.js";

export const finalHash = (text) => new Playback(readScenario(text)).runTo().world.hash();
