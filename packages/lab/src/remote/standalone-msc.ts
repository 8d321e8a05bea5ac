import type { NetworkPlan } from "@vgcs/protocol";
import { isForeign, type Readiness } from "@vgcs/runtime";

/**
 * A network's only MSC, if it is foreign and has nothing but standard A interfaces to its BSSs, may be real equipment
 * with registers of its own. It then never opens its other links. So those are waited for only once one has been up.
 */
export class StandaloneMsc {
  /** Its name, for as long as it may be such an MSC. */
  private name?: string;
  private readonly stations = new Set<string>();

  constructor(plan: NetworkPlan) {
    const [msc, ...others] = Object.values(plan.elements).flatMap(({ provisioning }) =>
      provisioning.role === "msc" ? provisioning : [],
    );
    if (!msc?.standard || others.length > 0 || !isForeign(plan, msc.name)) return;
    this.stations = new Set(Object.keys(msc.bss));
    if ([...this.stations].every((bss) => msc.standard?.links[bss])) this.name = msc.name;
  }

  /** Takes note of what a built-in element says of its links. */
  watch(element: string, { links }: Readiness): void {
    if (this.name === undefined) return;
    if (links.some(({ peer, upSince }) => upSince !== undefined && this.lacks(element, peer))) this.name = undefined;
  }

  /** Whether the link between these two may never come up. */
  lacks(one: string, other: string): boolean {
    return (one === this.name && !this.stations.has(other)) || (other === this.name && !this.stations.has(one));
  }
}
