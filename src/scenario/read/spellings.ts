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
  readonly #byFolded = new Map<string, string>();

  /** Of names that fold alike, the first is the one found, unless another is typed exactly. */
  constructor(names: Iterable<string>) {
    this.names = new Set(names);
    for (const name of [...this.names].reverse()) this.#byFolded.set(foldName(name), name);
  }

  find(typed: string): string | undefined {
    return this.names.has(typed) ? typed : this.#byFolded.get(foldName(typed));
  }
}
