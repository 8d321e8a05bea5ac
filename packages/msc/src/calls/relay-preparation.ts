/** A relay between PREPARE_GROUP_CALL and the IAM (11.5): it asks its GCR for the cells and its VLR for a number. */
import { StateMachine, type Timer } from "@vgcs/element";
import type { Cause, GroupCallAttributes, Iam, Msisdn, PrepareGroupCall } from "@vgcs/protocol";
import type { MscContext } from "../context";
import type { CallId } from "./group-call";

/** How long a group call number waits for its IAM. */
const IAM_WAIT = 30_000;

type State =
  | { name: "asking" }
  | { name: "prepared"; attributes: GroupCallAttributes; number: Msisdn; timer: Timer }
  | { name: "completed" | "cancelled" };

export const RELAY_PREPARATION = new StateMachine<State["name"]>("relayPreparation", {
  asking: ["prepared", "cancelled"],
  prepared: ["completed", "cancelled"],
  completed: [],
  cancelled: [],
});

export class RelayPreparation {
  readonly id: CallId;
  private state: State = { name: "asking" };

  constructor(
    private readonly msc: MscContext,
    readonly anchor: string,
    private readonly order: PrepareGroupCall,
    private readonly onEnd: () => void,
  ) {
    this.id = { call: order.call, instance: order.instance };
  }

  /** CALL-3, TS 43.068 11.5: the relay takes its cells from its own GCR, and a group call number from its VLR. */
  start(): void {
    const { gcr } = this.msc;
    // Held before the question, or a caller who gives up meanwhile would clear the mark that the answer relies on.
    gcr.hold(this.id.call);
    gcr.interrogate({ call: this.id.call }, (result) => {
      if ("cause" in result) return this.refuse(result.cause);
      gcr.release(result.call);
      const { priority, cipher } = this.order;
      if (result.attributes.anchor !== this.anchor) this.refuse("noSuchCall");
      else if (this.state.name === "asking") this.getNumber({ ...result.attributes, priority, cipher });
    });
  }

  /** Returns the attributes if the IAM is for this preparation. The hold on the GCR's mark passes to the call. */
  complete({ called, instance = this.id.instance }: Iam): GroupCallAttributes | undefined {
    const { state } = this;
    if (state.name !== "prepared" || state.number !== called || instance !== this.id.instance) return undefined;
    this.finish("completed");
    return state.attributes;
  }

  cancel(): void {
    this.finish("cancelled");
    this.msc.gcr.release(this.id.call);
  }

  abort(cause: Cause): void {
    this.msc.host.send(this.anchor, { type: "ABORT", ...this.id, cause });
    this.cancel();
  }

  private getNumber(attributes: GroupCallAttributes): void {
    const { host, vlr } = this.msc;
    vlr.allocateNumber(this.id.call, (number) => {
      if (!number) return this.refuse("noGroupCallNumber");
      if (this.state.name !== "asking") return vlr.releaseNumber(this.id.call, number);
      const name = RELAY_PREPARATION.step(host, this.state.name, "prepared");
      const timer = host.after(IAM_WAIT, () => this.abort("timerExpiry"));
      this.state = { name, attributes, number, timer };
      host.send(this.anchor, { type: "PREPARE_GROUP_CALL_ACK", ...this.id, groupCallNumber: number });
    });
  }

  /** CALL-6, TS 43.068 11.5: the relay answers the anchor with a cause, and gives back what it has taken. */
  private refuse(cause: Cause): void {
    if (this.state.name !== "asking") return;
    this.msc.host.send(this.anchor, { type: "PREPARE_GROUP_CALL_ACK", ...this.id, cause });
    this.cancel();
  }

  private finish(end: "completed" | "cancelled"): void {
    const name = RELAY_PREPARATION.step(this.msc.host, this.state.name, end);
    if (this.state.name === "prepared") {
      this.state.timer.cancel();
      this.msc.vlr.releaseNumber(this.id.call, this.state.number);
    }
    this.state = { name };
    this.onEnd();
  }
}
