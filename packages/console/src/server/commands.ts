/** What a page may ask for. */
import * as z from "zod/mini";

const name = z.string().check(z.maxLength(256));
const count = z.int().check(z.minimum(0));

const command = z.discriminatedUnion("type", [
  /** The page has taken an update in. */
  z.object({ type: z.literal("ack") }),
  /** What the page shows. Updates begin with the first of these. */
  z.object({
    type: z.literal("look"),
    query: name,
    chosen: z.optional(name),
    inspected: z.optional(name),
    listen: z.boolean(),
    cursor: z.optional(count),
  }),
  /** An action, as a scenario file would hold it. */
  z.object({ type: z.literal("act"), id: count, step: z.record(name, z.unknown()) }),
  /** The talk key. With `latch` it stays down when the page goes. */
  z.object({
    type: z.literal("talk"),
    id: count,
    by: name,
    on: z.boolean(),
    latch: z.optional(z.boolean()),
    priority: z.optional(z.enum(["normal", "privileged", "emergency"])),
  }),
  z.object({ type: z.literal("save"), id: count }),
]);

export type Command = z.infer<typeof command>;
export type Look = Extract<Command, { type: "look" }>;

export function readCommand(text: string): Command | undefined {
  try {
    return command.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
