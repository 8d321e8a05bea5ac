/** SMPP 3.4 on the service centre: an adapter that turns PDUs into the messages of a fixed line. */
import type { SmppProvisioning } from "@vgcs/protocol";
import { TestbedError } from "@vgcs/testbed";
import { showAddress } from "@vgcs/transport";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import type { AdapterHost } from "../host";
import { Account } from "./account";
import { Session } from "./session";

const MOST_SESSIONS = 256;

export interface SmppServer {
  port: number;
  close(): Promise<void>;
}

export async function startSmpp(host: AdapterHost, { address, accounts: own }: SmppProvisioning): Promise<SmppServer> {
  const accounts = new Map<string, Account>();
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on("close", () => sockets.delete(socket)));
    new Session(socket, accounts, host);
  });
  server.maxConnections = MOST_SESSIONS;

  const colon = address.lastIndexOf(":");
  server.listen(Number(address.slice(colon + 1)), address.slice(0, colon).replace(/^\[|\]$/g, ""));
  await once(server, "listening").catch(({ code }: NodeJS.ErrnoException) => {
    const why = code === "EADDRINUSE" ? "the port is in use" : code;
    throw new TestbedError(`SMPP cannot listen on ${address}: ${why}. Change network.sms.smpp.address.`);
  });
  server.on("error", (error) => host.log("warn", "SMPP cannot accept a connection", { why: error.message }));
  for (const [systemId, account] of Object.entries(own)) accounts.set(systemId, new Account(host, systemId, account));

  const { address: ip, port } = server.address() as AddressInfo;
  host.log("info", "SMPP is listening", { address: showAddress({ host: ip, port }), port });
  return {
    port,
    async close() {
      for (const socket of sockets) socket.destroy();
      for (const account of accounts.values()) account.close();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
