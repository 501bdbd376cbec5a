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

/** The chance that a beta(a, b) draw is at most x, summed as a hypergeometric series on its faster side. */
function betaBelow(x: number, a: number, b: number): number {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  if (x > (a + 1) / (a + b + 2)) return 1 - betaBelow(1 - x, b, a);
  let sum = 1;
  for (let n = 0, term = 1; n < MOST_TERMS && term > sum * PRECISION; n++) {
    term *= ((a + b + n) / (a + 1 + n)) * x;
    sum += term;
  }
  return (Math.exp(a * Math.log(x) + b * Math.log1p(-x) + logGamma(a + b) - logGamma(a) - logGamma(b)) * sum) / a;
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
