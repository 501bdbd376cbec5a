/** The game's noise is Ken Perlin's improved noise along one axis: a slope of −1, 0 or 1 at each whole number. */
export type Slopes = Readonly<Float64Array>;

/** No noise is farther from 0 than this. */
export const NOISE_HEIGHT = 0.5;
/** No noise is steeper than this. */
export const NOISE_STEEPNESS = 3;

const slopesOf = (...signs: string[]): Slopes => Float64Array.from(signs.join(""), (sign) => "-0+".indexOf(sign) - 1);

export const TEMPERATURE_SLOPES = slopesOf(
  "+-0+0+0+0+--0-+-+--0-+000--+0-0+00++++-0+++-++--+---0--+00-0-+-0",
  "0+-0+0+-0+++---0+-00+0+00+-0+0+++-0+0--+++-+-00++0-0-+--0-0-0++-",
  "0-0-0-0-+0----+-++00-0-+++---0+0--+0000-00+0+0+--0+-0000000-0000",
  "00-+0--00--+--+++000+0+-+-0-0++000+++0+0000-+0+-0+---0++-0+0+-00",
);

export const RAIN_SLOPES = slopesOf(
  "0+-0--+0+0+0-0+--0-++0-0--++-+-+-+0+-0+++0----+-0-+--+-+--+++-0-",
  "-++-0-+00-+-+-0+-++++0+-0+00+0---0000-+--+0-+0++--0+0+0-0-+-0+0-",
  "+++++-+---00000-0-0-++-0000+0+++-+0+0----++00+-+---+-0-------0+0",
  "+0-++++0+0+-++++---++++0-+-+-0-0+++---+-+-+++-0-+0---00--+-++++-",
);

export function noiseAt(slopes: Slopes, place: number): number {
  const whole = Math.floor(place);
  const t = place - whole;
  const before = (slopes[whole & 255] as number) * t;
  const after = (slopes[(whole + 1) & 255] as number) * (t - 1);
  return before + (after - before) * t * t * t * (t * (6 * t - 15) + 10);
}
