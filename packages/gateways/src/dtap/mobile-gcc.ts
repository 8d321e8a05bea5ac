/** Group call control as the mobile has it: TS 44.068 clause 6. */
import {
  causeOfGcc,
  GCC_CAUSE,
  type GccMessage,
  type StateAttributes,
  type Transaction,
  VGCS_CLASSMARK_2 as classmark2,
} from "@vgcs/gsm";
import type { ImmediateSetup, Message, Reference } from "@vgcs/protocol";
import { onlyCallOf } from "./group-calls";
import type { MobileMm } from "./mobile-mm";
import { textElement } from "./user-user";
import { answering, type Wire } from "./wire";

export class MobileGcc {
  groupId?: string;
  /** A caller begins the transaction. Any other talker learns it from the network's first message. */
  private transaction: Transaction = {};
  /** The call that the mobile or the network has last named. */
  private named?: Reference;
  private attributes?: StateAttributes;

  constructor(
    private readonly wire: Wire,
    private readonly mm: MobileMm,
  ) {}

  send(message: Message): boolean {
    const { wire } = this;
    switch (message.type) {
      case "SETUP":
        this.groupId = message.groupId;
        wire.transmit({ type: "GCC_SETUP", call: { reference: message.groupId }, userUser: textElement(message.info) });
        return true;
      case "IMMEDIATE_SETUP":
        this.setUpAtOnce(message);
        return true;
      case "TERMINATION_REQUEST":
        this.named = message.call;
        wire.transmit({ type: "GCC_TERMINATION_REQUEST", ...this.transaction, call: { reference: message.call } });
        return true;
      default:
        return false;
    }
  }

  receive(message: GccMessage): void {
    const { wire } = this;
    this.transaction = answering(message);
    const call = wire.link.call()?.call ?? this.named;
    switch (message.type) {
      case "GCC_CONNECT": {
        const { reference, priority = 0 } = message.call;
        const { confidentiality: smsConfidentiality = false, privacy: smsPrivacy = false } =
          message.smsIndications ?? {};
        const instance = wire.link.instanceOf((this.named = reference));
        return wire.deliver({ type: "CONNECT", call: reference, instance, priority, smsConfidentiality, smsPrivacy });
      }
      case "GCC_TERMINATION": {
        const cause = causeOfGcc(message.cause);
        const onGoing = cause === "userBusy" && this.groupId ? onlyCallOf(wire.setting, this.groupId) : undefined;
        return wire.deliver({ type: "TERMINATION", cause, call: call ?? onGoing });
      }
      case "GCC_TERMINATION_REJECT":
        return wire.deliver({ type: "TERMINATION_REJECT", cause: causeOfGcc(message.cause), call: call ?? "" });
      case "GCC_SET_PARAMETER": {
        const { downlinkAttached = false } = (this.attributes = message.attributes);
        return wire.deliver({ type: "SET_PARAMETER", call: call ?? "", downlinkAttached });
      }
      case "GCC_GET_STATUS": {
        const status = { cause: GCC_CAUSE.responseToGetStatus, attributes: this.attributes };
        return void wire.transmit({ type: "GCC_STATUS", ...this.transaction, ...status });
      }
      default:
        return;
    }
  }

  /** 8.3a: only a mobile that names itself by a TMSI has room for information, and that is 12 digits. */
  private setUpAtOnce({ identity: given, groupId, info }: ImmediateSetup): void {
    const { wire } = this;
    const [identity, call] = [this.mm.introduce(given), { reference: groupId }];
    const { tmsi } = identity;
    this.groupId = groupId;
    if (tmsi !== undefined && info !== undefined && /^\d{12}$/.test(info))
      wire.transmit({ type: "GCC_IMMEDIATE_SETUP_2", classmark2, tmsi, call, compressedInfo: info });
    else wire.transmit({ type: "GCC_IMMEDIATE_SETUP", classmark2, identity, call });
  }
}
