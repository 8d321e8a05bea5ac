/** One relay's part in a call, at the anchor (11.4). */
import { type Host, StateMachine } from "@vgcs/element";
import type { Cause, GroupCallSignalling, ShortMessage } from "@vgcs/protocol";
import type { CallId } from "./group-call";
import { type UplinkClaim, Leg } from "./leg";

/** A relay is `joined` from the IAM on. Its SEND_GROUP_CALL_END_SIGNAL makes it `ready` or `withoutCell`. */
type State = "preparing" | "joined" | "ready" | "withoutCell" | "left";

export const RELAY_LEG = new StateMachine<State>("relayLeg", {
  preparing: ["joined", "left"],
  joined: ["ready", "withoutCell", "left"],
  ready: ["withoutCell", "left"],
  withoutCell: ["ready", "left"],
  left: [],
});

export class RelayLeg extends Leg {
  /** The circuit to the relay, from the IAM on. Only then does the relay follow the uplink. */
  circuit?: number;
  knowsCaller = false;
  private state: State = "preparing";

  constructor(
    private readonly host: Host,
    private readonly id: CallId,
    relay: string,
  ) {
    super(relay);
  }

  /** Whether the relay has sent SEND_GROUP_CALL_END_SIGNAL. */
  get reported(): boolean {
    return this.state === "ready" || this.state === "withoutCell";
  }

  get hasCell(): boolean {
    return this.state === "ready";
  }

  join(circuit: number): void {
    this.enter("joined");
    this.circuit = circuit;
  }

  /** Takes the relay's word on its cells. One that comes before the IAM, or that says nothing new, is ignored. */
  report(noCell: boolean): void {
    const state = noCell ? "withoutCell" : "ready";
    if (this.state !== "preparing" && this.state !== state) this.enter(state);
  }

  leave(): void {
    this.enter("left");
  }

  forward(signal: Omit<GroupCallSignalling, keyof CallId>): void {
    this.host.send(this.peer, { type: "FORWARD_GROUP_CALL_SIGNALLING", ...this.id, ...signal });
  }

  releaseCircuit(cause: Cause): void {
    if (this.circuit) this.host.send(this.peer, { type: "REL", circuit: this.circuit, call: this.id.call, cause });
  }

  /** 11.4: after an abnormal REL every relay gets a release command, and not an indication. */
  commandRelease(emergency: boolean): void {
    this.knows(undefined, emergency);
    this.sendFree(emergency, "callControl");
  }

  reject(turn: number, cause: Cause): void {
    this.forward({ uplinkRejectCommand: true, turn, cause });
  }

  tellInfo(turn: number, additionalInfo: string): void {
    this.forward({ turn, additionalInfo });
  }

  deliver(shortMessage: ShortMessage): void {
    this.forward({ shortMessage });
  }

  protected sendAcknowledge({ turn, priority }: UplinkClaim, emergency: boolean): void {
    this.forward({ uplinkRequestAck: true, turn, talkerPriority: priority, emergency });
  }

  protected sendSeized({ turn, priority, info }: UplinkClaim, emergency: boolean): void {
    this.forward({ uplinkSeizedCommand: true, turn, talkerPriority: priority, emergency, additionalInfo: info });
  }

  protected sendFree(emergency: boolean, cause?: Cause): void {
    this.forward(
      cause ? { uplinkReleaseCommand: true, cause, emergency } : { uplinkReleaseIndication: true, emergency },
    );
  }

  protected sendReset(): void {
    this.forward({ emergencyReset: true });
  }

  private enter(state: State): void {
    this.state = RELAY_LEG.step(this.host, this.state, state);
  }
}
