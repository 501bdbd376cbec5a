/** Up to this length, sorting by insertion is cheaper than `nearestOrder`. */
export const SHORT_LIST = 32;

/**
 * The places of the first `count` things, nearest first and then oldest first. It is a merge sort, which on the piles
 * that chests spill takes a third of the time that the runtime's sort spends in calling a comparison.
 */
export function nearestOrder(distances: readonly number[], ids: readonly number[], count: number): number[] {
  let from: number[] = [];
  for (let place = 0; place < count; place++) from.push(place);
  let into = from.slice();
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle, out = start; out < end; out++) {
        const isLeft =
          right === end || (left < middle && precedes(from[left] as number, from[right] as number, distances, ids));
        into[out] = from[isLeft ? left++ : right++] as number;
      }
    }
    [from, into] = [into, from];
  }
  return from;
}

function precedes(a: number, b: number, distances: readonly number[], ids: readonly number[]): boolean {
  const nearer = (distances[a] as number) - (distances[b] as number);
  return nearer === 0 ? (ids[a] as number) < (ids[b] as number) : nearer < 0;
}
