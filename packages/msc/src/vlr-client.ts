/** The questions that an MSC asks its VLR during a call. */
import { Requests } from "@vgcs/element";
import type {
  AuthenticationVector,
  Cause,
  GroupCallNumber,
  Imsi,
  Message,
  MessageOf,
  Msisdn,
  Reference,
} from "@vgcs/protocol";
import type { MscContext, MscPart } from "./context";

export class VlrClient implements MscPart {
  private readonly requests: Requests<Message>;
  private readonly numbers = new Map<Msisdn, Reference>();

  constructor(private readonly msc: MscContext) {
    this.requests = new Requests(msc.host);
  }

  get numbersInUse(): GroupCallNumber[] {
    return [...this.numbers].map(([groupCallNumber, call]) => ({ call, groupCallNumber }));
  }

  vector(imsi: Imsi, done: (vector?: AuthenticationVector) => void): void {
    this.ask(
      (request) => ({ type: "PROCESS_ACCESS_REQ", request, imsi }),
      (answer) => done(answer?.type === "PROCESS_ACCESS_ACK" ? answer.vector : undefined),
    );
  }

  /** Figure 2: the VLR confirms the group ID. */
  checkGroup(imsi: Imsi, groupId: string, done: (refusal?: Cause) => void): void {
    this.ask(
      (request) => ({ type: "SEND_INFO_OUT", request, imsi, groupId }),
      (answer) => {
        if (answer?.type === "COMPLETE_CALL") done();
        else done(answer?.type === "SEND_INFO_OUT_REFUSE" ? answer.cause : "networkFailure");
      },
    );
  }

  allocateNumber(call: Reference, done: (number?: Msisdn) => void): void {
    this.ask(
      (request) => ({ type: "ALLOCATE_GROUP_CALL_NUMBER", request, call }),
      (answer) => {
        const number = answer?.type === "ALLOCATE_GROUP_CALL_NUMBER_ACK" ? answer.groupCallNumber : undefined;
        if (number) this.numbers.set(number, call);
        done(number);
      },
    );
  }

  releaseNumber(call: Reference, groupCallNumber: Msisdn): void {
    this.numbers.delete(groupCallNumber);
    this.msc.host.send(this.msc.provisioning.vlr, { type: "RELEASE_GROUP_CALL_NUMBER", call, groupCallNumber });
  }

  onAnswer(answer: MessageOf<"PROCESS_ACCESS_ACK" | "COMPLETE_CALL" | "SEND_INFO_OUT_REFUSE">): void {
    this.requests.settle(answer.request, answer);
  }

  /** A group call number that nobody waits for any more goes back to the VLR. */
  onNumberAllocated(answer: MessageOf<"ALLOCATE_GROUP_CALL_NUMBER_ACK">): void {
    if (!this.requests.settle(answer.request, answer) && answer.groupCallNumber) {
      this.releaseNumber(answer.call, answer.groupCallNumber);
    }
  }

  linkDown(peer: string): void {
    if (peer === this.msc.provisioning.vlr) this.requests.failAll();
  }

  private ask(question: (request: number) => Message, done: (answer?: Message) => void): void {
    const { host, provisioning } = this.msc;
    if (host.isUp(provisioning.vlr)) host.send(provisioning.vlr, question(this.requests.add(done)));
    else done();
  }
}
