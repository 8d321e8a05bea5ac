/** The tokens that validate priority uplink requests in a ciphered call (figure 7e). */
import { type Host, StateMachine, type Timer } from "@vgcs/element";
import type { Timers } from "@vgcs/protocol";

type State =
  /** The uplink is free. */
  | { name: "none" }
  | { name: "valid"; token: number; former?: { token: number; ttv: Timer } }
  | { name: "spent"; tbb: Timer };

export const TOKEN = new StateMachine<State["name"]>("token", {
  none: ["valid"],
  valid: ["valid", "spent", "none"],
  spent: ["valid", "none"],
});

export class Tokens {
  private state: State = { name: "none" };

  constructor(
    private readonly host: Host,
    private readonly timers: Pick<Timers, "tbb" | "ttv">,
  ) {}

  /** The token to broadcast. There is none while the uplink is free or Tbb runs. */
  get current(): number | undefined {
    return this.state.name === "valid" ? this.state.token : undefined;
  }

  /** SEC-5, TS 43.068 fig. 7e 1, 13.1.5: an unused token stays valid for Ttv beside its successor. */
  renew(): void {
    const unused = this.current;
    const next: State = { name: "valid", token: this.host.random() };
    if (unused !== undefined) {
      next.former = { token: unused, ttv: this.host.after(this.timers.ttv, () => (next.former = undefined)) };
    }
    this.enter(next);
  }

  /**
   * SEC-5, TS 43.068 13.1.4, 13.1.5: a match with either token invalidates both.
   *
   * A new token is ready when `reissued` runs.
   */
  spend(token: number | undefined, reissued: () => void): boolean {
    const { state } = this;
    if (token === undefined || state.name !== "valid") return false;
    if (token !== state.token && token !== state.former?.token) return false;
    const tbb = this.host.after(this.timers.tbb, () => {
      this.renew();
      reissued();
    });
    this.enter({ name: "spent", tbb });
    return true;
  }

  clear(): void {
    if (this.state.name !== "none") this.enter({ name: "none" });
  }

  private enter(next: State): void {
    if (this.state.name === "valid") this.state.former?.ttv.cancel();
    if (this.state.name === "spent") this.state.tbb.cancel();
    TOKEN.step(this.host, this.state.name, next.name);
    this.state = next;
  }
}
