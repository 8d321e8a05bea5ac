/** Where the correlator cannot tell a turn or an instance, the rules are given its best guess, and may claim nothing from it. */
import type { Millis, TraceHeader } from "@vgcs/protocol";
import type { RuleName } from "./catalogue";
import { entry, type Line } from "./fields";
import type { Unknown } from "./intake";
import { signalIn } from "./model/signals";

/** These hold however the turns are read, provided that each answer is taken for that of some open request. */
const NEED_NO_TURN: ReadonlySet<RuleName> = new Set<RuleName>([
  "uplink-answered",
  "uplink-answered-once",
  "answered-once",
  "group-key-needed",
  "one-channel",
  "frame-placed",
  "one-call",
  "area-covered",
  "call-has-cell",
  "cell-notifies",
  "group-message-once",
  "message-accounted",
  "message-addressee",
]);

/** A wrong guess at one of these misleads only about that message itself. */
const LEADS_NOWHERE = /^(UPLINK_BUSY|(VGCS_)?ADDITIONAL_INFO|NOTIFICATION_)/;

/** A doubt that ended so long ago has no bearing on the next. */
const APART: Millis = 120_000;

interface Doubt {
  from: Millis;
  /** The time of the latest guess. */
  latest: Millis;
  /** When the anchor next changed the uplink, which ends all that rested on the guess. */
  until: Millis;
}

export class Doubts {
  /** How many messages have had an unknown instance, and how many others an unknown turn. */
  readonly counts: Record<Unknown, number> = { instance: 0, turn: 0 };
  private readonly guesses = new WeakSet<Line>();
  private readonly byCall: Record<Unknown, Map<string | undefined, Doubt>> = { instance: new Map(), turn: new Map() };
  private isEmpty = true;
  private line?: Line;

  constructor(
    private readonly header: TraceHeader,
    private readonly slack: Millis,
  ) {}

  /** Comes before the rules see the line. */
  note(line: Line | undefined, unknown?: Unknown): void {
    this.line = line;
    if (!line || (this.isEmpty && !unknown)) return;
    const { t, call } = line;
    const anchor = entry(this.header.calls, call)?.anchor;
    if (unknown) {
      this.isEmpty = false;
      this.counts[unknown]++;
      this.guesses.add(line);
      if (LEADS_NOWHERE.test(line.message) || (line.fields.additionalInfo !== undefined && !signalIn(line))) return;
      // A message that names no call may be about any.
      for (const each of anchor === undefined ? this.callsAt(line) : [call]) {
        const former = this.byCall[unknown].get(each);
        const from = former && t - former.until < APART ? former.from : t;
        this.byCall[unknown].set(each, { from, latest: t, until: Infinity });
      }
    } else if (line.from === anchor) {
      const isNewLife = line.message === "PREPARE_GROUP_CALL" || line.message === "VGCS_SETUP";
      if (isNewLife) this.end("instance", line);
      if (isNewLife || signalIn(line) === "ack" || signalIn(line) === "free") this.end("turn", line);
    }
  }

  /** Whether the call's present state rests on a guess. */
  covers(call: string, now: Millis, kind: Unknown): boolean {
    return (this.byCall[kind].get(call)?.until ?? -Infinity) >= now;
  }

  /** Whether a claim under this rule may rest on a guess. Without a proof, the claim is about the present line. */
  bears(rule: RuleName, now: Millis, proof: readonly (Line | undefined)[] = [this.line]): boolean {
    if (this.isEmpty) return false;
    const lines = proof.filter((line) => line !== undefined);
    const needsTurn = !NEED_NO_TURN.has(rule);
    if (lines.some((line) => this.guesses.has(line) && (needsTurn || line.message.startsWith("NOTIFICATION_"))))
      return true;
    const earliest = Math.min(now, ...lines.map(({ t }) => t));
    const named = lines.flatMap(({ call }) => call ?? []);
    const kinds = needsTurn ? [this.byCall.instance, this.byCall.turn] : [this.byCall.instance];
    const isOnConnection = named.length === 0 && lines.some(({ fields }) => fields.connection !== undefined);
    const doubts = kinds.flatMap((map) => (isOnConnection ? [...map.values()] : named.map((call) => map.get(call))));
    const latest = Math.max(...lines.map(({ t }) => t));
    return doubts.some((doubt) => doubt && doubt.until >= earliest && doubt.from <= latest + this.slack);
  }

  private end(kind: Unknown, { call, t }: Line): void {
    const doubt = this.byCall[kind].get(call);
    if (doubt?.until === Infinity && t > doubt.latest + this.slack) doubt.until = t + this.slack;
  }

  private callsAt({ from, to }: Line): string[] {
    const { calls, cells } = this.header;
    const isThere = (cell: string) => [from, to].includes(entry(cells, cell)?.bss ?? "");
    return Object.entries(calls).flatMap(([reference, call]) => (call.cells.some(isThere) ? reference : []));
  }
}
