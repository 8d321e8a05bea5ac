/** `vgcs node`: runs one element. */
import { planNetwork, readTopology } from "@vgcs/inputs";
import { labAddresses, nodeConfig, runElement } from "@vgcs/runtime";
import { readAddress } from "@vgcs/transport";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { Exit } from "../exit";
import { complain } from "../terminal";

export interface NodeOptions {
  topology: string;
  override?: string;
  listen?: string;
  rtpPort?: number;
  state?: string;
  waitForRunner?: boolean;
  printConfig?: boolean;
}

function refuse(why: string): number {
  complain(`vgcs: ${why}`);
  return Exit.badInput;
}

export async function node(name: string, options: NodeOptions): Promise<number> {
  const plan = planNetwork(readTopology(options.topology, { override: options.override }));
  if (!Object.hasOwn(plan.elements, name)) {
    return refuse(
      `${options.topology} has no element called ${name}. It has ${Object.keys(plan.elements).join(", ")}.`,
    );
  }
  const stateFolder = resolve(options.state ?? join("vgcs-out", "state"));
  const config = nodeConfig(plan, name, labAddresses(plan), stateFolder);
  const given = options.listen === undefined ? {} : readAddress(options.listen);
  const listen = given && { ...config.listen, ...given };
  if (!listen)
    return refuse(`--listen ${options.listen} is not HOST or HOST:PORT. Give, for one, 0.0.0.0 or [::]:7400.`);
  if (options.printConfig) {
    process.stdout.write(`${JSON.stringify({ ...config, listen, rtpPort: options.rtpPort }, undefined, 2)}\n`);
    return Exit.held;
  }
  if (config.provisioning.role === "smsc" && !config.provisioning.database) mkdirSync(stateFolder, { recursive: true });
  const { rtpPort, waitForRunner } = options;
  return runElement({ ...config, listen, rtpPort, waitForRunner });
}
