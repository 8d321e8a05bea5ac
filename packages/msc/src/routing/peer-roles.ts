/** What each of its peers is to an MSC. */
import type { MscProvisioning } from "@vgcs/protocol";

/** An `unknown` peer is one that the MSC's provisioning does not name. */
export type PeerRole = "bss" | "msc" | "fixedLine" | "gcr" | "vlr" | "hlr" | "smsGmsc" | "unknown";

export function peerRoles(provisioning: MscProvisioning): ReadonlyMap<string, PeerRole> {
  const roles = new Map<string, PeerRole>();
  for (const role of ["gcr", "vlr", "hlr", "smsGmsc"] as const) roles.set(provisioning[role], role);
  for (const line of Object.values(provisioning.fixedLines)) roles.set(line, "fixedLine");
  for (const msc of provisioning.mscs) roles.set(msc, "msc");
  for (const bss of Object.keys(provisioning.bss)) roles.set(bss, "bss");
  return roles;
}
