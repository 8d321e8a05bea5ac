/** No built-in element may hold state or timers for a call that has ended. */
import type { Reference } from "@vgcs/protocol";
import type { ElementStatus, Mismatch } from "@vgcs/testbed";
import type { Performer } from "./performer";
import { isForeign, registerSubject } from "./targets";

/** The anchor has the last word. Where it is foreign, its GCR speaks for it. */
async function hasEnded(performer: Performer, statuses: ElementStatus[], reference: Reference): Promise<boolean> {
  const { testbed, topology } = performer;
  const call = topology.references.get(reference);
  if (!call) return true;
  const [anchor, register] = [{ element: call.anchor, subject: reference }, registerSubject(call)];
  await performer.watch([anchor, register]);
  if (!isForeign(topology, call.anchor)) return testbed.view(anchor)?.kind !== "anchor";
  const mark = testbed.view(register);
  const isInformed = statuses.some(({ element, links }) => element === register.element && links.includes(call.anchor));
  return isInformed && mark?.kind === "register" && mark.status === "none";
}

async function snapshot(performer: Performer): Promise<(Mismatch & { call: Reference })[]> {
  const statuses = await performer.testbed.status();
  const held = statuses.flatMap(({ element, holdings }) => holdings.map((holding) => ({ element, ...holding })));
  const ended = new Set<Reference>();
  for (const call of new Set(held.map((holding) => holding.call))) {
    if (await hasEnded(performer, statuses, call)) ended.add(call);
  }
  return held
    .filter(({ call }) => ended.has(call))
    .map(({ element, call, what }) => ({
      who: element,
      call,
      expected: `nothing of ${performer.topology.references.get(call)?.name ?? call}`,
      seen: what,
    }));
}

/** A call may be ending by a timer just as elements are asked, so only what outlasts another lull is left over. */
export async function findLeftovers(performer: Performer): Promise<(Mismatch & { call: Reference })[]> {
  const first = await snapshot(performer);
  if (first.length === 0) return [];
  await performer.settling.wait();
  const second = await snapshot(performer);
  return second.filter(({ who, call }) => first.some((other) => other.who === who && other.call === call));
}
