/** Group call control as the network has it: TS 44.068 clause 6. */
import { gccCause, type GccMessage, type Transaction } from "@vgcs/gsm";
import type { Message } from "@vgcs/protocol";
import { groupIdOf } from "./group-calls";
import type { NetworkMm } from "./network-mm";
import { indicationsIn } from "./user-user";
import { answering, type Wire } from "./wire";

export class NetworkGcc {
  /** The mobile's, once it has sent a message. Until then the network counts as having begun the transaction. */
  private transaction: Transaction = {};
  /** The mobile has set the call up on this connection. */
  private originator = false;

  constructor(
    private readonly wire: Wire,
    private readonly mm: NetworkMm,
  ) {}

  send(message: Message): boolean {
    const { wire } = this;
    switch (message.type) {
      case "CONNECT": {
        // After a handover, the set-up that this answers came under another BSS.
        this.transaction = { ...this.transaction, transactionFlag: true };
        this.originator = true;
        const call = { reference: message.call, priority: message.priority || undefined };
        const smsIndications = { confidentiality: message.smsConfidentiality, privacy: message.smsPrivacy };
        wire.transmit({ type: "GCC_CONNECT", ...this.transaction, call, originator: true, smsIndications });
        return true;
      }
      case "TERMINATION":
        wire.transmit({ type: "GCC_TERMINATION", ...this.transaction, cause: gccCause(message.cause) });
        return true;
      case "TERMINATION_REJECT":
        wire.transmit({ type: "GCC_TERMINATION_REJECT", ...this.transaction, cause: gccCause(message.cause) });
        return true;
      case "SET_PARAMETER": {
        const { downlinkAttached } = message;
        const attributes = { downlinkAttached, uplinkAttached: true, communication: true, originator: this.originator };
        wire.transmit({ type: "GCC_SET_PARAMETER", ...this.transaction, attributes });
        return true;
      }
      default:
        return false;
    }
  }

  receive(message: GccMessage): void {
    const { wire, mm } = this;
    this.transaction = answering(message);
    switch (message.type) {
      case "GCC_SETUP": {
        mm.inUse();
        const groupId = groupIdOf(wire.setting, message.call.reference);
        return wire.deliver({ type: "SETUP", groupId, info: indicationsIn(message.userUser).info });
      }
      case "GCC_IMMEDIATE_SETUP":
      case "GCC_IMMEDIATE_SETUP_2": {
        const isShort = message.type === "GCC_IMMEDIATE_SETUP_2";
        const identity = mm.opened(message, isShort ? { tmsi: message.tmsi } : message.identity, "request");
        if (!identity) return;
        const groupId = groupIdOf(wire.setting, message.call.reference);
        const info = isShort ? message.compressedInfo : undefined;
        return wire.deliver({ type: "IMMEDIATE_SETUP", cell: wire.link.cell(), identity, groupId, info });
      }
      case "GCC_TERMINATION_REQUEST":
        mm.inUse();
        return wire.deliver({ type: "TERMINATION_REQUEST", call: message.call.reference });
      case "GCC_STATUS":
        return wire.complained(message, message.cause);
      default:
        return;
    }
  }
}
