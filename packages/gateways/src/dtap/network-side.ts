/** Speaks as the network on one connection. It stands at the MSC's end of the standard A interface. */
import type { Cause, Identity, Message } from "@vgcs/protocol";
import { CallControl } from "./call-control";
import type { DtapLink, DtapSetting } from "./link";
import { NetworkGcc } from "./network-gcc";
import { NetworkMm } from "./network-mm";
import { NetworkSms } from "./network-sms";
import { isCc, isGcc, isMm, isSms } from "./protocols";
import { Wire } from "./wire";

export class NetworkSide {
  private readonly wire: Wire;
  private readonly mm: NetworkMm;
  private readonly gcc: NetworkGcc;
  private readonly cc: CallControl;
  private readonly sms: NetworkSms;

  constructor(setting: DtapSetting, link: DtapLink) {
    const wire = (this.wire = new Wire(setting, link, "downlink"));
    this.mm = new NetworkMm(wire);
    this.gcc = new NetworkGcc(wire, this.mm);
    this.cc = new CallControl(wire);
    this.sms = new NetworkSms(wire, this.mm);
  }

  /** As the mobile last gave it. */
  get identity(): Identity | undefined {
    return this.mm.identity;
  }

  /** Known once the mobile has said it. */
  get imsi(): string | undefined {
    return this.mm.imsi;
  }

  /** Returns false if the message is no layer 3 message of the network's. */
  send(message: Message): boolean {
    if (this.mm.send(message)) return true;
    const isTaken = this.gcc.send(message) || this.cc.send(message) || this.sms.send(message);
    if (isTaken) this.mm.inUse();
    return isTaken;
  }

  receive(layer3: Uint8Array): void {
    const { wire, mm } = this;
    const message = wire.read(layer3);
    if (!message) return;
    if (isMm(message)) mm.receive(message);
    else if (isGcc(message)) this.gcc.receive(message);
    else if (isCc(message) || isSms(message)) {
      mm.inUse();
      if (isCc(message)) this.cc.receive(message);
      else this.sms.receive(message);
    } else if (message.type === "PAGING_RESPONSE") {
      const identity = mm.opened(message, message.identity, "paging");
      if (identity) wire.deliver({ type: "PAGING_RESPONSE", cell: wire.link.cell(), identity });
    } else wire.unexpected(message, "it is not for the MSC");
  }

  /** Ciphering starts, which accepts the mobile's request (TS 24.008 4.5.1.1). */
  accepted(): void {
    this.mm.inUse();
  }

  /** Tells the mobile a cause that BSSMAP cannot say, before its connection is cleared. */
  refuse(cause: Cause): void {
    this.mm.refuse(cause);
  }

  /** Stops its timers. Nothing is transmitted or delivered afterwards. */
  close(): void {
    this.wire.close();
    this.mm.close();
    this.cc.close();
  }
}
