/** Traces for tests, on the three-MSC topology. */
import { join } from "node:path";
import { traceHeader } from "../topology/header";
import { readTopology } from "../topology/read";

export const header = traceHeader(readTopology(join(__dirname, "../../../../e2e/topologies/three-msc.yaml")), {
  on: "virtual",
});

export const DRIVERS = "10001200";

/** A message of the drivers' call, from "FROM TO MESSAGE". With a mobile or a cell at one end it is on the radio. */
export function sent(route, fields = {}, more = {}) {
  const [from, to, message] = route.split(" ");
  const cell = header.cells[to] ? to : (header.mobiles[from] ?? header.mobiles[to])?.cell;
  return { t: 0, from, to, message, call: DRIVERS, fields, ...(cell && { cell, channel: "group" }), ...more };
}

/** One millisecond apart. */
export const timed = (lines) => lines.map((line, t) => ({ ...line, t }));
