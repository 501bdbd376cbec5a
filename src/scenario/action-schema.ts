import * as z from "zod";
import type { Action } from "../play/action.js";
import { position } from "./read/field-schemas.js";

const thing = z.int().min(0).describe("An entity's number.");
const slot = z.int().min(0).describe("A place in the player's inventory.");

const action = <Type extends Action["type"], Shape extends z.ZodRawShape>(type: Type, shape: Shape) =>
  z.strictObject({ type: z.literal(type), ...shape });

/** Accepts exactly an `Action`: no other keys, and only finite numbers within the limits. */
export const actionSchema: z.ZodType<Action> = z.discriminatedUnion("type", [
  action("walk", { direction: position }),
  action("walkTo", { to: position }),
  action("pickUp", { thing }),
  action("drop", { slot }),
  action("eat", { slot }),
  action("equip", { slot }),
  action("unequip", { thing }),
  action("sew", { thing, slot }),
  action("store", { thing, slot }),
  action("addFuel", { thing, slot }),
  action("cook", { thing, slot }),
  action("offer", { thing, slot }),
  action("deploy", { slot, to: position }),
  action("pack", { thing }),
  action("switch", { thing }),
]);
