/** One relay's part in a call, at the anchor (11.4). */
import type { Host } from "@vgcs/element";
import type { Cause, GroupCallSignalling, ShortMessage } from "@vgcs/protocol";
import type { CallId } from "./group-call";
import { type UplinkClaim, Leg } from "./leg";

export class RelayLeg extends Leg {
  /** The circuit to the relay, from the IAM on. Only then does the relay follow the uplink. */
  circuit?: number;
  /** The relay has sent SEND_GROUP_CALL_END_SIGNAL. */
  ready = false;
  knowsCaller = false;

  constructor(
    private readonly host: Host,
    private readonly id: CallId,
    relay: string,
  ) {
    super(relay);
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
}
