/** A message on a circuit need not name its group call, since the IAM has. */
import { RecentMap, type Reference, type TraceMessage } from "@vgcs/protocol";

export class CircuitCalls {
  private readonly calls = new RecentMap<string, Reference>(5000);

  /** Takes every message in turn. Returns it with its call, if that is known. */
  named(line: TraceMessage): TraceMessage {
    const { from, to, call, fields } = line;
    if (fields.circuit === undefined) return line;
    const circuit = `${[from, to].sort().join(" ")} ${String(fields.circuit)}`;
    if (call !== undefined) this.calls.set(circuit, call);
    else if (line.message === "IAM") this.calls.delete(circuit);
    const known = this.calls.get(circuit);
    return known === call ? line : { ...line, call: known };
  }
}
