/** The console's hold on a lab, from when it connects until an element is lost. */
import type { Topology } from "@vgcs/inputs";
import { RemoteTestbed } from "@vgcs/lab";
import type { Millis } from "@vgcs/protocol";
import { Performer } from "@vgcs/runner";
import type { Testbed } from "@vgcs/testbed";
import type { LabHost } from "./lab-host";
import { LabState } from "./lab-state";
import { Operator } from "./operator";
import type { Recording } from "./recording";
import { Watches } from "./watches";

const POLL: Millis = 1000;

export class LabSession {
  readonly testbed: Testbed;
  readonly labState: LabState;
  readonly operator: Operator;
  readonly watches: Watches;
  private stale = false;

  constructor(labHost: LabHost, topology: Topology, recording: Recording) {
    this.testbed = new RemoteTestbed(labHost.plan, labHost.launcher);
    const performer = new Performer(this.testbed, topology);
    this.labState = new LabState(performer);
    this.operator = new Operator(performer, this.labState, recording, () => this.linksChanged());
    this.watches = new Watches(this.testbed);
  }

  linksChanged(): void {
    this.stale = true;
  }

  async poll(): Promise<void> {
    this.stale = false;
    const statuses = await this.testbed.status();
    this.labState.statuses = new Map(statuses.map((status) => [status.element, status]));
  }

  /** Keeps the elements' statuses current while they are `wanted`. Resolves with the error that ends the testbed. */
  async last(wanted: () => boolean): Promise<Error> {
    try {
      for (;;) {
        await this.testbed.until(() => this.stale, POLL);
        if (this.stale || wanted()) await this.poll();
      }
    } catch (error) {
      return error as Error;
    }
  }
}
