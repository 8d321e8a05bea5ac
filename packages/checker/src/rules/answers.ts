/** Every question gets one answer, unless its path fails. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import type { RuleName } from "../catalogue";
import { type Line } from "../fields";
import type { Model } from "../model";

interface Exchange {
  question: string;
  answers: string[];
  /** The fields by which an answer names its question. */
  by: string[];
  /** Whether the answer may be left out when the call, or this part of it, ends first. */
  lapses?: true;
  /** Whether the answer rests on a third element's, and so may wait for as long as any is out of reach. */
  waits?: true;
  patience?: Millis;
  rule?: RuleName;
}

const numbered = (question: string, ...answers: string[]): Exchange => ({ question, answers, by: ["request"] });

/** A subscriber is paged and sent a message several times before it counts as absent. */
const DELIVERY: Millis = 30_000;

const locating = (question: string, by: string[], ...answers: string[]): Exchange => ({
  question,
  answers,
  by,
  waits: true,
  rule: "location-updated",
});

const EXCHANGES: Exchange[] = [
  numbered("VGCS_ATR_REQ", "VGCS_ATR_RES"),
  numbered("GCR_SMS_INTERROGATION", "GCR_SMS_INTERROGATION_RES"),
  numbered("MT_FORWARD_SM_FOR_VGCS_REQ", "MT_FORWARD_SM_FOR_VGCS_RES"),
  numbered("SEND_INFO_OUT", "COMPLETE_CALL", "SEND_INFO_OUT_REFUSE"),
  numbered("ALLOCATE_GROUP_CALL_NUMBER", "ALLOCATE_GROUP_CALL_NUMBER_ACK"),
  { question: "PREPARE_GROUP_CALL", answers: ["PREPARE_GROUP_CALL_ACK"], by: ["instance"], lapses: true },
  {
    question: "VGCS_ASSIGNMENT_REQUEST",
    answers: ["VGCS_ASSIGNMENT_RESULT", "VGCS_ASSIGNMENT_FAILURE"],
    by: ["instance", "cell"],
    lapses: true,
  },
  { question: "CLEAR_COMMAND", answers: ["CLEAR_COMPLETE"], by: ["instance", "cell", "connection"] },
  { ...numbered("PROCESS_ACCESS_REQ", "PROCESS_ACCESS_ACK"), waits: true },
  numbered("SEND_AUTHENTICATION_INFO", "SEND_AUTHENTICATION_INFO_ACK"),
  numbered("SEND_ROUTING_INFO", "SEND_ROUTING_INFO_RES"),
  numbered("SEND_ROUTING_INFO_FOR_SM", "SEND_ROUTING_INFO_FOR_SM_RES"),
  { ...numbered("MT_FORWARD_SM", "MT_FORWARD_SM_RES"), waits: true, patience: DELIVERY },
  { ...numbered("MESSAGE_TRANSFER", "DELIVERY_REPORT"), waits: true, patience: DELIVERY },
  locating(
    "LOCATION_UPDATING_REQUEST",
    ["connection", "sequence"],
    "LOCATION_UPDATING_ACCEPT",
    "LOCATION_UPDATING_REJECT",
  ),
  locating("UPDATE_LOCATION_AREA", ["imsi", "sequence"], "UPDATE_LOCATION_AREA_ACK"),
  locating("UPDATE_LOCATION", ["imsi", "sequence"], "UPDATE_LOCATION_ACK"),
];

export function exchanges({ judge, calls, owed, paths, clock }: Model): void {
  /** How many of each question are open, and the latest answer. */
  const open = new RecentMap<string, { count: number; asked?: Line; answer?: Line }>();
  /** Other rules have the radio. After a handover one MSC passes a connection's clearing to another, and clears its own BSS. */
  const isExempt = ({ message, from, to }: Line) =>
    !judge.roleOf(from) ||
    !judge.roleOf(to) ||
    (message.startsWith("CLEAR_") && judge.roleOf(from) === judge.roleOf(to));
  for (const { question, answers, by, lapses, waits, patience, rule = "request-answered" } of EXCHANGES) {
    const onStandard = by.filter((name) => name !== "sequence");
    const keyOf = (line: Line, asker: string, asked: string) =>
      `${question} ${asker} ${asked} ${(judge.meetsStandard(line) ? onStandard : by).map((name) => line.fields[name])}`;
    judge.on(question, (line) => {
      if (isExempt(line)) return;
      const key = keyOf(line, line.from, line.to);
      const instance = lapses && calls.instanceOf(line);
      const leg = instance?.legs.get(line.to);
      open.set(key, { count: (open.get(key)?.count ?? 0) + 1, asked: line });
      owed.owe(key, {
        rule,
        cause: line,
        patience,
        deed: `never answered a ${question} from ${line.from}`,
        excused: () => {
          // How long a foreign element waits for a third is its own affair.
          if (waits && (!patience || judge.isForeign(line.to)) && paths.disturbedSince(line.t)) return true;
          const known = lapses && (instance ?? calls.instanceOf(line));
          if (!known) return lapses === true;
          const cleared = known.cells.get(String(line.fields.cell))?.cleared?.t;
          return (
            owed.mayCross(line.t, (leg ?? known.legs.get(line.to))?.over) ||
            ((cleared ?? -1) >= line.t && owed.mayCross(line.t, cleared))
          );
        },
      });
    });
    judge.on(answers, (line) => {
      if (isExempt(line) || line.fields.more) return;
      const key = keyOf(line, line.to, line.from);
      const state = open.get(key);
      owed.received(key);
      open.set(key, { count: Math.max(0, (state?.count ?? 0) - 1), answer: line });
      const isPrompt = !lapses && !patience && question !== "MT_FORWARD_SM_FOR_VGCS_REQ";
      if (isPrompt && state?.asked && !paths.disturbedSince(state.asked.t)) clock.stalled(line.t - state.asked.t);
      judge.judged("answered-once");
      if (state ? state.count > 0 : judge.midway || !paths.shows(line.to, line.from)) return;
      const deed = state ? `answered a ${question} twice` : `answered a ${question} that ${line.to} has not sent`;
      judge.report("answered-once", line.from, deed, [state?.answer, line]);
    });
  }
}
