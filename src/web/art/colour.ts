/** A colour as 0xRRGGBB. */
export type Colour = number;

export const rgb = (red: number, green: number, blue: number): Colour => (red << 16) | (green << 8) | blue;

export const channels = (colour: Colour) => [colour >> 16, (colour >> 8) & 255, colour & 255] as const;

export function mix(from: Colour, to: Colour, share: number): Colour {
  const part = (shift: number) => Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share);
  return rgb(part(16), part(8), part(0));
}

/** From 0 (black) to 1 (white). */
export function lightness(colour: Colour): number {
  const [red, green, blue] = channels(colour);
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

export const css = (colour: Colour, alpha = 1) => `rgb(${channels(colour).join(" ")} / ${alpha})`;

/** Shadows lean to plum and highlights to cream, never to black and white. */
export const darker = (colour: Colour, share = 0.25) => mix(colour, 0x2a1838, share);
export const lighter = (colour: Colour, share = 0.25) => mix(colour, 0xfff4d0, share);

export const INK = 0x2b2133;
export const CREAM = 0xf8ecd0;
export const SNOW = 0xf4f8ff;
export const BARK = 0x6b4232;
export const WOOD = 0xa86b40;
export const PLANK = 0xd09a5c;
export const STRAW = 0xe6c264;
export const LEAF = 0x5b9448;
export const PINE = 0x2c6a58;
export const STONE = 0x9893a0;
export const IRON = 0x4d4a5e;
export const BRASS = 0xe3a93c;
export const RED = 0xd2453a;
export const ORANGE = 0xee8434;
export const TEAL = 0x3c9a9c;
export const BLUE = 0x4f7fd0;
export const ICE = 0xa9e4f5;
export const PLUM = 0x7d4a8e;
export const PINK = 0xf08fa6;
export const SOOT = 0x352d38;
export const GOLD = 0xf7c832;
export const STEEL = 0xb8c2cf;
export const WATER = 0x4a9cc8;
export const SOIL = 0x54362c;
export const MOON = 0xbcd4d0;
export const SHADOW = 0x46284e;
