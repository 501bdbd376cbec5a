/** The side of a tile, in world units. */
export const TILE = 4;

/** In seconds. */
export const DAY_LENGTH = 480;
