/** Views in the user's terms: calls and terminals by name. */
import type { DispatcherView, SubscriberView } from "@vgcs/element";
import type { Expected, Topology } from "@vgcs/inputs";
import type { Msisdn, Reference } from "@vgcs/protocol";
import type { Subject } from "@vgcs/testbed";
import type { StepContext } from "./context";
import { channelSubjects, isForeign, known, registerSubject, terminalSubject } from "./targets";

export type Named<View> = Omit<View, "tones"> & { hears: readonly string[] };

export interface CallView {
  kind: "call";
  /** Absent while the anchor's GCR is down. */
  status?: "ongoing" | "none";
  cells: readonly string[];
}

export type ViewOfOneKind = Named<SubscriberView> | Named<DispatcherView> | CallView;

type FieldOf<View> = View extends unknown ? keyof View : never;

type WithOtherFields<View, Field extends PropertyKey> = View extends unknown
  ? View & Partial<Record<Exclude<Field, keyof View>, undefined>>
  : never;

/** The fields of a subscriber, dispatcher or group call, as `kind` tells. A field of another kind is `undefined`. */
export type NamedView = WithOtherFields<ViewOfOneKind, FieldOf<ViewOfOneKind>>;

/** The subjects to watch before calling `see`. */
export function subjectsOf(topology: Topology, name: string): Subject[] {
  const call = topology.groupCalls.get(name);
  return call ? [registerSubject(call), ...channelSubjects(topology, call)] : [terminalSubject(topology, name)];
}

export function kindOf(topology: Topology, name: string): Expected["kind"] | undefined {
  if (topology.groupCalls.has(name)) return "call";
  if (topology.dispatchers.has(name)) return "dispatcher";
  return topology.subscribers.has(name) ? "subscriber" : undefined;
}

function ownerOf(topology: Topology, number: Msisdn): string {
  const dispatcher = [...topology.dispatchers.values()].find((candidate) => candidate.number === number);
  return (dispatcher ?? topology.subscribers.withNumber(number))?.name ?? number;
}

function callReader({ testbed, topology, wire }: StepContext, name: string): () => CallView {
  const call = known(topology.groupCalls.get(name), name);
  const [register, channels] = [registerSubject(call), channelSubjects(topology, call)];
  return () => {
    const mark = isForeign(topology, register.element) ? undefined : testbed.view(register);
    const views = channels.map((subject) => testbed.view(subject));
    return {
      kind: "call",
      status: mark?.kind === "register" ? mark.status : wire.status(register.element, call.reference),
      cells: [...views.flatMap((view) => (view?.kind === "channels" ? view.cells : [])), ...wire.cells(call.reference)],
    };
  };
}

/** Returns a function that reads what is seen of a terminal or call now. A terminal whose element is down gives nothing. */
export function viewReader(context: StepContext, name: string): () => NamedView | undefined {
  const { testbed, topology, voices } = context;
  if (topology.groupCalls.has(name)) return callReader(context, name);
  const subject = terminalSubject(topology, name);
  const callName = (reference: Reference) => topology.references.get(reference)?.name ?? reference;
  return () => {
    const view = testbed.view(subject);
    if (view?.kind !== "subscriber" && view?.kind !== "dispatcher") return undefined;
    const { tones, ...rest } = view;
    const named = {
      call: view.call && callName(view.call),
      hears: voices.speakersOf(tones),
      acknowledgedBy: view.acknowledgedBy.map((number) => ownerOf(topology, number)),
    };
    return rest.kind === "subscriber"
      ? { ...rest, ...named, notified: rest.notified.map(callName) }
      : { ...rest, ...named, waiting: rest.waiting.map(callName), held: rest.held.map(callName) };
  };
}
