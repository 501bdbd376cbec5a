/** The two quantile functions that the intervals need, both by way of the incomplete beta function. */

const PRECISION = 1e-13;
const MOST_TERMS = 10_000;
const BISECTIONS = 60;

/** Stirling's series, after shifting the argument up to where it is accurate. */
function logGamma(x: number): number {
  if (x < 15) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5);
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series;
}

/** The incomplete beta function's continued fraction, evaluated from the front by Lentz's method. */
function betaFraction(x: number, a: number, b: number): number {
  let [value, forward, backward] = [1, 1, 0];
  for (let term = 1; term < MOST_TERMS; term++) {
    const m = Math.floor(term / 2);
    const numerator = term % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m);
    const coefficient = (numerator * x) / ((a + term - 1) * (a + term));
    backward = 1 / (1 + coefficient * backward || Number.EPSILON);
    forward = 1 + coefficient / forward || Number.EPSILON;
    value *= forward * backward;
    if (term % 2 === 1 && Math.abs(forward * backward - 1) < PRECISION) break;
  }
  return 1 / value;
}

/** The chance that a beta(a, b) draw is at most x. The fraction converges fast below the mean, so mirror the rest. */
function betaBelow(x: number, a: number, b: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  const scale = Math.exp(a * Math.log(x) + b * Math.log1p(-x) + logGamma(a + b) - logGamma(a) - logGamma(b));
  return x < (a + 1) / (a + b + 2) ? (scale * betaFraction(x, a, b)) / a : 1 - (scale * betaFraction(1 - x, b, a)) / b;
}

export function betaQuantile(chance: number, a: number, b: number): number {
  let [low, high] = [0, 1];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    if (betaBelow(middle, a, b) < chance) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The t such that a share `coverage` of Student's distribution lies within ±t. */
export function studentBound(coverage: number, degreesOfFreedom: number): number {
  const x = betaQuantile(coverage, 0.5, degreesOfFreedom / 2);
  return Math.sqrt((degreesOfFreedom * x) / (1 - x));
}
