import * as z from "zod";
import { placeablePrefabs } from "../../catalog/names.js";
import { notations } from "./field-schemas.js";
import { scenarioSchema } from "./scenario-schema.js";

/** The JSON Schema that editors use to complete and check a scenario. It knows only the proper spelling of keys. */
export function scenarioJsonSchema(): object {
  const schema = z.toJSONSchema(scenarioSchema, {
    io: "input",
    target: "draft-7",
    override({ zodSchema, jsonSchema }) {
      const notation = notations.get(zodSchema)?.notation;
      if (notation === "time") Object.assign(jsonSchema, { type: ["number", "string"], pattern: "^\\s*[0-9.]" });
      if (notation === "prefab") jsonSchema.allOf = [{ $ref: "#/definitions/prefab" }];
    },
  });
  // Editors offer the examples as completions; any other name may be a user's own prefab.
  const prefab = { type: "string", examples: placeablePrefabs() };
  return { title: "Emberwatch scenario", ...schema, definitions: { ...(schema.definitions as object), prefab } };
}
