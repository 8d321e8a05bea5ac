/** The Group Call Register of one MSC: each call's attributes, and whether it is on-going. */
import { type Element, type Host, KeyRing, randomOctets, type View } from "@vgcs/element";
import {
  type Cause,
  type GcrProvisioning,
  type GcrRecord,
  type GroupCallAttributes,
  type GroupCipher,
  type Message,
  priorityCode,
  type Reference,
  type VgcsAtrReq,
} from "@vgcs/protocol";

export class Gcr implements Element {
  private readonly records: Map<Reference, GcrRecord>;
  private ongoing = new Set<Reference>();

  constructor(
    private readonly host: Host,
    private readonly provisioning: GcrProvisioning,
  ) {
    this.records = new Map(provisioning.records.map((record) => [record.reference, record]));
  }

  linkUp(): void {}

  /** An MSC that has died holds no call; one that was only cut off restores its marks. */
  linkDown(): void {
    this.ongoing.clear();
  }

  receive(peer: string, message: Message): boolean {
    switch (message.type) {
      case "GCR_RESTORE":
        this.ongoing = new Set(message.ongoing);
        return true;
      case "VGCS_ATR_REQ":
        this.interrogate(peer, message);
        return true;
      case "VGCS_TERMIN":
        this.ongoing.delete(message.call);
        return true;
      case "GCR_SMS_INTERROGATION": {
        const { request, call } = message;
        const record = this.records.get(call);
        this.host.send(peer, {
          type: "GCR_SMS_INTERROGATION_RES",
          request,
          call,
          ongoing: this.ongoing.has(call),
          dispatchers: [...new Set(Object.values(record?.dispatchers ?? {}).flat())],
          cause: record ? undefined : "noSuchCall",
        });
        return true;
      }
      default:
        return false;
    }
  }

  view(call: Reference): View {
    return { kind: "register", status: this.ongoing.has(call) ? "ongoing" : "none" };
  }

  holdings() {
    return [...this.ongoing].map((call) => ({ call, what: "on-going mark" }));
  }

  /**
   * CALL-4, TS 43.068 11.4, 11.5: an on-going call gives "user busy". Checking and marking are one step, so that
   * simultaneous set-ups give one call.
   */
  private interrogate(peer: string, query: VgcsAtrReq): void {
    const record = this.find(query);
    const cause = record ? this.refusal(record, query) : "noSuchCall";
    const attributes = record && !cause ? this.attributes(record) : undefined;
    if (record && attributes) this.ongoing.add(record.reference);
    const call = record?.reference ?? query.call;
    this.host.send(peer, { type: "VGCS_ATR_RES", request: query.request, call, attributes, cause });
  }

  /**
   * CALL-5, TS 43.068 11.4: a cell that is in no area of the group has no call.
   *
   * CALL-14, TS 42.068 4 i: the cell tells apart the calls of one group ID.
   */
  private find({ call, groupId, cell = "" }: VgcsAtrReq): GcrRecord | undefined {
    if (call !== undefined) return this.records.get(call);
    return this.provisioning.records.find((each) => each.groupId === groupId && each.originateFrom.includes(cell));
  }

  /** DIS-2, TS 43.068 11.4: only a dispatcher that the record lists may set the call up or join it. */
  private refusal(record: GcrRecord, { call, dispatcher }: VgcsAtrReq): Cause | undefined {
    if (dispatcher !== undefined && !record.dispatchers.mayOriginate.includes(dispatcher)) {
      return "requestedOptionNotAuthorized";
    }
    const preparingRelay = call !== undefined && record.anchor !== this.provisioning.msc;
    return this.ongoing.has(record.reference) && !preparingRelay ? "userBusy" : undefined;
  }

  private attributes(record: GcrRecord): GroupCallAttributes {
    return {
      groupId: record.groupId,
      anchor: record.anchor,
      cells: record.cells,
      priority: priorityCode(record.priority),
      onDemand: record.channels === "onDemand",
      acknowledge: record.acknowledged,
      relays: record.relays,
      noActivity: Math.ceil(record.noActivity),
      maxTalk: record.maxTalk && Math.ceil(record.maxTalk),
      cipher: record.ciphered && record.anchor === this.provisioning.msc ? this.freshCipher(record) : undefined,
      ciphered: record.ciphered,
      called: record.dispatchers.called,
      mayTerminate: record.dispatchers.mayTerminate,
    };
  }

  /** SEC-2, TS 43.068 7.3: the GCR derives a short-term key from the group key, for this call alone. */
  private freshCipher({ groupId, keyNumber }: GcrRecord): GroupCipher {
    const vstkRand = randomOctets(this.host, 5).map((octet, at) => (at === 4 ? octet & 0xf0 : octet));
    const vstk = new KeyRing(this.provisioning.keySeed).shortTermKey(groupId, keyNumber, vstkRand);
    return { keyNumber, vstkRand, vstk };
  }
}
