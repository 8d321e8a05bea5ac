/** The handshake that opens every link (proto/link.proto). */
import { decodeFrame, encodeFrame, type Message, type Provisioning } from "@vgcs/protocol";
import type { Connection } from "@vgcs/transport";
import type { PeerConfig } from "../config";

const PROTOCOL_VERSION = 1;

export type Hello = Extract<Message, { type: "HELLO" }>;
export type Greeting = Extract<Message, { type: "HELLO" | "HELLO_REFUSED" }>;

const networkOf = ({ network }: Provisioning): string => `${network.mcc}-${network.mnc}`;

export function helloFrom(self: Provisioning, peer: string, rtpPort: number): Uint8Array {
  const { name, role } = self;
  const network = networkOf(self);
  return encodeFrame({ message: { type: "HELLO", name, role, network, version: PROTOCOL_VERSION, rtpPort, peer } });
}

export function readGreeting(bytes: Uint8Array): Greeting | undefined {
  try {
    const { message } = decodeFrame(bytes);
    return message?.type === "HELLO" || message?.type === "HELLO_REFUSED" ? message : undefined;
  } catch {
    return undefined;
  }
}

/** A stranger's value, fit to stand in a message. */
export const quoted = (value: string | number): string =>
  JSON.stringify(typeof value === "string" ? value.slice(0, 64) : value);

/** What is wrong with a peer's HELLO, with both sides' values; nothing if it is right. */
export function mismatch(self: Provisioning, expected: PeerConfig, hello: Hello): string | undefined {
  const pairs = [
    ["protocol version", hello.version, PROTOCOL_VERSION],
    ["network", hello.network, networkOf(self)],
    ["name", hello.name, expected.name],
    ["role", hello.role, expected.role],
    ["peer", hello.peer || self.name, self.name],
  ] as const;
  const wrong = pairs.filter(([, given, wanted]) => given !== wanted);
  const told = wrong.map(
    ([what, given, wanted]) => `${what} ${quoted(given)} where ${self.name} expects ${quoted(wanted)}`,
  );
  return told.length > 0 ? `the HELLO of ${expected.name} has ${told.join(", and ")}` : undefined;
}

export function refuse(connection: Connection, reason: string): void {
  connection.send(encodeFrame({ message: { type: "HELLO_REFUSED", reason } }));
  void connection.close();
}
