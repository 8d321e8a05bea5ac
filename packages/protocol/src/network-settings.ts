/** The options and timers that hold for a whole network. */
import type { Millis } from "./durations";
import type { CallPriority } from "./identities";
import type { BssmapCodes } from "./standard-network";

/** The network's timers. Txx, T1, T2, Tbb and Ttv are those of TS 43.068. */
export interface Timers {
  /**
   * Txx: how long the anchor waits for cells and relays at set-up, and keeps a call that has no cell. A relay waits two
   * thirds of this for its cells.
   */
  txx: Millis;
  /** T1: the period at which a BSS repeats UPLINK_BUSY. */
  t1: Millis;
  /** T2: the period at which a BSS repeats the talker's ADDITIONAL_INFO. */
  t2: Millis;
  /** Tbb: the wait from the use of a token until the next one is broadcast (figure 7e). */
  tbb: Millis;
  /** Ttv: how long a token stays valid after it has been replaced (figure 7e). */
  ttv: Millis;
  /** The period at which a call is notified on the NCH. */
  notification: Millis;
  /** The period at which a call is notified on the FACCH of other channels. */
  facchNotification: Millis;
  /** The silence after which radio contact with a mobile counts as lost. */
  radioLoss: Millis;
  /** The silence after which a link between two elements counts as lost. */
  linkLoss: Millis;
  /** How often a cell with a channel on demand asks whether anyone listens. */
  uplinkReply: Millis;
  /** The longest pause within a DTMF sequence. */
  interDigit: Millis;
}

/** Settings that have one value throughout the network. */
export interface NetworkSettings {
  /** The mobile country code. */
  mcc: string;
  /** The mobile network code. */
  mnc: string;
  /** The country code of the network's telephone numbers. */
  countryCode: string;
  /** The national destination code of the network's telephone numbers. */
  ndc: string;
  /** A group call's number is the country code, the NDC, this prefix and the call's reference. */
  groupCallPrefix: string;
  /** Whether the network has privileged and emergency talkers. */
  talkerPriorities: boolean;
  /** How a mobile asks for an uplink that is busy: by way of the RACH, or on the group channel. */
  priorityAccess: "rach" | "groupChannel";
  /**
   * The kind of channel that a talker uses. Always `dedicated` when `priorityAccess` is `groupChannel` (TS 43.068 7.2
   * ii).
   */
  talkerChannel: "group" | "dedicated";
  /** With `ideal` the air has no delay. With `gsm` it has frame timing and collisions. */
  radio: "ideal" | "gsm";
  /** The share of radio frames lost, from 0 to 1. Only with `radio: gsm`. */
  frameLoss: number;
  /** The network's timers. */
  timers: Timers;
  /** Calls of this eMLPP level or a higher one are also notified on the FACCH. */
  notifyFromPriority: CallPriority;
  /** The DTMF sequences with which a dispatcher controls a group call (TS 43.068 11.3.7.2). */
  dtmf: {
    /** The dispatcher begins to talk, so that the talker's downlink is unmuted. */
    startTalking: string;
    /** The dispatcher stops talking. */
    stopTalking: string;
    /** The dispatcher ends the call. */
    terminate: string;
  };
  /** How short messages are handled during a group call. */
  sms: {
    /** The SMS data confidentiality indication that mobiles are given (TS 43.068 7.3). */
    confidentiality: boolean;
    /** The SMS guaranteed privacy indication that mobiles are given (TS 43.068 7.3). */
    privacy: boolean;
    /** Whether a message to a group call is copied to its dispatchers, and to its members while no call is up. */
    pointToPoint: boolean;
  };
  /** False in a network that ciphers no dedicated channel and no call. Absent otherwise. */
  ciphering?: boolean;
  /** Whether a caller is authenticated before CONNECT or after it (TS 42.068 4 g). */
  authentication: "beforeConnect" | "delayed";
  /** Whether a talker is challenged in its first turn after registering, or in every turn. */
  authenticateTalkers: "once" | "everyTurn";
  /** Without them, an emergency reset cannot cross the standard A interface. */
  bssmapCodes?: BssmapCodes;
  /** Group IDs that a roaming subscriber may use (TS 42.068 4 k). */
  supraPlmnGroups: string[];
  /** Group IDs whose reception cannot be switched off (TS 42.068 4 m). */
  alwaysActiveGroups: string[];
}
