/** A stack inside something, as plain data. It is out of the world until it spills. */
export interface Held {
  readonly prefab: string;
  /** How many; 1 if left out. */
  readonly stack?: number;
  /** What a bundle or a backpack has in it in turn. */
  readonly holds?: readonly Held[];
}
