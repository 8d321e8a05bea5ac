/** What a right element may do otherwise than the built-in one. Each holds for any role that sends such a message. */
import type { Variation } from "./varied";
import {
  before,
  counting,
  each,
  linksReversed,
  refreshed,
  repeated,
  reworded,
  slow,
  slowOn,
  slowTo,
  swapped,
  timersTimes,
  uneven,
  without,
  withoutNoCell,
} from "./ways";

type Variations = Record<string, Variation>;

const TERSE: Variations = {
  "clears without the instance": without("CLEAR_REQUEST CLEAR_COMMAND CLEAR_COMPLETE", "instance"),
  "completes a clearing without a cause": reworded(["CLEAR_COMPLETE"], () => ({ cause: "unspecified" })),
  "seizes a circuit without the instance": without("IAM", "instance"),
  "does not name a circuit's call again": without("ACM CPG REL", "call"),
  "does not name a transaction's call again": without(
    "ALERTING NOTIFY HOLD RETRIEVE RELEASE START_DTMF STOP_DTMF",
    "call",
  ),
  "gives no rate in an assignment's result": without("VGCS_ASSIGNMENT_RESULT", "rate"),
  "gives no channel or key on the FACCH": without("NOTIFICATION_FACCH", "channel", "keyNumber", "vstkRand"),
  "releases a channel without a serial": without("CHANNEL_RELEASE", "serial"),
  "gives no IMSI in the end signal": without("SEND_GROUP_CALL_END_SIGNAL", "imsi"),
  "gives no normal priority between MSCs": reworded(
    ["FORWARD_GROUP_CALL_SIGNALLING"],
    ({ talkerPriority }) => talkerPriority === "normal" && { talkerPriority: undefined },
  ),
  "does not say that it has no cell": each(withoutNoCell),
  "clears normally, and not by call control": reworded(
    ["CHANNEL_RELEASE", "CLEAR_COMMAND"],
    ({ cause }) => cause === "callControl" && { cause: "normalClearing" },
  ),
};

const REPEATS = {
  notifications: "NOTIFICATION_NCH NOTIFICATION_FACCH NCH_STATUS SYSTEM_INFORMATION",
  "the uplink's state on the air": "UPLINK_FREE UPLINK_BUSY ADDITIONAL_INFO",
  "grants and releases": "VGCS_UPLINK_GRANT CHANNEL_RELEASE PHYSICAL_INFORMATION",
  paging: "PAGING PAGING_REQUEST",
  "the uplink's state to its BSSs":
    "UPLINK_SEIZED_COMMAND UPLINK_RELEASE_COMMAND EMERGENCY_RESET_COMMAND VGCS_ADDITIONAL_INFO",
  hints: "CELL_AVAILABLE ALERT_SERVICE_CENTRE READY_FOR_SM",
};

export const REPEATABLE = Object.values(REPEATS).flatMap((types) => types.split(" "));

const WORDY: Variations = {
  "asks for a normal priority by name": reworded(
    ["UPLINK_REQUEST"],
    ({ talkerPriority }) => !talkerPriority && { talkerPriority: "normal" },
  ),
  "forwards a normal priority by name": reworded(
    ["PROCESS_GROUP_CALL_SIGNALLING"],
    ({ uplinkRequest, talkerPriority }) => Boolean(uplinkRequest) && !talkerPriority && { talkerPriority: "normal" },
  ),
  ...Object.fromEntries(Object.entries(REPEATS).map(([what, types]) => [`repeats ${what}`, repeated(types)])),
  "sends UPLINK_FREE every 200 ms": refreshed("UPLINK_FREE", "UPLINK_BUSY CHANNEL_RELEASE VGCS_RECONFIGURE", 200),
  "notifies every 300 ms": refreshed("NOTIFICATION_NCH", "CHANNEL_RELEASE", 300),
};

const REORDERING: Variations = {
  "swaps what is independent on a link": swapped,
  "serves its links last first": linksReversed(3),
};

const REARRANGING: Variations = {
  "notifies on the FACCH first": before("NOTIFICATION_FACCH", "NOTIFICATION_NCH NCH_STATUS"),
  "gives the caller and the uplink's state before the cells": before(
    "ASSIGNMENT_REQUEST UPLINK_SEIZED_COMMAND UPLINK_RELEASE_COMMAND",
    "VGCS_ASSIGNMENT_REQUEST",
  ),
  "mutes a talker before it names it": before("SET_PARAMETER", "VGCS_ADDITIONAL_INFO"),
  "signals the end of its set-up before ANM": before("SEND_GROUP_CALL_END_SIGNAL", "ANM"),
  "releases a relay's circuit before its dialogue": before("REL", "SEND_GROUP_CALL_END_SIGNAL_ACK"),
};

const ANSWERS = [
  "VGCS_ASSIGNMENT_RESULT CLEAR_COMPLETE PREPARE_GROUP_CALL_ACK RELEASE_GROUP_CALL_NUMBER VGCS_ATR_RES COMPLETE_CALL",
  "ALLOCATE_GROUP_CALL_NUMBER_ACK GCR_SMS_INTERROGATION_RES SEND_ROUTING_INFO_FOR_SM_RES SUBMIT_REPORT",
].join(" ");

export interface Character {
  variations: Variations;
  /** Whether a second opinion may excuse a failed step, as it does in `vgcs conform`. */
  mayBeExcused?: boolean;
  /** Whether it is too slow for a probe, which counts on prompt answers. */
  isSlow?: boolean;
  /** Whether it would upset the chances of `radio: gsm`. */
  needsIdealRadio?: boolean;
}

const slowly = (variations: Variations): Character => ({ variations, mayBeExcused: true, isSlow: true });

/** Variations are played several at a time, since each run costs the same. */
export const CHARACTERS: Record<string, Character> = {
  terse: { variations: { ...TERSE, ...REORDERING, "has fast timers": timersTimes(0.97) }, mayBeExcused: true },
  wordy: { variations: { ...WORDY, ...REARRANGING, "has slow timers": timersTimes(1.03) } },
  uneven: {
    variations: { "takes up to 20 ms on each link": uneven(20), "counts its numbers": counting },
    needsIdealRadio: true,
  },
  "late by 20 ms": { variations: { "takes 20 ms": slow(20), ...REORDERING } },
  "late by 50 ms": slowly({ "takes 50 ms": slow(50) }),
  "late by 150 ms": slowly({ "takes 150 ms": slow(150) }),
  "late downwards": slowly({ "takes 100 ms downwards": slowOn("down", 100) }),
  "late upwards": slowly({ "takes 100 ms upwards": slowOn("up", 100) }),
  "late to answer": slowly({ "answers after 400 ms": slowTo(ANSWERS, 400) }),
};
