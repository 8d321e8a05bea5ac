/** Speaks as the mobile on one connection. It stands at the BSS's end of the standard A interface. */
import type { Cause, Identity, Message } from "@vgcs/protocol";
import { CallControl } from "./call-control";
import type { DtapLink, DtapSetting } from "./link";
import { MobileGcc } from "./mobile-gcc";
import { MobileMm } from "./mobile-mm";
import { MobileSms } from "./mobile-sms";
import { isCc, isGcc, isMm, isSms } from "./protocols";
import { Wire } from "./wire";

export class MobileSide {
  private readonly wire: Wire;
  private readonly mm: MobileMm;
  private readonly gcc: MobileGcc;
  private readonly cc: CallControl;
  private readonly sms: MobileSms;

  constructor(setting: DtapSetting, link: DtapLink) {
    const wire = (this.wire = new Wire(setting, link, "uplink"));
    this.mm = new MobileMm(wire);
    this.gcc = new MobileGcc(wire, this.mm);
    this.cc = new CallControl(wire);
    this.sms = new MobileSms(wire, this.mm);
  }

  /** The group ID of the set-up that it has sent. */
  get groupId(): string | undefined {
    return this.gcc.groupId;
  }

  /** As last sent. */
  get identity(): Identity | undefined {
    return this.mm.identity;
  }

  /** The last RAND that it has received. */
  get challenge(): Uint8Array | undefined {
    return this.mm.challenge;
  }

  /** Why the network is about to clear the connection, if it has said so. */
  get refusal(): Cause | undefined {
    return this.mm.refusal;
  }

  /** Returns false if the message is no layer 3 message of a mobile's. */
  send(message: Message): boolean {
    if (message.type === "CC_SETUP") this.mm.begin("telephony");
    return this.mm.send(message) || this.gcc.send(message) || this.cc.send(message) || this.sms.send(message);
  }

  receive(layer3: Uint8Array): void {
    const message = this.wire.read(layer3);
    if (!message) return;
    if (isMm(message)) this.mm.receive(message);
    else if (isGcc(message)) this.gcc.receive(message);
    else if (isCc(message)) this.cc.receive(message);
    else if (isSms(message)) this.sms.receive(message);
    else this.wire.unexpected(message, "it is not for the mobile's connection");
  }

  /** Stops its timers. Nothing is transmitted or delivered afterwards. */
  close(): void {
    this.wire.close();
    this.cc.close();
    this.sms.close();
  }
}
