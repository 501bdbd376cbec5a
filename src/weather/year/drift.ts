// The game adds to its clocks in single precision on every tick, and its saves show the rounding. Between two powers of
// two that rounding is the same on each tick, so a long run of additions can be made in a few strides.

const EXPONENT_BITS = 0x7f800000;
/** Fewer ticks than this are quicker one by one. */
const FEW_TICKS = 8;
const single = new Float32Array(1);
const bits = new Int32Array(single.buffer);

function powerOfTwoBelow(value: number): number {
  single[0] = value;
  bits[0] = (bits[0] as number) & EXPONENT_BITS;
  return single[0];
}

/** What `value = Math.fround(value + step)` comes to after some ticks. It must not fall below 0 on the way. */
export function drifted(start: number, step: number, ticks: number): number {
  let value = start;
  for (let left = ticks; left > 0; ) {
    const before = value;
    value = Math.fround(value + step);
    if (--left < FEW_TICKS) continue;
    if (value === before) break;
    const low = powerOfTwoBelow(value);
    // A tie rounds to an even digit, so only the second step among these digits is like all that follow.
    if (before < low || before >= 2 * low) continue;
    const stride = Math.fround(value + step) - value;
    const room = stride > 0 ? 2 * low - value : value - low;
    const strides = stride === 0 ? 0 : Math.min(left, Math.floor(room / Math.abs(stride)) - 2);
    if (strides <= 0) continue;
    value += strides * stride;
    left -= strides;
  }
  return value;
}

/** For how many ticks, at least, something that drifts by `step` stays short of a `distance`. Rounding at most doubles a step. */
export function ticksWithin(distance: number, step: number): number {
  return distance > 0 ? Math.max(0, Math.floor(distance / (2 * step)) - 1) : 0;
}
