/** The keys of a topology file. What they mean together is checked when the topology is built. */
import { CALL_PRIORITIES } from "@vgcs/protocol";
import * as is from "../reader/scalars";
import {
  about,
  keyed,
  list,
  located,
  orAll,
  orNone,
  record,
  refine,
  required,
  scalarOrMap,
  set,
  type Shape,
  titled,
  type ValueOf,
  type Values,
} from "../reader/shapes";
import * as standard from "./standard-shape";

export const MAX_SUBSCRIBERS = 1_000_000;

const callPriority = is.oneOf(...CALL_PRIORITIES);
const names = list(located(is.name));
const cellNames = orAll(list(located(is.name), "cell"));

const smpp = record({
  address: about("Where the service centre listens for SMPP. Default 127.0.0.1:2775.", is.address),
  accounts: required(
    about(
      "Applications by system ID.",
      keyed(
        is.textUpTo(15),
        record({
          password: required(is.text),
          number: required(about("Messages to this number go to the application.", is.telephoneNumber)),
        }),
      ),
    ),
  ),
});

const network = record({
  mcc: about("Mobile country code. Default 001.", is.digits(3, 3)),
  mnc: about("Mobile network code. Default 01.", is.digits(2, 3)),
  countryCode: about(
    "Default 49.",
    is.scalar(
      "1 to 3 digits",
      is.digits(1, 3).schema,
      (typed, _field, bad) => /^\+?(\d{1,3})$/.exec(typed)?.[1] ?? bad(),
    ),
  ),
  ndc: about("National destination code. Default 1835.", is.digits(1, 5)),
  groupCallPrefix: about("Dialled before a group call's reference. Default 50.", is.digits(1, 2)),
  talkerPriorities: about("Whether the network has talker priorities. Default true.", is.flag),
  ciphering: about("Whether the network ciphers dedicated channels, and can cipher calls. Default true.", is.flag),
  areaIds: about("If false, a call's reference is its group ID alone, whatever its areaId. Default true.", is.flag),
  priorityAccess: about("How a busy uplink is asked for. Default rach.", is.oneOf("rach", "groupChannel")),
  talkerChannel: about("Where a talker is put. Default group.", is.oneOf("group", "dedicated")),
  radio: about("ideal (default) has no air delay; gsm has frame timing and collisions.", is.oneOf("ideal", "gsm")),
  frameLoss: about("The share of radio frames lost, with radio: gsm. Default 0%.", is.share),
  timers: record({
    txx: about("Limit on a call's set-up. Default 3s.", is.period),
    t1: about("Repeats UPLINK_BUSY. Default 5s.", is.period),
    t2: about("Repeats the talker's information. Default 5s.", is.period),
    tbb: about("From a used token to the next. Default 500ms.", is.duration),
    ttv: about("How long a replaced token stays valid. Default 1s.", is.duration),
    notification: about("Repeats NCH notifications. Default 1s.", is.period),
    facchNotification: about("Repeats FACCH notifications. Default 2s.", is.period),
    radioLoss: about("Until lost radio contact is noticed. Default 1s.", is.period),
    linkLoss: about("Until a lost link is noticed. Default 2s.", is.period),
    uplinkReply: about("How often a channel on demand asks for listeners. Default 1s.", is.period),
    interDigit: about("The longest pause within a DTMF sequence. Default 2s.", is.period),
  }),
  notifyFromPriority: about("Calls from this priority up are notified on the FACCH. Default 1.", callPriority),
  dtmf: record({
    startTalking: about('Default "1*".', is.dtmfDigits),
    stopTalking: about('Default "0*".', is.dtmfDigits),
    terminate: about('Default "#9".', is.dtmfDigits),
  }),
  sms: record({
    confidentiality: about("The SMS data confidentiality indication. Default: as network.ciphering.", is.flag),
    privacy: about("The SMS guaranteed privacy indication. Default true.", is.flag),
    pointToPoint: about("Copies to dispatchers, and to members while no call is up. Default true.", is.flag),
    validity: about("How long a message is kept for an absent recipient. Default 24h.", is.period),
    capacity: about("The most messages stored. Default 100000.", is.whole(1, 100_000_000)),
    database: about("The service centre's SQLite file.", is.path),
    smpp: about("SMPP 3.4 for applications. Off if absent.", smpp),
  }),
  authentication: about("When a caller is challenged. Default beforeConnect.", is.oneOf("beforeConnect", "delayed")),
  authenticateTalkers: about("When a talker is challenged. Default once.", is.oneOf("once", "everyTurn")),
  supraPlmnGroups: about("Group IDs that a roaming subscriber may use.", set(is.groupId)),
  alwaysActiveGroups: about("Group IDs that cannot be deactivated.", set(is.groupId)),
  keySeed: about("The secret from which every key is derived.", is.text),
  fleets: about("The number of processes that host the mobiles. Default 1.", is.whole(1, 256)),
  aInterface: about("What every BSS speaks to its MSC. Default protobuf.", standard.aInterface),
  m3ua: standard.m3ua,
  bssmapCodes: about("Type codes for the emergency reset messages, which TS 48.008 leaves open.", standard.bssmapCodes),
});

const cellKeys = {
  name: required(located(is.name)),
  id: about("Cell identity. Derived if absent.", is.whole(0, 65535)),
  lac: about("Location area code. One for each MSC if absent.", is.whole(1, 65533)),
  capacity: about("Full-rate channels for group calls. Unlimited if absent.", is.whole(0, 1000)),
  rate: about("The rate of its group channels. Default full.", is.oneOf("full", "half")),
};

const cell: Shape<Values<typeof cellKeys>> = scalarOrMap(
  refine(located(is.name), (name, $) => ({ name, $ })),
  titled("cell", record(cellKeys)),
);

const bss = record({
  cells: required(list(cell, "cell")),
  aInterface: about("What it speaks to its MSC. Default: as network.aInterface.", standard.aInterface),
  m3ua: standard.m3ua,
  abis: about("It is a real BSC, whose cells the mobiles reach over Abis.", standard.abis),
});

const msc = record({
  bss: about("Its base station systems, by name.", keyed(is.name, bss)),
  groupCallNumbers: about("The size of its VLR's pool of group call numbers. Default 1000.", is.whole(0, 10_000)),
});

const groupCall = record({
  groupId: required(about("What subscribers dial.", is.groupId)),
  areaId: about("Area ID and group ID make the reference, of at most 8 digits.", is.digits(1, 8)),
  anchor: required(about("The MSC that controls the call.", located(is.name))),
  cells: required(about("The group call area.", cellNames)),
  originateFrom: about("The cells whose subscribers set up this call. Default: its cells.", orAll(names)),
  priority: about("eMLPP level, from highest: A, B, 0 to 4. Default 4.", callPriority),
  noActivity: about("The call ends after this long without activity. Default 60s.", is.period),
  maxTalk: about("The network releases a talker after this long.", orNone(is.period)),
  ciphered: about("Default false.", is.flag),
  keyNumber: about("Which of the two group keys is used. Default 1.", is.oneOf("1", "2")),
  channels: about("When a cell gets its channel. Default everyCell.", is.oneOf("everyCell", "onDemand", "reserved")),
  acknowledgeTo: about("Who gets listeners' acknowledgements: a name or a number.", orNone(located(is.name))),
  unknownAt: about("Relays whose GCR lacks the record, and so refuses the call.", names),
  dispatchers: record({
    called: about("Called at set-up.", names),
    mayOriginate: about("May set up and join the call.", names),
    mayTerminate: about("May end the call.", names),
  }),
});

const rights = set(is.oneOf("privileged", "emergency", "emergencyReset"));
const groups = scalarOrMap(
  refine(set(is.groupId), (ids) => ids.map((key) => ({ key, value: [] }))),
  keyed(is.groupId, rights),
);

const imsi = about("Derived if absent. With count, the first of the series.", is.digits(6, 15));

const subscriber = record({
  cell: about("Where it starts.", located(is.name)),
  count: about("Makes <name>-1 to <name>-N.", is.whole(0, MAX_SUBSCRIBERS)),
  cells: about("With count: the cells over which they are dealt in turn.", cellNames),
  groups: about("Its group IDs, each with a list of rights.", groups),
  info: about("Shown to listeners while it talks: at most 17 octets.", is.textUpTo(17)),
  imsi,
  msisdn: about("Derived if absent. With count, the first of the series.", is.telephoneNumber),
  wrongKey: about("Its individual key differs from the HLR's. Default false.", is.flag),
  groupKeys: about("Whether its USIM has the group keys. Default true.", is.flag),
  roaming: about("It belongs to another network. Default false.", is.flag),
  receivers: about("With 1, it cannot read the NCH during other business. Default 2.", is.whole(1, 2)),
  nchMonitoring: about("Default normal.", is.oneOf("normal", "reduced")),
  acknowledges: about("Whether it acknowledges calls that ask for it. Default true.", is.flag),
});

const dispatcher = record({
  number: required(is.telephoneNumber),
  line: about("Default: mobile if it has a cell, or else fixed.", is.oneOf("fixed", "mobile")),
  cell: about("Where a mobile dispatcher starts.", located(is.name)),
  imsi: about("Of a mobile dispatcher. Derived if absent.", is.digits(6, 15)),
  groups: about("A mobile dispatcher's group IDs. It listens to their calls, except those that list it.", groups),
});

const element = record({
  address: about("host:port where it listens. A free loopback port if absent.", is.address),
  command: about("An argument list to start in place of the built-in element.", list(is.text, "argument")),
  external: about("It is running already.", is.flag),
  pointCode: about(
    "Of an end of a standard A interface, as 0.23.1 or a number. Derived if absent.",
    standard.pointCode,
  ),
});

export const topologyShape = record(
  {
    mscs: required(about("The MSCs by name. Each gets a GCR and a VLR.", keyed(is.name, msc))),
    network: about("Settings for the whole network. Each has a default.", network),
    groupCalls: about("The group calls by name.", keyed(is.name, groupCall)),
    subscribers: about("The subscribers by name.", keyed(is.name, subscriber)),
    dispatchers: about("The dispatchers by name.", keyed(is.name, dispatcher)),
    elements: about("Addresses of elements, and replacements for them.", keyed(is.name, element)),
  },
  { top: true },
);

export type TopologyFile = ValueOf<typeof topologyShape>;
export type NetworkKeys = Partial<ValueOf<typeof network>>;
export type BssKeys = ValueOf<typeof bss>;
export type SubscriberKeys = ValueOf<typeof subscriber>;
export type GroupCallKeys = ValueOf<typeof groupCall>;
