/** The life of an element's process. */
import type { Provisioning } from "@vgcs/protocol";
import { TestbedError } from "@vgcs/testbed";
import type { NodeConfig } from "./config";
import type { RoleModule } from "./host";
import { createLog, type Log } from "./log";
import { ElementNode, type NodeOptions } from "./node";
import { labToken } from "./token";

/** What each bundle in dist/roles exports as `main`. It resolves with the exit code, after SIGTERM or SIGINT. */
export type RoleMain = (config: NodeConfig, options?: Pick<NodeOptions, "onReady" | "foreign">) => Promise<number>;

export function roleMain<P extends Provisioning>(role: RoleModule<P>): RoleMain {
  return async (config, options) => {
    // The node has a log of its own. This one is for the last line, so it is not made during the start.
    const logEnd: Log = (...line) => createLog(config.provisioning.name, process.stdout)(...line);
    // A reader that has gone away ends the log, not the element.
    process.stdout.on("error", () => {});
    // SQLite's loader reads a diagnostic report, which would wait on DNS for the name of every open socket's two ends.
    Object.assign(process.report, { excludeNetwork: true });
    const signalled = new Promise<string>((resolve) => process.once("SIGTERM", resolve).once("SIGINT", resolve));
    let node: ElementNode<P> | undefined;
    try {
      node = new ElementNode(config as NodeConfig<P>, role, { token: labToken(), ...options });
      await node.open();
      logEnd("info", "stopping", { signal: await signalled });
      return 0;
    } catch (error) {
      if (!(error instanceof TestbedError)) throw error;
      logEnd("error", error.message);
      return 3;
    } finally {
      await node?.close();
    }
  };
}
