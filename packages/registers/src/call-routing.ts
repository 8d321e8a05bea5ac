/** The HLR's part in a telephone call: it says in whose area the called mobile is. */
import { type Message, fullNumbers } from "@vgcs/protocol";
import type { HlrPart, HlrContext } from "./hlr";

export class CallRouting implements HlrPart {
  constructor(private readonly hlr: HlrContext) {}

  receive(peer: string, message: Message): boolean {
    if (message.type !== "SEND_ROUTING_INFO") return false;
    const { hlr } = this;
    const [imsi] = fullNumbers(hlr.provisioning.network, message.msisdn).flatMap((n) => hlr.byNumber(n)?.imsi ?? []);
    const msc = imsi && hlr.mscOf(imsi);
    const cause = !imsi ? "unknownSubscriber" : !msc ? "absentSubscriber" : undefined;
    hlr.host.send(peer, { type: "SEND_ROUTING_INFO_RES", request: message.request, imsi, msc, cause });
    return true;
  }
}
