import { TRACE_FORMAT, type TracedCall, type TracedMobile, type TraceHeader } from "@vgcs/protocol";
import { dictionary } from "./dictionary";
import { mobilesOf, type Mobile } from "./plan";
import type { GroupCall, Topology } from "./types";

function tracedCall(call: GroupCall): TracedCall {
  const { reference: _, relays: _relays, keyNumber: _key, acknowledgeTo: _to, unknownAt: _at, ...traced } = call;
  return traced;
}

function tracedMobile(mobile: Mobile): TracedMobile {
  const {
    name: _,
    reducedNchMonitoring: _nch,
    singleReceiver: _receivers,
    noAcknowledgement: _acknowledgement,
    dispatcherFor,
    ...traced
  } = mobile;
  return dispatcherFor ? { ...traced, dispatcher: true } : traced;
}

/** The first line of a run's trace. It holds no key or password. */
export function traceHeader(topology: Topology, run: { on: string; name?: string; seed?: number }): TraceHeader {
  const { elements, cells, groupCalls, dispatchers, standard } = topology;
  return {
    format: TRACE_FORMAT,
    name: run.name,
    on: run.on,
    seed: run.seed,
    network: topology.network,
    elements: dictionary(
      Array.from(elements.values(), ({ name, role, msc, command, external }) => [
        name,
        {
          role,
          ...(msc !== undefined && { msc }),
          ...(standard?.links[name] && { aInterface: "3gpp" as const }),
          ...(standard?.pointCodes[name] !== undefined && { pointCode: standard.pointCodes[name] }),
          ...(standard?.links[name]?.abis && { abis: true as const }),
          ...((command || external) && { foreign: true }),
          ...(external && { external }),
        },
      ]),
    ),
    cells: dictionary(
      Array.from(cells.values(), ({ name, bss, lac, id, capacity }) => [name, { bss, lac, id, capacity }]),
    ),
    calls: dictionary(Array.from(groupCalls.values(), (call) => [call.reference, tracedCall(call)])),
    mobiles: dictionary(Array.from(mobilesOf(topology), (mobile) => [mobile.name, tracedMobile(mobile)])),
    lines: dictionary([...dispatchers.values()].filter(({ line }) => line === "fixed").map((d) => [d.name, d.number])),
  };
}
