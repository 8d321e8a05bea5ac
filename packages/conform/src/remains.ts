/** What a scenario leaves behind in an element that is not started anew for the next. */
import type { Element, Host } from "@vgcs/element";
import type { Millis, Provisioning } from "@vgcs/protocol";
import type { Wrap } from "@vgcs/simulator";

const MARGIN: Millis = 500;

/** An MSC keeps a call that has lost all its cells until Txx. The other roles drop theirs with their links. */
export const longestAftermath = (provisioning: Provisioning | undefined): Millis =>
  provisioning?.role === "msc" ? provisioning.network.timers.txx + MARGIN : 0;

export class Remains {
  private standIn?: { element: Element; host: Host };

  /** `provisioning` is that of the element that goes on running, if there is one. */
  constructor(private readonly provisioning: Provisioning | undefined) {}

  watching(wrap: Wrap): Wrap {
    return (name, host, create) => {
      const element = wrap(name, host, create);
      if (name === this.provisioning?.name) this.standIn = { element, host };
      return element;
    };
  }

  get aftermath(): Millis {
    return this.standIn?.element.holdings?.().length ? longestAftermath(this.provisioning) : 0;
  }

  get bar(): string | undefined {
    const hasStored = this.provisioning?.role === "smsc" && this.standIn?.host.store().load().length;
    return hasStored ? "its scenarios would leave texts in the element's store: let vgcs start the element" : undefined;
  }
}
