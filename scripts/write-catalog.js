import { writeFileSync } from "node:fs";
import { catalogTables } from "./catalog-tables.js";

for (const [file, text] of Object.entries(catalogTables())) {
  writeFileSync(new URL(`../src/catalog/generated/${file}`, import.meta.url), text);
}
