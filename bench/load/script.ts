/** Records in virtual time what a talker change puts on each link, for the baseline to send in its place. */
import type { Host, Signal } from "@vgcs/element";
import { type LoadProfile, planNetwork } from "@vgcs/inputs";
import { encodeFrame, type Millis, type NetworkPlan } from "@vgcs/protocol";
import { Simulation, type Wrap } from "@vgcs/simulator";
import { type Talker, talkersOn } from "./network";
import { handoversOf, type Move } from "./rig";

const SETTLE: Millis = 150;

/** What one element does when one message, or one move, reaches it. */
export interface Step {
  element: string;
  /** `step` is what the peer does with the message. */
  sends: { peer: string; octets: number; step: number }[];
  signals: Signal[];
}

export interface Script {
  links: NetworkPlan["links"];
  talkers: Talker[];
  steps: Step[];
  /** For each talker, the step with which each move begins. */
  moves: Record<Move, number>[];
}

/** Follows cause and effect. What a timer sends, such as a periodic notification, has no cause and is left out. */
class Recorder {
  readonly steps: Step[] = [];
  current?: Step;
  /** For each direction of each link, the step of every message under way. */
  private readonly underWay = new Map<string, (Step | undefined)[]>();

  readonly wrap: Wrap = (name, host, create) => {
    const element = create(this.listening(name, host));
    const receive = element.receive.bind(element);
    element.receive = (peer, message, air) =>
      this.within(this.underWay.get(`${peer} ${name}`)?.shift(), () => receive(peer, message, air));
    return element;
  };

  add(element: string): Step {
    const step = { element, sends: [], signals: [] };
    this.steps.push(step);
    return step;
  }

  within<T>(step: Step | undefined, work: () => T): T {
    this.current = step;
    try {
      return work();
    } finally {
      this.current = undefined;
    }
  }

  private listening(name: string, host: Host): Host {
    return {
      ...host,
      after: (delay, task) => {
        const step = delay === 0 ? this.current : undefined;
        return host.after(delay, () => this.within(step, task));
      },
      signal: (signal) => this.current?.signals.push(signal),
      send: (peer, message, air, key) => {
        if (!host.isUp(peer)) return;
        this.current?.sends.push({ peer, octets: encodeFrame({ message, air }, key).length, step: this.steps.length });
        const queue = this.underWay.get(`${name} ${peer}`) ?? [];
        this.underWay.set(`${name} ${peer}`, queue);
        queue.push(this.current && this.add(peer));
        host.send(peer, message, air, key);
      },
    };
  }
}

export async function recordScript(profile: LoadProfile): Promise<Script> {
  const plan = planNetwork(profile.topology);
  const recorder = new Recorder();
  const simulation = new Simulation(plan, { seed: 1, wrap: recorder.wrap });
  await simulation.start();
  const talkers = await talkersOn(simulation, profile);
  const moves = talkers.map(() => ({ press: 0, change: 0, release: 0 }));
  // A member's first turn brings its authentication, so the second round is the one that is kept.
  for (const move of ["press", "change", "release", "press", "change", "release"] as const) {
    for (const [index, talker] of talkers.entries()) {
      Object.assign(moves[index] ?? {}, { [move]: recorder.steps.length });
      await recorder.within(recorder.add(talker.fleet), () => simulation.act(handoversOf(talker, move)));
    }
    await simulation.until(() => false, SETTLE);
  }
  await simulation.stop();
  return { links: plan.links, talkers, steps: recorder.steps, moves };
}

/** The messages that follow from a step, directly or not. */
export function messagesFrom(steps: readonly Step[], first: number): Step["sends"] {
  return (steps[first]?.sends ?? []).flatMap((send) => [send, ...messagesFrom(steps, send.step)]);
}
