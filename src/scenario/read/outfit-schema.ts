import * as z from "zod";
import { LIMITS } from "../limits.js";
import { name, nonNegative, prefab, time } from "./field-schemas.js";

const item = z.strictObject({
  prefab,
  id: name.optional().describe("What steps and readings call the item."),
  fuel: time.optional().describe("What it starts with, at most what it holds."),
});

const belongings = z
  .array(z.union([prefab, item]))
  .max(LIMITS.shortList)
  .optional();

export const outfitShape = {
  wears: belongings.describe("What a player has on: at most one item for each of head, body and hands."),
  carries: belongings.describe("What a player has in its pockets."),
  beard: nonNegative.optional().describe("Its insulation. Wilson's three are 15, 45 and 135."),
  getsWet: z.boolean().optional().describe("Whether a player gets wet in the rain."),
  wetness: z.number().min(0).max(100).optional().describe("A player's at the start. It needs getsWet."),
  usesShade: z.boolean().optional().describe("Whether a player takes the shade of trees."),
};
