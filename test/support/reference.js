import { readdirSync, readFileSync } from "node:fs";

const folderOf = (kind) => new URL(`../reference/${kind}/`, import.meta.url);
const read = (kind, file) => readFileSync(new URL(file, folderOf(kind)), "utf8");

/** The measurements of the game in one folder: each file's text, and what was expected of it if that is apart. */
export function referenceCases(kind) {
  const files = readdirSync(folderOf(kind));
  return files
    .filter((file) => file.endsWith(".json") && !file.endsWith(".expected.json"))
    .map((file) => {
      const name = file.replace(".json", "");
      const answer = `${name}.expected.json`;
      return {
        name,
        text: read(kind, file),
        expected: files.includes(answer) ? JSON.parse(read(kind, answer)) : undefined,
      };
    });
}
