/** Only `scale` changes how fire behaves. Nothing can be built on `ocean` or `void`. */
export const TURFS = ["grass", "forest", "scale", "ocean", "void"] as const;

export type Turf = (typeof TURFS)[number];

/** A rectangle of turf; `from` is inside it and `to` is outside. */
export interface GroundPatch {
  readonly turf: Turf;
  readonly from: readonly [x: number, z: number];
  readonly to: readonly [x: number, z: number];
}
