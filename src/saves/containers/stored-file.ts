/** A file in a zip or a folder. Its path is relative and uses "/". */
export interface StoredFile {
  readonly path: string;
  /** In milliseconds. */
  readonly modified: number;
  read(): Uint8Array;
}
