import * as z from "zod";
import { isRecord } from "../engine/records.js";
import { actionSchema } from "../scenario/action-schema.js";
import { COOP_LIMITS } from "./limits.js";
import { type Intent, type JoinRequest, PROTOCOL_VERSION, Refusal, SECRET_PATTERN } from "./protocol.js";

export const intentSchema: z.ZodType<Intent> = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("act"), serial: z.int().min(1), action: actionSchema }),
  z.strictObject({ type: z.enum(["start", "pause", "resume"]) }),
  z.strictObject({ type: z.literal("choose"), round: z.int().min(0) }),
]);

const joinSchema = z.strictObject({
  protocol: z.literal(PROTOCOL_VERSION),
  key: z.string().regex(SECRET_PATTERN),
  name: z.string().transform(tidyName),
});

/** One short line, with nothing in it that could steer a terminal or turn the text around it. */
function tidyName(name: string): string {
  const visible = name.replace(/\s+/g, " ").replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "");
  return [...visible.trim()].slice(0, COOP_LIMITS.nameLength).join("").trim();
}

export function readJoinRequest(body: unknown): JoinRequest {
  if (isRecord(body) && typeof body.protocol === "number" && body.protocol !== PROTOCOL_VERSION) {
    throw new Refusal(400, "This page and the server are different versions of Emberwatch. Reload the page.");
  }
  const { data } = joinSchema.safeParse(body);
  if (!data) throw new Refusal(400, 'The request must be JSON with a "protocol", a "key" and a "name".');
  return data;
}
