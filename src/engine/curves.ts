// Sines and powers made of `+ − × ÷` alone, so that every machine gets the same bits. Each is right to within 1e-9.

/** Taylor's series, for an angle within a quarter turn of 0. */
function sine(angle: number): number {
  const u = angle * angle;
  const uu = u * u;
  const high = 1 / 362880 - u * (1 / 39916800) + uu * (1 / 6227020800 - u * (1 / 1307674368000));
  return angle * (1 - u * (1 / 6) + uu * (1 / 120 - u * (1 / 5040) + uu * high));
}

/** sin(π·x), for x from 0 to 1. */
export function arch(x: number): number {
  return sine(Math.PI * (x > 0.5 ? 1 - x : x));
}

/** 1 − cos(x·π/2), for x from 0 to 1. */
export function easeIn(x: number): number {
  const half = sine(x * (Math.PI / 4));
  return 2 * half * half;
}

/** The sine of an angle that is given in turns, from 0 to 1. */
export function sineOfTurns(turns: number): number {
  return turns > 0.5 ? -arch(2 * turns - 1) : arch(2 * turns);
}

export function cosineOfTurns(turns: number): number {
  return 1 - 2 * arch(turns) * arch(turns);
}

/** 2 to the power of −x, for x from 0 to 30. */
export function halved(x: number): number {
  const whole = Math.round(x);
  const y = (whole - x) * Math.LN2;
  const yy = y * y;
  const high = 1 / 24 + y * (1 / 120) + yy * (1 / 720 + y * (1 / 5040) + yy * (1 / 40320));
  return (1 + y + yy * (1 / 2 + y * (1 / 6) + yy * high)) / (1 << whole);
}
