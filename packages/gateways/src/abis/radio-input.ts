/** What the gateway does with each frame from a mobile. */
import { type Air, hasConnection, type Message } from "@vgcs/protocol";
import type { Cell } from "./cell";

export function fromMobile(cell: Cell, station: string, message: Message, air: Air): void {
  if (refuse(cell, station, message)) return;
  const notified = cell.notifier.groupChannel(air.group);
  // Frames for a channel that has gone are late, not wrong.
  const group = notified?.id === air.channel ? notified : undefined;
  const connectionOf = (id = 0) =>
    cell.connections.get(id)?.station === station ? cell.connections.get(id) : undefined;
  switch (message.type) {
    case "CHANNEL_REQUEST":
      return cell.requests.forCall(station, message.access);
    case "LOCATION_UPDATING_REQUEST":
      return cell.requests.forUpdate(station, message);
    case "UPLINK_ACCESS":
      return group?.onAccess(station, message);
    case "TALKER_INDICATION":
      return group?.onTalkerIndication(station, message);
    case "UPLINK_RELEASE":
      if (message.turn === undefined) return group?.onWithdrawal(station, message.access);
      return connectionOf(message.turn)?.giveUpUplink(message.cause);
    case "SPEECH":
      return connectionOf(message.connection)?.say(message);
    default:
      if (hasConnection(message)) return connectionOf(message.connection)?.fromMobile(message);
      cell.abis.host.drop("unsendable", { from: station, message: message.type, why: "the radio has no such message" });
  }
}

/** Drops what the gateway cannot do, and lets the mobile stop waiting. Returns whether the message was such. */
function refuse(cell: Cell, station: string, message: Message): boolean {
  const drop = (lack: string): true => {
    cell.abis.host.drop("unsendable", { from: station, message: message.type, why: `Abis has no ${lack} here` });
    return true;
  };
  const cause = "noRadioResourceAvailable";
  switch (message.type) {
    case "HANDOVER_ACCESS":
      cell.sendTo(station, { type: "HANDOVER_FAILURE", connection: message.connection, cause });
      return drop("handover");
    case "HANDOVER_REQUIRED":
      cell.sendTo(station, { type: "HANDOVER_REQUIRED_REJECT", connection: message.connection, cause });
      return drop("handover");
    case "UPLINK_ACCESS":
      return message.emergencyReset === true && drop("emergency reset");
    case "PRIORITY_UPLINK_REQUEST":
      // The mobile goes back to the group channel, and learns there that the network has no talker priorities.
      cell.connections.get(message.connection)?.lose("normalClearing");
      cell.notifier.groupChannel(message.call)?.showUplink();
      return drop("talker priorities");
    case "NOTIFICATION_RESPONSE":
      cell.connections.get(message.connection)?.lose("normalClearing");
      return drop("channels on demand");
    default:
      return false;
  }
}
