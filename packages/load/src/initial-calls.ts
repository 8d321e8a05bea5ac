/** Sets up the calls that are up before the clock starts. */
import type { GroupCall, Topology } from "@vgcs/inputs";
import type { Subject, Testbed } from "@vgcs/testbed";
import type { Mobile, Population } from "./population";
import { PATIENCE } from "./traffic/source";

export class NotSetUp extends Error {
  constructor(
    readonly call: string,
    readonly why: string,
  ) {
    super(`${call} could not be set up: ${why}`);
  }
}

export const registerOf = ({ anchor, reference }: GroupCall): Subject => ({
  element: `${anchor}-gcr`,
  subject: reference,
});

export const subjectOf = ({ fleet, name }: Mobile): Subject => ({ element: fleet, subject: name });

/** Leaves each call with a free uplink and its members listening. Throws NotSetUp. */
export async function setUpCalls(
  testbed: Testbed,
  topology: Topology,
  population: Population,
  signal?: AbortSignal,
): Promise<void> {
  for (const call of population.standing) {
    const [caller] = population.callersOf(call);
    if (signal?.aborted || !caller) return;
    // One member under each BSS stands for the others there.
    const members = population.membersOf(call).filter((member) => member !== caller);
    const witnesses = [...new Map(members.map((member) => [topology.cells.get(member.cell)?.bss, member])).values()];
    const unwatch = await testbed.watch([caller, ...witnesses].map(subjectOf));
    await setUp(testbed, call, caller);
    const isQuiet = (mobile: Mobile) => {
      const view = testbed.view(subjectOf(mobile));
      return view?.kind === "subscriber" && view.state === "listening" && view.uplink === "free";
    };
    // A part that stays out, such as a cell without a free channel, shows in the figures and is no reason to stop.
    await testbed.until(() => [caller, ...witnesses].every(isQuiet), topology.network.timers.txx);
    unwatch();
  }
}

async function setUp(testbed: Testbed, call: GroupCall, caller: Mobile): Promise<void> {
  const view = () => {
    const seen = testbed.view(subjectOf(caller));
    return seen?.kind === "subscriber" ? seen : undefined;
  };
  const isIn = () => view()?.call === call.reference && ["talking", "listening"].includes(view()?.state ?? "");
  await testbed.act([{ element: caller.fleet, action: { verb: "call", by: caller.name, group: call.groupId } }]);
  await testbed.until(() => isIn() || view()?.cause !== undefined, PATIENCE + testbed.plan.network.timers.txx);
  if (!isIn()) {
    const cause = view()?.cause;
    throw new NotSetUp(call.name, `${caller.name} ${cause ? `was refused with cause ${cause}` : "got no answer"}`);
  }
  await testbed.act([{ element: caller.fleet, action: { verb: "release", by: caller.name } }]);
}
