/** What a BTS does with each message from its BSC (TS 48.058). */
import { type MobileIdentity, RSL_CAUSE, type RslMessage } from "@vgcs/gsm";
import type { Cell } from "./cell";
import { activate } from "./channel";
import { loggedOctets, LOWEST_PRIORITY } from "./context";

/** 9.3.30. */
const SYSTEM_INFORMATION_3 = 3;
/** 9.3.40: a mobile that is paged for a call is told to ask for a traffic channel. */
const FIRST_TRAFFIC_CHANNEL = 2;

export function fromBsc(cell: Cell, message: RslMessage, octets: Uint8Array): void {
  switch (message.type) {
    case "BCCH_INFORMATION": {
      const isThird = message.informationType === SYSTEM_INFORMATION_3;
      const information = isThird && message.block ? cell.read(message.block) : undefined;
      if (information?.type === "SYSTEM_INFORMATION_3") cell.onIdentity(information.area, information.ci);
      return;
    }
    case "IMMEDIATE_ASSIGN_COMMAND":
      return cell.requests.onAnswer(message.block);
    case "PAGING_COMMAND":
      return page(cell, message.identity, message.channelNeeded, message.priority);
    case "NOTIFICATION_COMMAND":
      if (!message.call) return cell.line.reportError(RSL_CAUSE.mandatoryElement, octets);
      if (message.command === "start") return cell.notifier.start(message.call, message.groupChannel);
      return cell.notifier.stop(message.call.reference, "callControl");
    case "CHANNEL_ACTIVATION":
      return activate(cell, message);
    case "RF_CHANNEL_RELEASE":
      cell.channels.get(message.channel)?.close();
      cell.line.send({ type: "RF_CHANNEL_RELEASE_ACK", channel: message.channel });
      return cell.requests.proceed();
    case "ERROR_REPORT":
      return cell.abis.host.log("warn", "the BSC reports an error", { cell: cell.name, octets: loggedOctets(octets) });
    // The radio has no power and no neighbours to measure, and the SACCH's other contents are on the BCCH too.
    case "SACCH_FILLING":
    case "SACCH_INFO_MODIFY":
    case "DEACTIVATE_SACCH":
    case "MS_POWER_CONTROL":
    case "BS_POWER_CONTROL":
    case "MEASUREMENT_DEFAULTS":
      return;
    default: {
      const channel = "channel" in message ? cell.channels.get(message.channel) : undefined;
      if (channel?.fromBsc(message)) return;
      const reason = channel || !("channel" in message) ? "unexpected" : "unknownReference";
      cell.abis.host.drop(reason, { cell: cell.name, message: message.type, octets: loggedOctets(octets) });
      cell.line.reportError(RSL_CAUSE.messageSequence, octets);
    }
  }
}

/** 5.2. The fleet knows its mobiles only by IMSI. A TMSI that no mobile got here is paged in vain, as on the air. */
function page(cell: Cell, { imsi: named, tmsi }: MobileIdentity, channelNeeded = 0, priority = LOWEST_PRIORITY): void {
  const imsi = tmsi === undefined ? named : cell.abis.imsis.get(tmsi);
  if (imsi === undefined) return;
  const reason = channelNeeded >= FIRST_TRAFFIC_CHANNEL ? "call" : "sms";
  const paging = { imsi, reason, priority, pagingConfiguration: 0 } as const;
  cell.broadcast({ type: "PAGING_REQUEST", ...paging });
  cell.notifier.pageIntoCalls(paging);
}
