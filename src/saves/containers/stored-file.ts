/** A file in a zip or a folder. */
export interface StoredFile {
  /** Relative to the zip or the folder, with "/" between its parts. */
  readonly path: string;
  /** In milliseconds. */
  readonly modified: number;
  /** Throws a `SaveError` if the file cannot be had. In a page's worker, `FileReaderSync` can serve. */
  read(): Uint8Array;
}
