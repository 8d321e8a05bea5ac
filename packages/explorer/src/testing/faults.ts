/** Faults of the kinds that real implementations have had, each with the rule that must catch it. */
import { alter, both, double, receiving, sending, swallow } from "./plant";

const [UP, DOWN] = ["PROCESS_GROUP_CALL_SIGNALLING", "FORWARD_GROUP_CALL_SIGNALLING"];

/** Remembers the latest message of a type that passes, for a later forgery. */
const noting = (type, then) => (message, context) => {
  if (message.type === type) context.state.noted = message;
  return then(message, context);
};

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
    "msc",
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
    "bss",
    receiving("smsGmsc", (message) =>
      message.type === "MESSAGE_TRANSFER" ? [{ ...message, call: undefined, recipient: "4918351000001" }] : undefined,
    ),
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
