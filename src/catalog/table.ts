/** A generated table has a line for each distinct value: the value, and the prefabs that have it, between spaces. */
export function byPrefab<Value>(table: unknown): ReadonlyMap<string, Value> {
  const values = new Map<string, Value>();
  for (const line of table as [value: Value, prefabs: string][]) {
    for (const prefab of line[1].split(" ")) values.set(prefab, line[0]);
  }
  return values;
}
