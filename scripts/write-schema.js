import { writeFileSync } from "node:fs";
import { scenarioJsonSchema } from "../dist/scenario/read/json-schema.js";

const file = new URL("../schema/scenario.schema.json", import.meta.url);
writeFileSync(file, `${JSON.stringify(scenarioJsonSchema(), null, 2)}\n`);
