/** Programs to put under test. */
import { buildSync } from "esbuild";
import { join } from "node:path";
import { folderWith, ROOT } from "../support/command";

/**
 * The command of a built-in element that is changed by `wrap`, the source of a function `(host, create, provisioning)`
 * that returns the element.
 */
export function changed(role: string, wrap: string): string[] {
  const outfile = join(folderWith(), "element.js");
  const contents = `
    import { roleMain } from "./role-main";
    import { role } from "./roles/${role}";
    const config = JSON.parse(require("node:fs").readFileSync(process.env.VGCS_CONFIG, "utf8"));
    const create = (host, provisioning) => (${wrap})(host, role.create, provisioning);
    roleMain({ ...role, create })(config, { foreign: true }).then((code) => process.exit(code));`;
  buildSync({
    stdin: { contents, resolveDir: join(ROOT, "packages/runtime/src") },
    external: ["libsql", "raw-socket", "bufferutil", "utf-8-validate"],
    platform: "node",
    bundle: true,
    outfile,
  });
  return [process.execPath, outfile];
}

/** A `wrap` under which each message that the element sends passes through the function `edit`. */
export const sending = (edit: string): string => `(host, create, provisioning) => {
  const send = host.send.bind(host);
  host.send = (peer, message, ...more) => send(peer, (${edit})(message), ...more);
  return create(host, provisioning);
}`;

export const REFERENCE = ["vgcs", "node", "--foreign"];

export const rowOf = ({ requirements }, id: string) => requirements.find((row) => row.id === id);
