/** What each element is told before it starts. Plain JSON, derived from the topology. */
import type { Millis } from "./durations";
import type { CallPriority, Imsi, Msisdn, Reference } from "./identities";

export type Right = "privileged" | "emergency" | "emergencyReset";

export interface Timers {
  txx: Millis;
  t1: Millis;
  t2: Millis;
  tbb: Millis;
  ttv: Millis;
  notification: Millis;
  facchNotification: Millis;
  radioLoss: Millis;
  linkLoss: Millis;
  /** How often a cell with a channel on demand asks whether anyone listens. */
  uplinkReply: Millis;
  /** The longest pause within a DTMF sequence. */
  interDigit: Millis;
}

/** Settings that have one value throughout the network. */
export interface NetworkSettings {
  mcc: string;
  mnc: string;
  countryCode: string;
  ndc: string;
  groupCallPrefix: string;
  talkerPriorities: boolean;
  priorityAccess: "rach" | "groupChannel";
  /** Always `dedicated` when `priorityAccess` is `groupChannel` (TS 43.068 7.2 ii). */
  talkerChannel: "group" | "dedicated";
  radio: "ideal" | "gsm";
  /** The share of radio frames lost, from 0 to 1. Only with `radio: gsm`. */
  frameLoss: number;
  timers: Timers;
  notifyFromPriority: CallPriority;
  dtmf: { startTalking: string; stopTalking: string; terminate: string };
  sms: { confidentiality: boolean; privacy: boolean; pointToPoint: boolean };
  /** Whether a caller is authenticated before CONNECT or after it (TS 42.068 4 g). */
  authentication: "beforeConnect" | "delayed";
  /** Whether a talker is challenged in its first turn after registering, or in every turn. */
  authenticateTalkers: "once" | "everyTurn";
  /** Group IDs that a roaming subscriber may use (TS 42.068 4 k). */
  supraPlmnGroups: string[];
  /** Group IDs whose reception cannot be switched off (TS 42.068 4 m). */
  alwaysActiveGroups: string[];
}

export type Role = "msc" | "bss" | "gcr" | "vlr" | "hlr" | "smsc" | "smsGmsc" | "fleet" | "dispatcher";

/** How channels are provided: at set-up, when a mobile asks (4.2.2.1), or held ready (figure 2, note 5). */
export type ChannelPolicy = "everyCell" | "onDemand" | "reserved";

export type Rate = "full" | "half";

interface Common {
  name: string;
  network: NetworkSettings;
}

export interface MscProvisioning extends Common {
  role: "msc";
  gcr: string;
  vlr: string;
  hlr: string;
  smsGmsc: string;
  /** The cell names of each of its BSSs. */
  bss: Record<string, string[]>;
  /** The other MSCs. */
  mscs: string[];
  /** The anchor of every group call, to route a dialled number. */
  anchors: Record<Reference, string>;
  /** The element name of each fixed dispatcher. */
  fixedLines: Record<Msisdn, string>;
}

export interface CellProvisioning {
  name: string;
  lac: number;
  id: number;
  /** Full-rate channels for group calls; a half-rate channel takes half of one. Unlimited if absent. */
  capacity?: number;
  rate: Rate;
  /** Calls for which a channel is held at all times. */
  reserved: Reference[];
}

export interface BssProvisioning extends Common {
  role: "bss";
  msc: string;
  fleets: string[];
  cells: CellProvisioning[];
}

export interface GcrRecord {
  reference: Reference;
  groupId: string;
  /** The anchor MSC; equal to the GCR's own MSC at the anchor. */
  anchor: string;
  /** The cells of the area that belong to this GCR's MSC. */
  cells: string[];
  /** The cells of this GCR's MSC from which the group ID sets up this call. */
  originateFrom: string[];
  /** The other MSCs with a cell in `cells` or `originateFrom`. Empty at a relay. */
  relays: string[];
  priority: CallPriority;
  noActivity: Millis;
  maxTalk?: Millis;
  ciphered: boolean;
  /** Which of the two group keys a ciphered call uses. */
  keyNumber: 1 | 2;
  channels: ChannelPolicy;
  /** Whether listeners acknowledge the call (TS 42.068 4 l). */
  acknowledged: boolean;
  dispatchers: { called: Msisdn[]; mayOriginate: Msisdn[]; mayTerminate: Msisdn[] };
}

export interface GcrProvisioning extends Common {
  role: "gcr";
  msc: string;
  keySeed: string;
  records: GcrRecord[];
}

export interface VlrProvisioning extends Common {
  role: "vlr";
  msc: string;
  hlr: string;
  /** The pool of group call numbers: `count` numbers from `first`. */
  groupCallNumbers: { first: Msisdn; count: number };
}

/** A subscriber or a mobile dispatcher, as the HLR knows it. */
export interface Subscription {
  imsi: Imsi;
  msisdn: Msisdn;
  groups: Record<string, Right[]>;
  info?: string;
  roaming?: boolean;
}

export interface HlrProvisioning extends Common {
  role: "hlr";
  /** The MSC of each VLR. */
  vlrs: Record<string, string>;
  smsGmsc: string;
  keySeed: string;
  subscribers: Subscription[];
}

export interface SmppProvisioning {
  /** `host:port`; port 0 picks a free one. */
  address: string;
  /** Applications by system ID. Messages to `number` go to the application. */
  accounts: Record<string, { password: string; number: Msisdn }>;
}

export interface SmscProvisioning extends Common {
  role: "smsc";
  smsGmsc: string;
  references: Reference[];
  mobileNumbers: Msisdn[];
  fixedLines: Record<Msisdn, string>;
  /** How long a message is kept for an absent recipient. */
  validity: Millis;
  /** The most messages that may be stored. */
  capacity: number;
  /** The SQLite file. If absent, the launcher's state folder holds it. */
  database?: string;
  smpp?: SmppProvisioning;
}

export interface SmsGmscProvisioning extends Common {
  role: "smsGmsc";
  smsc: string;
  hlr: string;
  mscs: string[];
  /** Each group call's anchor, and the numbers of the subscribers of its group ID. */
  groupCalls: Record<Reference, { anchor: string; members: Msisdn[] }>;
}

export interface MobileProvisioning extends Subscription {
  name: string;
  cell: string;
  /** The USIM's individual key differs from the HLR's. */
  wrongKey?: boolean;
  /** The USIM has no group keys. */
  noGroupKeys?: boolean;
  reducedNchMonitoring?: boolean;
  /** The USIM is not nominated to acknowledge calls. */
  noAcknowledgement?: boolean;
  /** Present for a mobile dispatcher: the calls in whose lists it stands. */
  dispatcherFor?: Reference[];
}

export interface FleetProvisioning extends Common {
  role: "fleet";
  keySeed: string;
  /** The BSS of every cell in the network. */
  cells: Record<string, string>;
  /** Where acknowledgements of a call are sent. */
  acknowledgeTo: Record<Reference, Msisdn>;
  mobiles: MobileProvisioning[];
}

export interface DispatcherProvisioning extends Common {
  role: "dispatcher";
  number: Msisdn;
  smsc: string;
  /** It has a line to every MSC. */
  mscs: string[];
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
