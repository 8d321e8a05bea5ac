import type { SmscProvisioning } from "@vgcs/protocol";
import { ServiceCentre } from "@vgcs/sms";
import { join } from "node:path";
import type { RoleModule } from "../host";
import { roleMain } from "../role-main";
import { SqliteStore } from "../store/sqlite-store";

export const role: RoleModule<SmscProvisioning> = {
  create: (host, provisioning) => new ServiceCentre(host, provisioning),
  // A file that the user has named is opened at once, so that what is wrong with it shows at the start.
  openStore: async ({ provisioning: { name, database }, stateFolder }) =>
    new SqliteStore(database ?? join(stateFolder, `${name}.sqlite`), { lazily: database === undefined }),
  startAdapter: async (host, { smpp }) => smpp && (await import("../smpp/server")).startSmpp(host, smpp),
};

export const main = roleMain(role);
