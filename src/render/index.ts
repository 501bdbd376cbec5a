/** Overlays and sound for any web page: `emberwatch/render`. It needs a 2D canvas and WebAudio, and nothing else. */
export type { Size } from "./overlays/frame.js";
export { overlayLevels } from "./overlays/levels.js";
export { type OverlayLevels, paintOverlays } from "./overlays/paint.js";
export { OverlayView } from "./overlays/view.js";
export type { Bed, Recipe, Strand } from "./sound/recipes.js";
export { type Ear, Speaker, type SpeakerOptions } from "./sound/speaker.js";
export { Synth } from "./sound/synth.js";
