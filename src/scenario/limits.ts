/** What a scenario may ask for. Anything more is refused before time or memory is spent on it. */
export const LIMITS = {
  /** Of a file, or of a share link once inflated. */
  bytes: 16 * 1024 * 1024,
  /** Lists and mappings inside one another. */
  nesting: 32,
  /** In a file, with its YAML aliases expanded. */
  values: 2_000_000,
  /** Of `entities`, `timeline` or `ground`. */
  entries: 200_000,
  /** Placed, spawned or used as fuel, with grids counted in full. */
  things: 1_000_000,
  /** In seconds: 10,000 game days. */
  duration: 4_800_000,
  /** Samples × columns, where the columns are the tick and each watched reading. */
  sampledValues: 20_000_000,
  /** The same, for a run that is told to go on past the scenario's duration. */
  sampledValuesPastTheEnd: 250_000_000,
  /** Burnable things within reach of one fire. Each heats all the others, so that the work grows with their square. */
  crowd: 4_000,
  /** Of `watch`. */
  readings: 10_000,
  /** Either way from the origin. */
  coordinate: 100_000,
  /** Of fuel items or hammer blows in one step. */
  count: 10_000,
  /** Of any other time or amount, either way from 0. */
  magnitude: 1e9,
  /** Of one thing's `holds`. */
  slots: 10_000,
  /** Of any other list, such as one thing's `tags`. */
  shortList: 1_000,
  /** Characters in an id or a tag. */
  nameLength: 200,
  /** Characters in `name` or `description`. */
  textLength: 100_000,
  /** Listed for one file. */
  faults: 100,
} as const;
