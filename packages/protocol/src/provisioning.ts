/** What each element is told before it starts. Plain JSON, derived from the topology. */
import type { Millis } from "./durations";
import type { CallPriority, Imsi, Msisdn, Reference } from "./identities";

/** What a subscriber may do in a group: talk with that priority, or end emergency mode. */
export type Right = "privileged" | "emergency" | "emergencyReset";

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
  /** Group IDs that a roaming subscriber may use (TS 42.068 4 k). */
  supraPlmnGroups: string[];
  /** Group IDs whose reception cannot be switched off (TS 42.068 4 m). */
  alwaysActiveGroups: string[];
}

/** The kind of an element. `smsc` is the service centre, `fleet` hosts mobiles, and `dispatcher` is a fixed one. */
export type Role = "msc" | "bss" | "gcr" | "vlr" | "hlr" | "smsc" | "smsGmsc" | "fleet" | "dispatcher";

export const ROLES: readonly Role[] = ["bss", "msc", "gcr", "vlr", "hlr", "smsc", "smsGmsc", "fleet", "dispatcher"];

/**
 * When a cell gives a call its channel: at set-up (`everyCell`), when a mobile asks for it (`onDemand`, TS 43.068
 * 4.2.2.1), or at all times (`reserved`, figure 2, note 5).
 */
export type ChannelPolicy = "everyCell" | "onDemand" | "reserved";

/** The rate of a group channel. */
export type Rate = "full" | "half";

interface Common {
  /** The element's own name, which it gives in HELLO. */
  name: string;
  /** The settings that all elements share. */
  network: NetworkSettings;
}

/** What an MSC is told. */
export interface MscProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "msc";
  /** The name of its GCR. */
  gcr: string;
  /** The name of its VLR. */
  vlr: string;
  /** The name of the HLR. */
  hlr: string;
  /** The name of the SMS gateway. */
  smsGmsc: string;
  /** The names of the cells of each of its BSSs, by the BSS's name. */
  bss: Record<string, string[]>;
  /** The names of the other MSCs. */
  mscs: string[];
  /** The name of every group call's anchor MSC, to which a dialled group call number is routed. */
  anchors: Record<Reference, string>;
  /** The element name of each fixed dispatcher, by its number. */
  fixedLines: Record<Msisdn, string>;
}

/** One cell of a BSS. */
export interface CellProvisioning {
  /** The name by which messages refer to the cell. */
  name: string;
  /** The location area code. */
  lac: number;
  /** The cell identity. */
  id: number;
  /** Full-rate channels for group calls; a half-rate channel takes half of one. Unlimited if absent. */
  capacity?: number;
  /** The rate of the group channels that the cell assigns. */
  rate: Rate;
  /** Calls for which a channel is held at all times. */
  reserved: Reference[];
}

/** What a BSS is told. */
export interface BssProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "bss";
  /** The name of its MSC. */
  msc: string;
  /** The names of the fleets. Each has a radio link to this BSS, and gets its broadcasts. */
  fleets: string[];
  /** Its cells. */
  cells: CellProvisioning[];
}

/** What a GCR holds about one group call. */
export interface GcrRecord {
  /** The group call reference. */
  reference: Reference;
  /** The group ID. */
  groupId: string;
  /** The name of the anchor MSC. At the anchor it is the GCR's own MSC. */
  anchor: string;
  /** The cells of the area that belong to this GCR's MSC. */
  cells: string[];
  /** The cells of this GCR's MSC from which the group ID sets up this call. */
  originateFrom: string[];
  /** The other MSCs with a cell in `cells` or `originateFrom`. Empty at a relay. */
  relays: string[];
  /** The call's eMLPP level. */
  priority: CallPriority;
  /** The anchor ends the call after this long without activity. */
  noActivity: Millis;
  /** The anchor ends a talker's turn after this long. There is no limit if absent. */
  maxTalk?: Millis;
  /** Whether the call is ciphered on the radio. */
  ciphered: boolean;
  /** Which of the two group keys a ciphered call uses. */
  keyNumber: 1 | 2;
  /** When a cell gives the call its channel. */
  channels: ChannelPolicy;
  /** Whether listeners acknowledge the call (TS 42.068 4 l). */
  acknowledged: boolean;
  /** The call's dispatchers, by their numbers. */
  dispatchers: {
    /** Those whom the anchor calls at set-up. */
    called: Msisdn[];
    /** Those who may set the call up or join it by dialling. */
    mayOriginate: Msisdn[];
    /** Those who may end the call. */
    mayTerminate: Msisdn[];
  };
}

/** What a group call register is told. */
export interface GcrProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "gcr";
  /** The name of its MSC. */
  msc: string;
  /** The secret from which all long-term keys of the network are derived. */
  keySeed: string;
  /** The group calls of which its MSC is the anchor or a relay. */
  records: GcrRecord[];
}

/** What a VLR is told. */
export interface VlrProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "vlr";
  /** The name of its MSC. */
  msc: string;
  /** The name of the HLR. */
  hlr: string;
  /** The pool of consecutive group call numbers that it allocates when its MSC is a relay. */
  groupCallNumbers: {
    /** The first number. */
    first: Msisdn;
    /** How many numbers there are. */
    count: number;
  };
}

/** A subscriber or a mobile dispatcher, as the HLR knows it. */
export interface Subscription {
  /** The subscriber's IMSI. */
  imsi: Imsi;
  /** The subscriber's telephone number. */
  msisdn: Msisdn;
  /** The group IDs of which it is a member, each with its rights in that group. */
  groups: Record<string, Right[]>;
  /** The text that listeners are shown while it talks. */
  info?: string;
  /** It belongs to another network, and may use only the `supraPlmnGroups`. */
  roaming?: boolean;
}

/** What the HLR is told. */
export interface HlrProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "hlr";
  /** The name of each VLR's MSC, by the VLR's name. */
  vlrs: Record<string, string>;
  /** The name of the SMS gateway. */
  smsGmsc: string;
  /** The secret from which all long-term keys of the network are derived. */
  keySeed: string;
  /** Every subscriber and mobile dispatcher. */
  subscribers: Subscription[];
}

/** The service centre's SMPP server. */
export interface SmppProvisioning {
  /** Where it listens, as `host:port`. Port 0 picks a free one. */
  address: string;
  /** The applications that may bind, by system ID. */
  accounts: Record<
    string,
    {
      /** The password with which the application binds. */
      password: string;
      /** Short messages to this number go to the application. */
      number: Msisdn;
    }
  >;
}

/** What the service centre is told. */
export interface SmscProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "smsc";
  /** The name of the SMS gateway. */
  smsGmsc: string;
  /** Every group call, so that it knows which addresses are those of calls. */
  references: Reference[];
  /** The number of every subscriber and mobile dispatcher. */
  mobileNumbers: Msisdn[];
  /** The element name of each fixed dispatcher, by its number. */
  fixedLines: Record<Msisdn, string>;
  /** How long a message is kept for an absent recipient. */
  validity: Millis;
  /** The most messages that may be stored. */
  capacity: number;
  /** The path of the SQLite file. If absent, the file is in `stateFolder`. */
  database?: string;
  /** Absent if SMPP is off. */
  smpp?: SmppProvisioning;
}

/** What the SMS gateway is told. */
export interface SmsGmscProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "smsGmsc";
  /** The name of the service centre. */
  smsc: string;
  /** The name of the HLR. */
  hlr: string;
  /** The names of all MSCs. */
  mscs: string[];
  /** Where a short message to each group call goes. */
  groupCalls: Record<
    Reference,
    {
      /** The name of the call's anchor MSC. */
      anchor: string;
      /** The numbers of the subscribers of the call's group ID, who get a copy while the call is not up. */
      members: Msisdn[];
    }
  >;
}

/** One mobile of a fleet. */
export interface MobileProvisioning extends Subscription {
  /** The mobile's name, which radio frames carry as `station`. */
  name: string;
  /** The name of the cell in which it starts. */
  cell: string;
  /** The USIM's individual key differs from the HLR's. */
  wrongKey?: boolean;
  /** The USIM has no group keys. */
  noGroupKeys?: boolean;
  /** The mobile has one receiver, so it reads the NCH only while it is idle. */
  singleReceiver?: boolean;
  /** The mobile reads the NCH only when NCH_STATUS says that it has changed. */
  reducedNchMonitoring?: boolean;
  /** The USIM is not nominated to acknowledge calls. */
  noAcknowledgement?: boolean;
  /** Present for a mobile dispatcher: the group calls that list it as a dispatcher. */
  dispatcherFor?: Reference[];
}

/** What a fleet is told. A fleet is one process that hosts many mobiles. */
export interface FleetProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "fleet";
  /** The secret from which all long-term keys of the network are derived. */
  keySeed: string;
  /** The name of the BSS of every cell in the network, by the cell's name. */
  cells: Record<string, string>;
  /** For each call that listeners acknowledge: the number to which they send the acknowledgement. */
  acknowledgeTo: Record<Reference, Msisdn>;
  /** The mobiles that it hosts. */
  mobiles: MobileProvisioning[];
}

/** What a fixed dispatcher is told. */
export interface DispatcherProvisioning extends Common {
  /** The element's role, which it gives in HELLO. */
  role: "dispatcher";
  /** Its own telephone number. */
  number: Msisdn;
  /** The name of the service centre. */
  smsc: string;
  /** The names of all MSCs. It has a line to each. */
  mscs: string[];
  /** The name of every group call's anchor MSC, on whose line it dials that call. */
  anchors: Record<Reference, string>;
}

export type Provisioning =
  | MscProvisioning
  | BssProvisioning
  | GcrProvisioning
  | VlrProvisioning
  | HlrProvisioning
  | SmscProvisioning
  | SmsGmscProvisioning
  | FleetProvisioning
  | DispatcherProvisioning;

/** A link between two elements. Every pair has at most one. */
export interface LinkPlan {
  dialer: string;
  listener: string;
  transport: "sctp" | "ws";
}

export interface ElementPlan {
  provisioning: Provisioning;
  /** Where it listens; a free loopback port if absent. */
  address?: { host: string; port: number };
  /** An argument list to start in place of the built-in element. */
  command?: string[];
  external?: boolean;
}

/** A whole network, ready for a host to run. */
export interface NetworkPlan {
  network: NetworkSettings;
  elements: Record<string, ElementPlan>;
  links: LinkPlan[];
}
