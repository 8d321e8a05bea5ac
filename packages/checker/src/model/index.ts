import type { Judge } from "../judge";
import type { Calls } from "./calls";
import type { Clock } from "./clock";
import type { Connections } from "./connections";
import type { Mobiles } from "./mobiles";
import type { OwedMessages } from "./owed-messages";
import type { Paths } from "./paths";

/** What the trace has told so far. */
export interface Model {
  judge: Judge;
  paths: Paths;
  owed: OwedMessages;
  mobiles: Mobiles;
  calls: Calls;
  connections: Connections;
  clock: Clock;
}

/** State that a rule keeps for each call instance or leg, and that goes when its owner does. */
export function attached<Owner extends object, State>(initial: () => State): (owner: Owner) => State {
  const states = new WeakMap<Owner, State>();
  return (owner) => {
    const state = states.get(owner) ?? initial();
    states.set(owner, state);
    return state;
  };
}
