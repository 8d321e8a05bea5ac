/** Faults of the kinds that real implementations have had, each with the rule that must catch it. */
import { alter, both, double, receiving, sending, stretching, swallow } from "./plant";

const [UP, DOWN] = ["PROCESS_GROUP_CALL_SIGNALLING", "FORWARD_GROUP_CALL_SIGNALLING"];

const ALL_CIPHERED = { groupCalls: { drivers: { ciphered: true }, alarm: { ciphered: true } } };
const KEYLESS = { subscribers: { shunter2: { groupKeys: false } } };
const OPTION_II = { network: { priorityAccess: "groupChannel" } };

/** Remembers the latest message of a type that passes, for a later forgery. */
const noting = (type, then) => (message, context) => {
  if (message.type === type) context.state.noted = message;
  return then(message, context);
};

const isCellLoss = ({ type, cause }) => type === "UPLINK_RELEASE_INDICATION" && cause === "equipmentFailure";

/** Sends a message of this type as it is, but without the key. */
const inClear =
  (type) =>
  (message, { host, peer, air }) => {
    if (message.type !== type) return undefined;
    host.send(peer, message, air);
    return [];
  };

/** Gives every message of this type the first value that `pick` has found in one. */
const keeping =
  (type, pick, put) =>
  (message, { state }) =>
    message.type === type && pick(message)
      ? [{ ...message, ...put((state.kept ??= pick(message)), message) }]
      : undefined;

const timers = (values) => ({ network: { timers: values } });
const everyCall = (attributes) => ({ groupCalls: { drivers: attributes, alarm: attributes, shunting: attributes } });

/** Each has what it is, the rule, the role at fault, the fault itself, and any override of three-msc.yaml that it needs. */
export const PLANTED = [
  ["a relay swallows a release", "release-passed", "msc", sending("msc", swallow(UP, "uplinkReleaseIndication"))],
  ["a BSS swallows a release", "release-passed", "bss", sending("bss", swallow("UPLINK_RELEASE_INDICATION"))],
  ["an anchor acknowledges twice", "uplink-answered-once", "msc", sending("msc", double(DOWN, "uplinkRequestAck"))],
  ["an MSC never rejects", "uplink-answered", "msc", sending("msc", swallow("UPLINK_REJECT_COMMAND"))],
  [
    "an MSC acknowledges where it should reject",
    "one-talker",
    "msc",
    sending("msc", alter("UPLINK_REJECT_COMMAND", { type: "UPLINK_REQUEST_ACKNOWLEDGE", talkerPriority: "normal" })),
  ],
  [
    "an anchor tells no relay that the uplink is seized",
    "uplink-announced",
    "msc",
    sending("msc", swallow(DOWN, "uplinkSeizedCommand")),
  ],
  ["a BSS ignores the release command", "uplink-agreed", "bss", receiving("bss", swallow("UPLINK_RELEASE_COMMAND"))],
  [
    "a BSS ignores that it has lost the uplink",
    "early-grant-ends",
    "bss",
    both(receiving("bss", swallow("UPLINK_REJECT_COMMAND")), receiving("bss", swallow("UPLINK_SEIZED_COMMAND"))),
  ],
  ["a BSS never releases a pre-empted talker", "one-grant", "bss", sending("bss", swallow("UPLINK_RELEASE"))],
  [
    "an MSC frees the uplink as soon as the talker is confirmed",
    "talker-keeps-uplink",
    "msc",
    receiving("msc", (message, { host, peer }) => {
      if (message.type === "UPLINK_REQUEST_CONFIRM")
        host.send(peer, { ...message, type: "UPLINK_RELEASE_COMMAND", cause: "callControl" });
    }),
  ],
  [
    "a BSS asks for the uplink from a cell outside the area",
    "talker-in-area",
    "bss",
    sending("bss", alter("UPLINK_REQUEST", { cell: "w2" })),
  ],
  [
    "an MSC frees the uplink at an emergency reset",
    "reset-keeps-talker",
    "msc",
    sending("msc", (message) =>
      message.type === "EMERGENCY_RESET_COMMAND"
        ? [message, { ...message, type: "UPLINK_RELEASE_COMMAND", cause: "callControl" }]
        : undefined,
    ),
  ],
  [
    "an MSC raises every request to privileged",
    "priority-authorised",
    "msc",
    sending("msc", alter("UPLINK_REQUEST_ACKNOWLEDGE", { talkerPriority: "privileged" })),
  ],
  [
    "an MSC knows no talker priorities",
    "highest-wins",
    "msc",
    receiving("msc", alter("UPLINK_REQUEST", { talkerPriority: undefined })),
  ],
  [
    "an anchor forgets emergency mode when the talker releases",
    "emergency-authorised",
    "msc",
    sending("msc", alter("UPLINK_RELEASE_COMMAND", { emergency: false })),
  ],
  [
    "a BSS notifies no emergency mode",
    "emergency-agreed",
    "bss",
    sending("bss", alter("NOTIFICATION_NCH", { emergency: false })),
  ],
  [
    "a BSS takes any token",
    "token-valid",
    "bss",
    (name, host, create) => {
      let token;
      const remember = sending(
        "bss",
        (message) => void (token = (message.type === "UPLINK_BUSY" && message.token) || token),
      );
      const forgive = receiving("bss", (message) => alter("PRIORITY_UPLINK_REQUEST", { token })(message));
      return both(remember, forgive)(name, host, create);
    },
    ALL_CIPHERED,
  ],
  ["a BSS loses CONNECT", "setup-answered", "bss", sending("bss", swallow("CONNECT"))],
  ["a BSS never completes a clearing", "request-answered", "bss", sending("bss", swallow("CLEAR_COMPLETE"))],
  ["a VLR answers twice", "answered-once", "vlr", sending("vlr", double("COMPLETE_CALL"))],
  ["a BSS passes a set-up on twice", "has-cause", "bss", sending("bss", double("SETUP"))],
  [
    "a GCR keeps no marks",
    "one-call",
    "gcr",
    receiving("gcr", (message) =>
      message.type === "VGCS_ATR_REQ"
        ? [...["10001200", "10001299", "20002500"].map((call) => ({ type: "VGCS_TERMIN", call })), message]
        : undefined,
    ),
  ],
  [
    "a GCR lets any dispatcher in",
    "entitled-start",
    "gcr",
    receiving("gcr", alter("VGCS_ATR_REQ", { dispatcher: undefined })),
  ],
  [
    "an anchor ends the call at a release in a relay area",
    "entitled-end",
    "msc",
    receiving(
      "msc",
      noting("IAM", (message, { state }) =>
        message.type === UP && message.uplinkReleaseIndication && state.noted?.circuit === message.turn
          ? [{ type: "REL", circuit: message.turn, call: message.call, cause: "normalClearing" }]
          : undefined,
      ),
    ),
  ],
  ["an MSC clears a cell twice", "cleared-once", "msc", sending("msc", double("CLEAR_COMMAND", "cell"))],
  ["an MSC leaves the GCR's mark", "nothing-left", "msc", sending("msc", swallow("VGCS_TERMIN"))],
  ["a relay keeps its group call number", "nothing-left", "msc", sending("msc", swallow("RELEASE_GROUP_CALL_NUMBER"))],
  ["an MSC ignores that a cell is back", "area-covered", "msc", receiving("msc", swallow("CELL_AVAILABLE"))],
  [
    "a cell goes on notifying after its channel is cleared",
    "cell-notifies",
    "bss",
    sending("bss", (message, { air, host, peer }) => {
      if (message.type === "NOTIFICATION_NCH") host.after(900, () => host.send(peer, message, air));
    }),
  ],
  ["a relay ignores the state attributes", "talker-muted", "msc", receiving("msc", swallow(DOWN, "stateAttributes"))],
  [
    "a BSS broadcasts a group message twice",
    "group-message-once",
    "bss",
    sending("bss", double("VGCS_SMS_INFORMATION")),
  ],
  ["a service centre delivers nothing", "message-accounted", "smsc", sending("smsc", swallow("MESSAGE_TRANSFER"))],
  [
    "a gateway sends every message to one subscriber",
    "message-addressee",
    "smsGmsc",
    receiving("smsGmsc", (message) =>
      message.type === "MESSAGE_TRANSFER" ? [{ ...message, call: undefined, recipient: "4918351000001" }] : undefined,
    ),
  ],
  ["a BSS broadcasts UPLINK_BUSY in clear", "nothing-in-clear", "bss", sending("bss", inClear("UPLINK_BUSY"))],
  ["a BSS sends CONNECT in clear", "nothing-in-clear", "bss", sending("bss", inClear("CONNECT"))],
  [
    "a BSS gives a talker a dedicated channel without a key",
    "nothing-in-clear",
    "bss",
    sending("bss", alter("ASSIGNMENT_COMMAND", { challenge: undefined })),
    { ...ALL_CIPHERED, network: { talkerChannel: "dedicated" } },
  ],
  [
    "a mobile without the key answers a grant",
    "group-key-needed",
    "fleet",
    sending("fleet", (message, { air, host, peer }) => {
      if (message.type === "TALKER_INDICATION") host.send(peer, message, { ...air, station: "shunter2" });
    }),
    KEYLESS,
  ],
  [
    "a BSS keeps one token for as long as the uplink is busy",
    "token-renewed",
    "bss",
    sending("bss", (message, { state }) => {
      if (message.type === "UPLINK_FREE") state.token = undefined;
      return message.token ? [{ ...message, token: (state.token ??= message.token) }] : undefined;
    }),
    ALL_CIPHERED,
  ],
  [
    "a BSS hands every talker over to the group channel",
    "talker-stays-dedicated",
    "bss",
    sending("bss", alter("PHYSICAL_INFORMATION", { dedicated: false })),
    OPTION_II,
  ],
  [
    "a BSS pages on no dedicated channel",
    "talker-paged",
    "bss",
    sending("bss", (message, { air }) => (message.paging && air.dedicated ? [] : undefined)),
  ],
  [
    "a mobile sends an access burst while it sends a text",
    "one-channel",
    "fleet",
    sending("fleet", (message, { air, host, peer }) => {
      if (message.type !== "CIPHER_MODE_COMPLETE") return;
      const channel = { cell: air.cell, station: air.station, group: "10001200" };
      host.send(peer, { type: "UPLINK_ACCESS", access: 1, reply: true }, channel);
    }),
  ],
  [
    "a BSS repeats a release without saying on which channel",
    "frame-placed",
    "bss",
    sending("bss", (message, { host, peer }) => {
      if (message.type === "CHANNEL_RELEASE") host.send(peer, message);
    }),
  ],
  [
    "an anchor takes its own IAM for a silent dispatcher's alerting",
    "dispatchers-alerted",
    "msc",
    (name, host, create) => {
      const assume = sending("msc", (message, { peer }) => {
        const { type, use, circuit, call } = message;
        if (type === "IAM" && use === "telephoneCall" && call)
          host.after(0, () => element.receive(peer, { type: "ACM", circuit, call }));
      });
      const silent = receiving("dispatcher", swallow("IAM"));
      const element = both(assume, silent)(name, host, create);
      return element;
    },
  ],
  [
    "a BSS blames the cell for every release of a request",
    "cell-loss-reported",
    "bss",
    sending("bss", alter("UPLINK_RELEASE_INDICATION", { cause: "equipmentFailure" })),
  ],
  [
    "a BSS reports the talker's cell like any other",
    "cell-loss-reported",
    "bss",
    sending("bss", (message) => (isCellLoss(message) ? [{ ...message, type: "CLEAR_REQUEST" }] : undefined)),
  ],
  [
    "a BSS reports the talker's cell in both ways",
    "cell-loss-reported",
    "bss",
    sending("bss", (message) => (isCellLoss(message) ? [message, { ...message, type: "CLEAR_REQUEST" }] : undefined)),
  ],
  ["an MSC ignores that a cell is lost", "call-has-cell", "msc", receiving("msc", swallow("CLEAR_REQUEST", "cell"))],
  [
    "a gateway changes a text",
    "message-relayed",
    "smsGmsc",
    sending("smsGmsc", (message) => {
      const { type, shortMessage } = message;
      if (type !== "MO_FORWARD_SM") return undefined;
      return [{ ...message, shortMessage: { ...shortMessage, tpdu: Uint8Array.of(...shortMessage.tpdu, 0) } }];
    }),
  ],
  [
    "an MSC gives every call one priority",
    "call-attributes",
    "msc",
    sending("msc", alter("VGCS_SETUP", { priority: 1 })),
  ],
  [
    "a VLR admits everyone",
    "subscriber-data",
    "vlr",
    sending("vlr", alter("SEND_INFO_OUT_REFUSE", { type: "COMPLETE_CALL" })),
  ],
  [
    "an HLR places everyone at one MSC",
    "routed-right",
    "hlr",
    sending("hlr", alter("SEND_ROUTING_INFO_FOR_SM_RES", { msc: "west" })),
  ],
  ["an MSC does not restore its GCR", "links-restored", "msc", sending("msc", swallow("GCR_RESTORE"))],
  ["an HLR cancels no location", "location-updated", "hlr", sending("hlr", swallow("CANCEL_LOCATION"))],
  ["a BSS keeps ASSIGNMENT_COMPLETE to itself", "passed-on", "bss", sending("bss", swallow("ASSIGNMENT_COMPLETE"))],
  ["a mobile ignores a challenge", "mobile-answers", "fleet", sending("fleet", swallow("AUTHENTICATION_RESPONSE"))],
  [
    "an MSC connects a caller whom it has not challenged",
    "authenticated",
    "msc",
    sending("msc", swallow("AUTHENTICATION_REQUEST")),
    { network: { authentication: "delayed" } },
  ],
  ["a BSS acknowledges a text in clear", "ciphering-started", "bss", sending("bss", inClear("RP_ACK"))],
  [
    "a GCR gives every call the same VSTK_RAND",
    "fresh-values",
    "gcr",
    sending(
      "gcr",
      keeping(
        "VGCS_ATR_RES",
        ({ attributes }) => attributes?.cipher,
        (cipher, { attributes }) => ({ attributes: { ...attributes, cipher } }),
      ),
    ),
    ALL_CIPHERED,
  ],
  [
    "an HLR has one challenge for everyone",
    "fresh-values",
    "hlr",
    sending(
      "hlr",
      keeping(
        "UPDATE_LOCATION_ACK",
        ({ vector }) => vector,
        (vector) => ({ vector }),
      ),
    ),
  ],
  ["an MSC sends no VGCS_SETUP", "bss-prepared", "msc", sending("msc", swallow("VGCS_SETUP"))],
  ["a BSS confirms no talker", "talker-confirmed", "bss", sending("bss", swallow("UPLINK_REQUEST_CONFIRM"))],
  ["a BSS broadcasts no talker's information", "talker-info", "bss", sending("bss", swallow("ADDITIONAL_INFO"))],
  ["a BSS pages in no cell", "paged", "bss", sending("bss", swallow("PAGING_REQUEST"))],
  ["an MSC does not tell a caller of the answer", "telephone-call", "msc", sending("msc", swallow("CC_CONNECT"))],
  ["a BSS keeps a handover to itself", "handover-reported", "bss", sending("bss", swallow("HANDOVER_PERFORMED"))],
  [
    "an anchor's Txx is half as long again",
    "set-up-timed",
    "msc",
    both(
      stretching("msc", 700),
      receiving("bss", ({ type, cell }) => (type === "VGCS_ASSIGNMENT_REQUEST" && cell === "n3" ? [] : undefined)),
    ),
    timers({ txx: "700ms" }),
  ],
  [
    "an anchor's no-activity timer is half as long again",
    "no-activity-timed",
    "msc",
    stretching("msc", 700),
    everyCall({ noActivity: "700ms" }),
  ],
  [
    "an anchor lets a talker go on half as long again",
    "max-talk-timed",
    "msc",
    stretching("msc", 700),
    everyCall({ maxTalk: "700ms" }),
  ],
  ["a BSS's Tbb is half as long again", "token-timed", "bss", stretching("bss", 500), ALL_CIPHERED],
  ["a BSS's T1 is half as long again", "busy-repeated", "bss", stretching("bss", 700), timers({ t1: "700ms" })],
  ["a BSS's T2 is half as long again", "info-repeated", "bss", stretching("bss", 700), timers({ t2: "700ms" })],
  [
    "a BSS's period of notification is half as long again",
    "nch-repeated",
    "bss",
    stretching("bss", 700),
    timers({ notification: "700ms" }),
  ],
  [
    "a BSS says only once that the uplink is free",
    "free-repeated",
    "bss",
    sending("bss", ({ type }, { air, state }) => {
      if (type !== "UPLINK_FREE" && type !== "UPLINK_BUSY") return undefined;
      const before = state[`${air.cell} ${air.group}`];
      state[`${air.cell} ${air.group}`] = type;
      return type === "UPLINK_FREE" && before === type ? [] : undefined;
    }),
    { network: { radio: "gsm" } },
  ],
  [
    "a BSS does not repeat a notification on the FACCH",
    "facch-notifies",
    "bss",
    sending("bss", ({ type, serial, paging }, { air, state }) => {
      const key = `${air?.cell} ${air?.group} ${serial}`;
      if (type !== "NOTIFICATION_FACCH" || paging) return undefined;
      return (state[key] = (state[key] ?? 0) + 1) > 1 ? [] : undefined;
    }),
  ],
  ["a fleet reads no notification", "member-in-call", undefined, receiving("fleet", swallow("NOTIFICATION_NCH"))],
  ["a fleet misses UPLINK_FREE", "mobile-agrees", undefined, receiving("fleet", swallow("UPLINK_FREE"))],
  [
    "a BSS never hears of a call's end",
    "leftover",
    "bss",
    receiving("bss", (message, { host, peer }) => {
      if (message.type !== "CLEAR_COMMAND" || message.cell || message.connection) return undefined;
      host.send(peer, { ...message, type: "CLEAR_COMPLETE" });
      return [];
    }),
  ],
];
