import type { Millis } from "@vgcs/protocol";
import { type Connection, errorCode } from "@vgcs/transport";
import { type Hello, readGreeting, refuse } from "./hello";
import type { PeerLink, LinkProblem } from "./peer-link";

const PAUSE = { first: 25, longest: 250, afterRefusal: 1000 };
/** How long either end waits for the other's HELLO. */
export const GREETING_TIME: Millis = 10_000;

export interface DialPlan {
  connect(signal: AbortSignal): Promise<Connection>;
  hello: Uint8Array;
  mismatch(hello: Hello): string | undefined;
  failed(problem: LinkProblem): void;
}

/** Opens a link, and tries again for as long as it is down and not cut. */
export class Dialer {
  /** Ends the attempt or the pause that is under way. */
  private cancel?: () => void;
  private pause = PAUSE.first;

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
      (connection) => (attempt.signal.aborted ? connection.abandon() : this.greet(connection)),
      (error: unknown) => attempt.signal.aborted || this.retry({ kind: "unreachable", detail: errorCode(error) }),
    );
  }

  /** After a pause, so that two processes that claim one name cannot take the link from each other without rest. */
  redial(after: Millis = PAUSE.first): void {
    this.stop();
    const timer = setTimeout(() => this.dial(), after);
    this.cancel = () => clearTimeout(timer);
  }

  stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private greet(connection: Connection): void {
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
        const wrong = this.plan.mismatch(answer);
        if (wrong === undefined) {
          this.pause = PAUSE.first;
          return this.link.open(connection, answer);
        }
        refuse(connection, wrong);
        this.retry({ kind: "refused", detail: wrong });
      },
    };
    connection.send(this.plan.hello);
  }

  private retry(problem: LinkProblem): void {
    this.redial(problem.kind === "refused" ? PAUSE.afterRefusal : this.pause);
    this.pause = Math.min(2 * this.pause, PAUSE.longest);
    this.plan.failed(problem);
  }
}
