/** M3UA on one connection (RFC 4666 4.3). The dialer is the ASP, and the listener serves it. */
import type { GatewayHost, Timer } from "@vgcs/element";
import {
  DecodingError,
  decodeM3ua,
  encodeM3ua,
  M3UA_ERROR,
  M3UA_STATUS,
  type M3uaMessage,
  showPointCode,
} from "@vgcs/gsm";
import type { Millis, StandardLink } from "@vgcs/protocol";
import { decoded, dropOctets } from "../faults";
import { withoutKeys } from "./secrets";

/** The transport loses nothing, so an ASP does not repeat a request. It dials anew if one has no answer. */
const ANSWER_WAIT: Millis = 30_000;
const LOCAL_KEY = 1;
/** 3.6.2: the routing key is new, or was registered before. */
const REGISTERED = [0, 12];
const MANAGEMENT_CLASS = 0;
const KNOWN_CLASSES = [MANAGEMENT_CLASS, 1, 2, 3, 4, 9];

export interface SignallingPoint {
  name: string;
  pointCode: number;
}

export interface AssociationUser {
  active(): void;
  inactive(why: string): void;
  /** An SCCP message from the peer. */
  transfer(octets: Uint8Array): void;
}

export interface AssociationSetting extends Pick<StandardLink, "routingContext"> {
  isAsp: boolean;
  own: SignallingPoint;
  peer: SignallingPoint;
}

type Of<T extends M3uaMessage["type"]> = Extract<M3uaMessage, { type: T }>;
type Answer = "ASPUP_ACK" | "REG_RSP" | "ASPAC_ACK";
type State = { name: "down" | "inactive" | "active" } | { name: "waiting"; for: Answer; timer: Timer };

export class Association {
  private state: State = { name: "down" };
  private routingContext?: number;
  /** The peer's, which this end takes over. */
  private networkIndicator?: number;
  /** The peer has had both point codes right, so a wrong one is a stray message and no fault of its configuration. */
  private hasMatched = false;

  constructor(
    private readonly host: GatewayHost,
    private readonly setting: AssociationSetting,
    private readonly user: AssociationUser,
  ) {}

  connected(): void {
    const { isAsp, routingContext } = this.setting;
    this.hasMatched = false;
    this.routingContext = isAsp && routingContext !== "register" ? routingContext : undefined;
    if (isAsp) this.ask({ type: "ASPUP" }, "ASPUP_ACK");
    else this.enter({ name: "inactive" }, "the peer has restarted");
  }

  disconnected(why: string): void {
    this.enter({ name: "down" }, why);
  }

  /** Everything takes one signalling link, so that the messages of all connections keep their order. */
  transfer(data: Uint8Array): void {
    const { routingContext, networkIndicator, setting } = this;
    const protocolData = { opc: setting.own.pointCode, dpc: setting.peer.pointCode, networkIndicator, data };
    if (this.state.name === "active") this.send({ type: "DATA", routingContext, protocolData });
  }

  receive(octets: Uint8Array): void {
    const { host } = this;
    const message = decoded(host, octets, decodeM3ua);
    if (message instanceof DecodingError) {
      host.traceOctets("received", octets);
      return this.refuse(message, octets);
    }
    if (message.type === "BEAT") return host.transmit(encodeM3ua({ type: "BEAT_ACK", heartbeat: message.heartbeat }));
    if (message.type === "BEAT_ACK") return;
    if (host.isCaptured) host.traceOctets("received", withoutKeys(octets));
    if (message.type === "DATA") this.onData(message, octets);
    else if (message.type === "ERR") this.onError(message);
    else if (!(this.setting.isAsp ? this.asAsp(message) : this.asServer(message))) {
      dropOctets(host, "unexpected", `M3UA ${message.type} is not for this end`, octets);
      this.send({ type: "ERR", error: M3UA_ERROR.unexpectedMessage });
    }
  }

  /** DATA has a stream of its own, on which it can overtake the acknowledgement that has made the ASP active. */
  private onData({ protocolData, routingContext }: Of<"DATA">, octets: Uint8Array): void {
    const { host, state } = this;
    const { own, peer, isAsp } = this.setting;
    const { opc, dpc, serviceIndicator, networkIndicator, data } = protocolData;
    if (opc !== peer.pointCode || dpc !== own.pointCode) {
      const [given, point] = opc === peer.pointCode ? [dpc, own] : [opc, peer];
      const why =
        `${peer.name} gives ${point === own ? own.name : "itself"} the point code ${showPointCode(given)}, ` +
        `where the topology has ${showPointCode(point.pointCode)} (elements.${point.name}.pointCode)`;
      dropOctets(host, "wrongPointCode", why, withoutKeys(octets));
      return this.hasMatched ? undefined : host.mismatch(why);
    }
    if (serviceIndicator !== undefined) return dropOctets(host, "unknownMessage", "it is not for SCCP", octets);
    if (state.name === "down" || (state.name === "waiting" && state.for !== "ASPAC_ACK")) {
      return dropOctets(host, "unexpected", "M3UA DATA has come before the ASP is active", withoutKeys(octets));
    }
    this.hasMatched = true;
    this.networkIndicator = networkIndicator;
    if (!isAsp) this.routingContext = routingContext;
    if (state.name !== "active") this.enter({ name: "active" });
    this.user.transfer(data);
  }

  private asAsp(message: M3uaMessage): boolean {
    const { own, peer, routingContext } = this.setting;
    const isAwaited = this.state.name === "waiting" && this.state.for === message.type;
    switch (message.type) {
      case "ASPUP_ACK":
        if (isAwaited && routingContext === "register") {
          const keys = [{ localKey: LOCAL_KEY, destination: { pointCode: own.pointCode } }];
          this.ask({ type: "REG_REQ", keys }, "REG_RSP");
        } else if (isAwaited) this.activate();
        return true;
      case "REG_RSP": {
        const [result] = message.results;
        if (isAwaited && result && REGISTERED.includes(result.status)) {
          this.routingContext = result.routingContext;
          this.activate();
        } else if (isAwaited) {
          const point = showPointCode(own.pointCode);
          this.host.mismatch(
            `${peer.name} refuses to register the point code ${point}, with the status ${result?.status}`,
          );
        }
        return true;
      }
      case "ASPAC_ACK":
        if (isAwaited) this.enter({ name: "active" });
        return true;
      case "ASPDN_ACK":
      case "ASPIA_ACK":
        this.host.hangUp("the peer has taken the ASP out of service");
        return true;
      case "DUNA":
      case "DUPU":
        // A transfer point has lost the peer. The reset that follows finds out when it is back.
        if (this.state.name === "active" && message.affected.some(({ pointCode }) => pointCode === peer.pointCode)) {
          this.user.inactive(`the point code ${showPointCode(peer.pointCode)} cannot be reached`);
          this.user.active();
        }
        return true;
      default:
        return ["NTFY", "DAVA", "SCON", "DRST"].includes(message.type);
    }
  }

  private asServer(message: M3uaMessage): boolean {
    switch (message.type) {
      case "ASPUP":
        this.enter({ name: "inactive" }, "the peer has restarted");
        this.send({ type: "ASPUP_ACK" });
        this.send({ type: "NTFY", status: M3UA_STATUS.asInactive });
        return true;
      case "REG_REQ": {
        const results = message.keys.map(({ localKey, routingContext = localKey }) => ({
          localKey,
          routingContext,
          status: 0,
        }));
        this.send({ type: "REG_RSP", results });
        return true;
      }
      case "ASPAC": {
        const { trafficMode, routingContexts } = message;
        this.routingContext = routingContexts?.[0];
        this.send({ type: "ASPAC_ACK", trafficMode, routingContexts });
        this.send({ type: "NTFY", status: M3UA_STATUS.asActive, routingContexts });
        this.enter({ name: "active" });
        return true;
      }
      case "ASPIA":
      case "ASPDN":
        this.enter({ name: "inactive" }, "the peer has gone out of service");
        this.send(message.type === "ASPIA" ? { type: "ASPIA_ACK" } : { type: "ASPDN_ACK" });
        return true;
      case "DEREG_REQ":
        this.send({
          type: "DEREG_RSP",
          results: message.routingContexts.map((routingContext) => ({ routingContext, status: 0 })),
        });
        return true;
      case "DAUD":
        for (const each of message.affected) {
          this.send({ type: each.pointCode === this.setting.own.pointCode ? "DAVA" : "DUNA", affected: [each] });
        }
        return true;
      default:
        return message.type === "NTFY" || message.type === "SCON";
    }
  }

  private onError({ error }: Of<"ERR">): void {
    const { host, setting, routingContext } = this;
    const name = Object.entries(M3UA_ERROR).find(([, code]) => code === error)?.[0] ?? String(error);
    if (error !== M3UA_ERROR.invalidRoutingContext && error !== M3UA_ERROR.noConfiguredAsForAsp) {
      return host.log("warn", "the peer reports an M3UA error", { peer: setting.peer.name, error: name });
    }
    host.mismatch(
      `${setting.peer.name} answers ${name} to the routing context ${routingContext ?? "none"} (m3ua.routingContext)`,
    );
  }

  /** 3.8.1: an error is never answered with an error. */
  private refuse({ fault, code, element }: DecodingError, octets: Uint8Array): void {
    if (code === MANAGEMENT_CLASS) return;
    const { invalidVersion, unsupportedMessageType, unsupportedMessageClass, missingParameter, protocolError } =
      M3UA_ERROR;
    const unknown = KNOWN_CLASSES.includes((code ?? 0) >> 8) ? unsupportedMessageType : unsupportedMessageClass;
    const byFault = fault === "unknownType" ? unknown : fault === "missingElement" ? missingParameter : protocolError;
    this.send({
      type: "ERR",
      error: element === "version" ? invalidVersion : byFault,
      diagnostic: octets.subarray(0, 40),
    });
  }

  private activate(): void {
    const { routingContext } = this;
    this.ask(
      { type: "ASPAC", routingContexts: routingContext === undefined ? undefined : [routingContext] },
      "ASPAC_ACK",
    );
  }

  private ask(request: M3uaMessage, answer: Answer): void {
    const timer = this.host.after(ANSWER_WAIT, () => this.host.hangUp(`M3UA ${request.type} has had no answer`));
    this.enter({ name: "waiting", for: answer, timer }, "the peer has restarted");
    this.send(request);
  }

  private enter(state: State, why = ""): void {
    const former = this.state;
    this.state = state;
    if (former.name === "waiting") former.timer.cancel();
    if (state.name === former.name) return;
    if (former.name === "active") this.user.inactive(why);
    if (state.name === "active") this.user.active();
  }

  private send(message: M3uaMessage): void {
    const { host } = this;
    const octets = encodeM3ua(message);
    if (host.isCaptured) host.traceOctets("sent", withoutKeys(octets));
    host.transmit(octets);
  }
}
