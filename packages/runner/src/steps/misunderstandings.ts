/** In virtual time every element is built in, so a message that cannot be sent, or is never expected, shows a bug. */
import type { TraceEvent } from "@vgcs/protocol";
import type { Failure } from "@vgcs/testbed";
import type { Performer } from "./performer";

export function misunderstanding(
  { recent, topology }: Performer,
  drop: TraceEvent,
): Pick<Failure, "kind" | "summary" | "element" | "messages"> | undefined {
  const element = String(drop.element);
  const role = topology.elements.get(element)?.role;
  // A radio frame may outlive its channel, or be sent in clear on purpose.
  const isUnexpected = drop.reason === "unexpected" && role !== "bss" && role !== "fleet";
  if (!isUnexpected && drop.reason !== "unsendable") return undefined;
  const why = typeof drop.why === "string" ? `: ${drop.why}` : "";
  const deed = isUnexpected ? "got a message that it never expects" : `made a message that cannot be encoded${why}`;
  const messages = recent.last((line) => line.to === element);
  return { kind: "dropped", summary: `${element} ${deed}`, element, messages };
}
