/** A service centre with its SMPP adapter in the test's own process, and a plain client for it. */
import type { Host, Store } from "@vgcs/element";
import type { Message, SmscProvisioning } from "@vgcs/protocol";
import { ServiceCentre } from "@vgcs/sms";
import { randomInt } from "node:crypto";
import { once } from "node:events";
import { connect } from "node:net";
import { type Fields, type Pdu } from "smpp";
import { RawPdu, writePdu } from "../pdu";
import { startSmpp } from "../server";

export const [ROOM, DEPOT] = ["4930100", "4930200"];
export const ACCOUNTS = { room: { password: "secret", number: ROOM }, depot: { password: "other", number: DEPOT } };

export async function openClient(port: number) {
  const socket = connect(port, "127.0.0.1").on("error", () => undefined);
  const closed = new Promise((resolve) => socket.on("close", resolve));
  const arrived: Pdu[] = [];
  let unread = Buffer.alloc(0);
  let sequence = 0;
  socket.on("data", (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (
      ;
      unread.length >= 4 && unread.length >= unread.readUInt32BE();
      unread = unread.subarray(unread.readUInt32BE())
    ) {
      arrived.push(new RawPdu(unread.subarray(0, unread.readUInt32BE())));
    }
  });
  await once(socket, "connect");

  /** The test's time limit bounds the wait. */
  async function next(wanted: (pdu: Pdu) => boolean = (pdu) => pdu.isResponse()) {
    while (!arrived.some(wanted)) await once(socket, "data");
    return arrived.splice(arrived.findIndex(wanted), 1)[0];
  }
  function ask(command: string, fields: Fields = {}) {
    const sequence_number = ++sequence;
    socket.write(writePdu(command, { data_coding: 0, ...fields, sequence_number }));
    return next((pdu) => pdu.isResponse() && pdu.sequence_number === sequence_number);
  }
  return {
    socket,
    closed,
    next,
    ask,
    submit: (destination_addr: string, text: string | Buffer, fields: Fields = {}) =>
      ask("submit_sm", { destination_addr, short_message: Buffer.from(text), ...fields }),
    async delivery(command_status = 0) {
      const pdu = await next(({ command }) => command === "deliver_sm");
      socket.write(writePdu("deliver_sm_resp", { sequence_number: pdu.sequence_number, command_status }));
      return pdu;
    },
  };
}

export async function startCentre(store: Store, settings: Partial<SmscProvisioning> = {}) {
  const peers = new Map<string, (message: Message) => void>();
  let running = true;
  const later = (delay: number, task: () => void) => {
    const timer = setTimeout(() => running && task(), delay).unref();
    return { cancel: () => clearTimeout(timer) };
  };
  const ignore = () => undefined;
  const host = {
    wallClock: Date.now,
    random: () => randomInt(1, 2 ** 32),
    after: later,
    send: (peer, message) => void later(0, () => peers.get(peer)?.(message)),
    isUp: (peer) => peers.has(peer),
    store: () => store,
    log: ignore,
    drop: ignore,
    record: ignore,
    transition: ignore,
  } as unknown as Host;
  const smpp = { address: "127.0.0.1:0", accounts: ACCOUNTS };
  const network = { countryCode: "49", ndc: "1835", groupCallPrefix: "50", timers: { txx: 3000 } };
  const own = { network, smsGmsc: "sms-gmsc", references: [], mobileNumbers: [], fixedLines: {}, smpp };
  const centre = new ServiceCentre(host, { ...own, validity: 60_000, capacity: 1000, ...settings } as SmscProvisioning);
  const connectPeer = (peer: string, receive: (message: Message) => void) => {
    peers.set(peer, receive);
    return { send: (message: Message) => void later(0, () => centre.receive(peer, message)), close: ignore };
  };
  const server = await startSmpp({ log: ignore, drop: ignore, connect: connectPeer }, smpp);
  return {
    port: server.port,
    async bind(system_id: keyof typeof ACCOUNTS, kind = "transceiver") {
      const client = await openClient(server.port);
      const { password } = ACCOUNTS[system_id];
      expect(await client.ask(`bind_${kind}`, { system_id, password })).toMatchObject({ command_status: 0 });
      return client;
    },
    stop() {
      running = false;
      return server.close();
    },
  };
}
