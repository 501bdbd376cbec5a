/** What is left of a name without its letter case, spaces and joining marks. */
export function foldName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_\-'’.\p{Cf}]/gu, "");
}

/** Finds a name however it is typed: `Sample every` and `sample_every` are both `sampleEvery`. */
export class Spellings {
  readonly names: ReadonlySet<string>;
  #byFolded: ReadonlyMap<string, string> | undefined;

  /** Of names that fold alike, the first is the one found, unless another is typed exactly. */
  constructor(names: Iterable<string>) {
    this.names = new Set(names);
  }

  find(typed: string): string | undefined {
    if (this.names.has(typed)) return typed;
    this.#byFolded ??= new Map([...this.names].reverse().map((name) => [foldName(name), name]));
    return this.#byFolded.get(foldName(typed));
  }
}
