/** Turns a square into the steps of a scenario. */
import type { Patience } from "vgcs-testbed";
import { merged } from "./compose";
import type { Result, Staging, State, Step, Views } from "./types";
import { LAG, UNTOUCHED } from "./world";

/** Longer than any passing state, and than the period of the notifications on the FACCH. */
const SETTLING = "3s";
/** How long the last hops of an event may take, once it is on its way. */
const MARGIN = 50;

const expectNow = (views: Views, more?: Patience): Step => ({ expect: views, within: "0s", ...more });

/** The mobile is in its state up to the moment at which the event reaches it. */
function arrival(state: State, { steps, sent }: Staging, fromNetwork: boolean): Step[] {
  const slowDown: Step[] = state.slow ? [{ delay: { between: ["mobiles", "home"], by: `${LAG}ms` } }] : [];
  const inState = { me: state.shows };
  const enter = [...state.enter, expectNow(inState)];
  if (!fromNetwork) return [...slowDown, ...enter, ...steps];

  const send = sent === undefined ? steps : [...steps, { expectFlow: [sent] }];
  const travel = expectNow(inState, state.slow || state.brief ? { for: `${LAG - MARGIN}ms` } : {});
  return [...slowDown, ...(state.brief ? [...send, ...enter] : [...enter, ...send]), travel];
}

function outcome(state: State, result: Result, fromNetwork: boolean): Step[] {
  const first = merged(result.goesOn ? { me: state.shows } : {}, result.first);
  // A state that the event leaves alone is looked at when the event is sure to have arrived.
  const arrived: Step[] = fromNetwork && result.goesOn ? [{ wait: `${(state.slow ? 2 : 1) * MARGIN}ms` }] : [];
  const flow: Step[] = result.flow ? [{ expectFlow: result.flow, within: "0s" }] : [];
  const never: Step[] = result.never ? [{ expectNo: result.never, for: "1ms" }] : [];
  return [
    ...arrived,
    ...(Object.keys(first).length > 0 ? [expectNow(first, { within: `${2 * MARGIN}ms` })] : []),
    ...(result.meanwhile ?? []),
    { wait: SETTLING },
    expectNow(merged(UNTOUCHED, state.ends, result.ends), { for: "500ms" }),
    ...flow,
    ...never,
    ...(result.later ?? []),
  ];
}

export function scriptOf(state: State, staging: Staging, result: Result, fromNetwork: boolean): Step[] {
  return [
    ...state.before,
    ...(staging.given ?? []),
    ...arrival(state, staging, fromNetwork),
    ...outcome(state, result, fromNetwork),
  ];
}
