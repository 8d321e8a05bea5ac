/** dist/element.js: what the process launcher starts. Unlike `vgcs node` it has no topology to read and check. */
import { readFileSync } from "node:fs";
import type { NodeConfig } from "./config";
import { runElement } from "./run-element";

const config = JSON.parse(readFileSync(process.env.VGCS_CONFIG ?? "", "utf8")) as NodeConfig;
void runElement(config).then((code) => (process.exitCode = code));
