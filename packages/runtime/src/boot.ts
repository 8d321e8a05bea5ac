/** dist/element.js: what the process launcher starts. Unlike `vgcs node` it has no topology to read and check. */
import { readFileSync } from "node:fs";
import type { NodeConfig } from "./config";
import { loadRole } from "./load-role";

const config = JSON.parse(readFileSync(process.env.VGCS_CONFIG ?? "", "utf8")) as NodeConfig;
void loadRole(config.provisioning.role)(config).then((code) => (process.exitCode = code));
