import type { Millis } from "@vgcs/protocol";
import { type Connection, errorCode } from "@vgcs/transport";
import { type Hello, readGreeting, refuse } from "./hello";
import type { LinkProblem } from "./link";
import type { PeerLink } from "./peer-link";

const PAUSE = { first: 25, longest: 250, afterRefusal: 1000 };
/** How long either end waits for the other's HELLO. */
export const GREETING_TIME: Millis = 10_000;

/** A connection that has lasted this long was wanted by the peer. */
const LASTING: Millis = 1000;

interface Handshake {
  hello: Uint8Array;
  mismatch(hello: Hello): string | undefined;
}

export interface DialPlan {
  connect(signal: AbortSignal): Promise<Connection>;
  /** Without one, the link opens as soon as there is a connection. */
  handshake?: Handshake;
  failed(problem: LinkProblem): void;
}

/** Opens a link, and tries again for as long as it is down and not cut. */
export class Dialer {
  /** Ends the attempt or the pause that is under way. */
  private cancel?: () => void;
  private pause = PAUSE.first;
  private openedAt: Millis = 0;

  constructor(
    private readonly link: PeerLink,
    private readonly plan: DialPlan,
  ) {}

  /** Begins anew. */
  dial(): void {
    this.stop();
    if (this.link.isUp || this.link.isCut) return;
    const attempt = new AbortController();
    this.cancel = () => attempt.abort();
    this.plan.connect(attempt.signal).then(
      (connection) => (attempt.signal.aborted ? connection.abandon() : this.connected(connection)),
      (error: unknown) => attempt.signal.aborted || this.retry({ kind: "unreachable", detail: errorCode(error) }),
    );
  }

  /** After a pause, so that two processes that claim one name cannot take the link from each other without rest. */
  redial(after: Millis = PAUSE.first): void {
    this.stop();
    const timer = setTimeout(() => this.dial(), after);
    this.cancel = () => clearTimeout(timer);
  }

  /** For a link without a handshake. Its peer refuses a connection by closing it, so the pauses grow then too. */
  lost(): void {
    if (performance.now() - this.openedAt >= LASTING) this.pause = PAUSE.first;
    this.backOff(this.pause);
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private connected(connection: Connection): void {
    if (this.plan.handshake) return this.greet(connection, this.plan.handshake);
    this.cancel = undefined;
    this.openedAt = performance.now();
    this.link.open(connection);
  }

  private greet(connection: Connection, handshake: Handshake): void {
    const fail = (detail: string): void => this.retry({ kind: "unreachable", detail });
    const timer = setTimeout(() => fail("no HELLO in answer"), GREETING_TIME);
    this.cancel = () => {
      clearTimeout(timer);
      connection.abandon();
    };
    connection.handler = {
      closed: () => fail("closed without a HELLO"),
      damaged: () => fail("its answer is not a HELLO"),
      message: (bytes) => {
        const answer = readGreeting(bytes);
        if (!answer) return fail("its answer is not a HELLO");
        if (answer.type !== "HELLO") return this.retry({ kind: "refused", detail: answer.reason.slice(0, 1000) });
        clearTimeout(timer);
        this.cancel = undefined;
        const wrong = handshake.mismatch(answer);
        if (wrong === undefined) {
          this.pause = PAUSE.first;
          return this.link.open(connection, answer.rtpPort);
        }
        refuse(connection, wrong);
        this.retry({ kind: "refused", detail: wrong });
      },
    };
    connection.send(handshake.hello);
  }

  private retry(problem: LinkProblem): void {
    this.backOff(problem.kind === "refused" ? PAUSE.afterRefusal : this.pause);
    this.plan.failed(problem);
  }

  private backOff(pause: Millis): void {
    this.redial(pause);
    this.pause = Math.min(2 * this.pause, PAUSE.longest);
  }
}
