/** A process that runs many built-in elements, each on sockets of its own, for as long as its runner is there. */
import type { Provisioning, Role } from "@vgcs/protocol";
import { TestbedError } from "@vgcs/testbed";
import type { RoleModule } from "./host";
import { ElementNode } from "./node";
import { role as bss } from "./roles/bss";
import { role as dispatcher } from "./roles/dispatcher";
import { role as fleet } from "./roles/fleet";
import { role as gcr } from "./roles/gcr";
import { role as hlr } from "./roles/hlr";
import { role as msc } from "./roles/msc";
import { role as smsc } from "./roles/smsc";
import { role as smsGmsc } from "./roles/smsGmsc";
import { role as vlr } from "./roles/vlr";
import type { SharedEvent, SharedOrder } from "./shared-messages";

const ROLES: Record<Role, RoleModule<Provisioning>> = { bss, dispatcher, fleet, gcr, hlr, msc, smsc, smsGmsc, vlr };

const nodes = new Map<number, { node: ElementNode; opened: Promise<void> }>();

const tell = (event: SharedEvent): void => void (process.connected && process.send?.(event));

async function end(id: number, how: "crash" | "close", code = 0): Promise<void> {
  const running = nodes.get(id);
  if (!running) return;
  nodes.delete(id);
  await running.opened;
  if (how === "crash") await running.node.crash();
  await running.node.close();
  tell({ id, kind: "ended", code });
}

function start({ id, config, token }: Extract<SharedOrder, { kind: "start" }>): void {
  const writeLog = (line: string) => tell({ id, kind: "log", line });
  const node = new ElementNode(config, ROLES[config.provisioning.role], { token, writeLog });
  const opened = node.open().catch((error: unknown) => {
    if (!(error instanceof TestbedError)) throw error;
    node.log("error", error.message);
    void end(id, "crash", 3);
  });
  nodes.set(id, { node, opened });
}

// SQLite's loader reads a diagnostic report, which would wait on DNS for the name of every open socket's two ends.
Object.assign(process.report, { excludeNetwork: true });
process.on("message", (order: SharedOrder) => (order.kind === "start" ? start(order) : void end(order.id, order.kind)));
process.on("disconnect", () => process.exit());
