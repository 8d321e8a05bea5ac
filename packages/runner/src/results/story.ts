/** A run retold in a few lines: who did what, what came of it, and which way it went. All of it is read from the trace. */
import { SMS_GMSC, type Step, type StepAction, type Topology } from "@vgcs/inputs";
import { dialledReference, isPeriodic, isTraceMessage, type TraceMessage, turnOf } from "@vgcs/protocol";
import { durationText } from "@vgcs/report";
import type { Observer } from "@vgcs/testbed";

export interface Episode {
  text: string;
  /** The elements that it passed through. Those that it reached side by side stand together. */
  route: string[][];
}

type Hop = (line: TraceMessage) => boolean;
type ActionOf<Verb> = StepAction & { verb: Verb };

const MOST_MESSAGES = 200_000;

const named =
  (message: string, flag?: string): Hop =>
  (line) =>
    line.message === message && (flag === undefined || line.fields[flag] !== undefined);

const toAnchor = (flag: string): Hop => named("PROCESS_GROUP_CALL_SIGNALLING", flag);

const listed = (names: readonly string[]): string => new Intl.ListFormat("en-GB").format(names);
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
/** `notSubscribed` as `not subscribed`. */
const spoken = (cause: unknown): string => String(cause ?? "no cause").replace(/[A-Z]/g, (c) => ` ${c.toLowerCase()}`);

function route(lines: readonly TraceMessage[], start: string, ...hops: Hop[]): string[][] {
  const stages = [[start]];
  for (const hop of hops) {
    const next = lines.filter((line) => stages.at(-1)?.includes(line.from) && hop(line)).map(({ to }) => to);
    if (next.length > 0) stages.push([...new Set(next)]);
  }
  return stages.length > 1 ? stages : [];
}

export class Story {
  private readonly messages: TraceMessage[] = [];
  /** Where in `messages` each step begins. */
  private readonly starts: number[] = [];
  private readonly recipients = new Map<string, number>();

  readonly observer: Observer = {
    trace: (line) => {
      if (!isTraceMessage(line)) {
        if (line.event === "step") this.starts.push(this.messages.length);
      } else if (!isPeriodic(line) && this.messages.length < MOST_MESSAGES) {
        this.messages.push(line);
      }
    },
    signal: (_t, _element, signal) => {
      if (signal.kind !== "delivered") return;
      this.recipients.set(signal.text, (this.recipients.get(signal.text) ?? 0) + signal.recipients);
    },
  };

  constructor(
    private readonly topology: Topology,
    private readonly steps: readonly Step[],
  ) {}

  tell(): Episode[] {
    return this.steps.slice(0, this.starts.length).flatMap((step, index) => {
      if (step.kind !== "act") return [];
      const presses = step.actions.filter((action) => action.verb === "press");
      const releases = step.actions.filter((action): action is ActionOf<"release"> => action.verb === "release");
      const others = step.actions.filter(({ verb }) => verb !== "press" && verb !== "release");
      const told = others.map((action) => this.episode(action, index));
      if (told.includes(undefined)) return [{ text: step.text, route: [] }];
      return [this.releases(releases, index), this.presses(presses, index), ...told].flatMap((one) => one ?? []);
    });
  }

  /** The messages from this step on, up to the next step that has an action which `ends` the episode. */
  private after(index: number, ends: (action: StepAction) => boolean): TraceMessage[] {
    const next = this.steps.findIndex((step, at) => at > index && step.kind === "act" && step.actions.some(ends));
    return this.messages.slice(this.starts[index], this.starts[next]);
  }

  private untilNext(index: number, ...verbs: string[]): (by: string) => TraceMessage[] {
    return (by) => this.after(index, (action) => "by" in action && action.by === by && verbs.includes(action.verb));
  }

  private episode(action: StepAction, index: number): Episode | undefined {
    if (action.verb === "call") return this.call(action, this.untilNext(index, "call")(action.by));
    if (action.verb === "end") return this.end(action.by, this.untilNext(index, "end", "call")(action.by));
    if (action.verb !== "sms") return undefined;
    const lines = this.after(index, ({ verb }) => verb === "sms");
    return this.sms(action, lines);
  }

  private call({ by, group }: ActionOf<"call">, lines: TraceMessage[]): Episode {
    const isSetUp: Hop = ({ message }) => message === "SETUP" || message === "IMMEDIATE_SETUP";
    const first = lines.find((line) => line.from === by);
    const answer = lines.find(({ to, message }) => to === by && (message === "CONNECT" || message === "TERMINATION"));
    if (!first || answer?.message !== "CONNECT") {
      const outcome = answer ? `is refused: ${spoken(answer.fields.cause)}` : "is not connected";
      return { text: `${by} calls group ${group} and ${outcome}`, route: [] };
    }
    const setUp = lines.slice(0, lines.indexOf(answer)).filter((line) => isSetUp(line) || line.call === answer.call);
    const cells = new Set(setUp.filter(named("VGCS_ASSIGNMENT_RESULT")).map(({ fields }) => fields.cell));
    const isCallerLink: Hop = ({ message, fields }) => message === "IAM" && fields.use === "callerLink";
    const name = this.topology.references.get(answer.call ?? "")?.name ?? `group ${group}`;
    return {
      text: `${by} calls ${name}: ${counted(cells.size, "cell")} up in ${durationText(answer.t - first.t)}`,
      route: route(setUp, first.to, isSetUp, isCallerLink, named("PREPARE_GROUP_CALL")),
    };
  }

  private presses(presses: ActionOf<"press">[], index: number): Episode | undefined {
    const [only] = presses;
    if (!only) return undefined;
    const after = this.untilNext(index, "press");
    const winners = presses.flatMap(({ by }) => {
      const lines = after(by);
      const claim = lines.find(({ from, message }) => from === by && message === "TALKER_INDICATION");
      const turn = claim ? lines.filter((line) => turnOf(line) === turnOf(claim)) : [];
      const won = turn.find(named("TALKER_INDICATION")) === claim && turn.some(named("UPLINK_REQUEST_ACKNOWLEDGE"));
      if (!claim || !won) return [];
      return { by, route: route(turn, claim.to, named("UPLINK_REQUEST"), toAnchor("uplinkRequest")) };
    });
    const way = winners.at(-1)?.route ?? [];
    if (presses.length === 1) {
      const manner = only.priority && only.priority !== "normal" ? ` as ${only.priority}` : "";
      return { text: `${only.by} presses${manner} and ${winners[0] ? "gets the uplink" : "is denied"}`, route: way };
    }
    const winner = winners.map(({ by }) => by).join(", then ") || "nobody";
    return { text: `${presses.length} press at once, and ${winner} gets the uplink`, route: way };
  }

  private releases(releases: ActionOf<"release">[], index: number): Episode | undefined {
    const after = this.untilNext(index, "press", "release", "call");
    const done = releases.flatMap(({ by }) => {
      const lines = after(by);
      const release = lines.find(({ from, message }) => from === by && message === "UPLINK_RELEASE");
      if (!release) return [];
      const turn = lines.filter((line) => turnOf(line) === turnOf(release));
      const way = route(turn, release.to, named("UPLINK_RELEASE_INDICATION"), toAnchor("uplinkReleaseIndication"));
      return { by, way };
    });
    const who = listed(done.map(({ by }) => by));
    return done[0] && { text: `${who} ${done[1] ? "release" : "releases"} the uplink`, route: done[0].way };
  }

  private end(by: string, lines: TraceMessage[]): Episode {
    const request = lines.find(({ from, message }) => from === by && message === "TERMINATION_REQUEST");
    const refusal = lines.find(({ to, message }) => to === by && message === "TERMINATION_REJECT");
    const own = lines.filter(({ call }) => call === request?.call);
    if (!request || refusal || !own.some(named("VGCS_TERMIN"))) {
      return { text: `${by} may not end the call${refusal ? `: ${spoken(refusal.fields.cause)}` : ""}`, route: [] };
    }
    const hops = [named("TERMINATION_REQUEST"), toAnchor("releaseGroupCall"), named("SEND_GROUP_CALL_END_SIGNAL_ACK")];
    return { text: `${by} ends the call`, route: route(own, request.to, ...hops) };
  }

  private sms({ by, to, text }: ActionOf<"sms">, lines: TraceMessage[]): Episode {
    const { network, references, subscribers } = this.topology;
    const call = references.get(dialledReference(network, to, (reference) => references.has(reference)) ?? "");
    const count = this.recipients.get(text) ?? 0;
    const manner = call && count > 0 && !lines.some(named("VGCS_SMS")) ? ", one by one" : "";
    const onward = named("FORWARD_GROUP_CALL_SIGNALLING", "shortMessage");
    // Dispatchers get their copies straight from the service centre, which is no part of the way into the cells.
    const toGateway: Hop = (line) => line.message === "MESSAGE_TRANSFER" && line.to === SMS_GMSC;
    return {
      text: `${by} texts ${(call ?? subscribers.withNumber(to))?.name ?? to} "${text}": ${count} get it${manner}`,
      route: route(lines, "smsc", toGateway, named("MT_FORWARD_SM_FOR_VGCS_REQ"), onward),
    };
  }
}
