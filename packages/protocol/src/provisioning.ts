/** What each element is told before it starts. Plain JSON, derived from the topology. */
import type { Millis } from "./durations";
import type { CallPriority, Imsi, Msisdn, Reference } from "./identities";
import type { NetworkSettings } from "./network-settings";
import type { StandardNetwork } from "./standard-network";

/** What a subscriber may do in a group: talk with that priority, or end emergency mode. */
export type Right = "privileged" | "emergency" | "emergencyReset";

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
  /** Present if any BSS of the network has the standard A interface. */
  standard?: StandardNetwork;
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
  /** Present if any BSS of the network has the standard A interface. */
  standard?: StandardNetwork;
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
  /** Present if any BSS of the network has the standard A interface. */
  standard?: StandardNetwork;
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
  /** Present if any BSS of the network has the standard A interface. */
  standard?: StandardNetwork;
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
