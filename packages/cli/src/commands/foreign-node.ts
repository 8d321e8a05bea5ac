/** `vgcs node --foreign`: a built-in element in the place of a user's own. */
import { ROLES } from "@vgcs/protocol";
import { type NodeConfig, runElement } from "@vgcs/runtime";
import { readFileSync } from "node:fs";
import { Exit } from "../exit";
import { complain } from "../terminal";

function readConfig(file: string | undefined): NodeConfig {
  if (!file) throw new Error("VGCS_CONFIG is not set");
  const config = JSON.parse(readFileSync(file, "utf8")) as Partial<NodeConfig> | null;
  const { provisioning, listen, peers } = config ?? {};
  if (provisioning?.network && ROLES.includes(provisioning.role) && listen && Array.isArray(peers)) {
    return config as NodeConfig;
  }
  throw new Error(`${file} is not an element's configuration`);
}

export async function foreignNode(): Promise<number> {
  let config: NodeConfig;
  try {
    config = readConfig(process.env.VGCS_CONFIG);
  } catch (error) {
    const fix = "VGCS_CONFIG must name a file such as `vgcs conform ROLE --address HOST:PORT --print-config` prints.";
    complain(`vgcs: ${(error as Error).message}. ${fix}`);
    return Exit.badInput;
  }
  return runElement(config, { foreign: true });
}
