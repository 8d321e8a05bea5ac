/** What changes for an element when it runs in a container, whoever starts that. */
import { InputError } from "@vgcs/inputs";
import { type NetworkPlan, type SmppProvisioning } from "@vgcs/protocol";
import { abisOf } from "@vgcs/runtime";
import { type Address, isLoopback, showAddress } from "@vgcs/transport";
import { isIP } from "node:net";

export const EVERYWHERE = "0.0.0.0";
export const STATE_FOLDER = "/var/lib/vgcs";

/** An engine publishes a port only on an IP address. */
export const publishable = ({ host, port }: Address): Address => ({ host: isIP(host) ? host : "127.0.0.1", port });

/** Where the engine's host is to offer SMPP. */
export function smppAddress({ address }: SmppProvisioning): Address {
  const colon = address.lastIndexOf(":");
  return publishable({ host: address.slice(0, colon).replace(/^\[|\]$/g, ""), port: Number(address.slice(colon + 1)) });
}

function loopbackProblem(field: string, address: Address | undefined): { field: string; message: string }[] {
  if (!address || !isLoopback(address.host)) return [];
  const fix = "give an address that containers can reach";
  return [{ field, message: `in a container, ${showAddress(address)} is the container itself: ${fix}` }];
}

/** Refuses an external element or a real BSC that containers could have no link with. `mayDial`: their ports are known outside. */
export function checkExternals(plan: NetworkPlan, { mayDial }: { mayDial: boolean }): void {
  const { elements, links } = plan;
  const problems = Object.entries(elements).flatMap(([name, { external, address }]) => {
    if (!external) return [];
    const field = `elements.${name}`;
    if (!mayDial && links.some(({ dialer, listener }) => dialer === name && !elements[listener]?.external)) {
      const fix = "give it a `command`, or use --on processes or attach";
      return [{ field, message: `an external element cannot dial into the containers' own network: ${fix}` }];
    }
    const isDialled = links.some(({ listener, gateway }) => listener === name && gateway !== "abis");
    return isDialled ? loopbackProblem(field, address) : [];
  });
  for (const { dialer, listener } of links.filter(({ gateway }) => gateway === "abis")) {
    const bss = elements[listener]?.provisioning;
    if (bss?.role !== "bss" || elements[dialer]?.external) continue;
    problems.push(...loopbackProblem(`mscs.${bss.msc}.bss.${listener}.abis.address`, abisOf(plan, dialer, listener)));
  }
  if (problems.length > 0) throw new InputError(problems);
}
