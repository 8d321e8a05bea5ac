/** One TCP connection of an application (SMPP 3.4, 2.2). */
import type { Socket } from "node:net";
import { seconds } from "@vgcs/protocol";
import { commands, type Fields, type Pdu, type Status } from "smpp";
import type { AdapterHost } from "../host";
import type { Account, Receiver } from "./account";
import { HEADER_LENGTH, LONGEST_PDU, readPdu, statusCode, writePdu } from "./pdu";

const BIND_WITHIN = seconds(30);
const RESPONSE_WITHIN = seconds(30);
/** After this silence the application is asked whether it is still there. */
const ENQUIRE_AFTER = seconds(60);
/** How long the last response may take to leave. */
const LINGER = seconds(5);
const VERSION = 0x34;

type State =
  | { state: "open" }
  | { state: "bound"; account: Account; transmits: boolean }
  /** It has asked to unbind, and is answered after its submissions. */
  | { state: "unbinding"; request: Pdu }
  | { state: "closed" };

export class Session implements Receiver {
  private now: State = { state: "open" };
  private unread: Buffer = Buffer.alloc(0);
  private readonly requests = new Map<number, { done: (status?: number) => void; timer: NodeJS.Timeout }>();
  private lastSequence = 0;
  private submitting = 0;
  private timer: NodeJS.Timeout;

  constructor(
    private readonly socket: Socket,
    private readonly accounts: ReadonlyMap<string, Account>,
    private readonly host: AdapterHost,
  ) {
    this.timer = setTimeout(() => socket.destroy(), BIND_WITHIN);
    socket.on("data", (chunk) => this.read(chunk));
    socket.on("drain", () => socket.resume());
    socket.on("error", (error) => host.log("info", "SMPP connection lost", { why: error.message }));
    socket.on("close", () => this.onClose());
  }

  deliver(fields: Fields, done: (status?: number) => void): void {
    this.request("deliver_sm", fields, done);
  }

  private read(chunk: Buffer): void {
    this.unread = this.unread.length > 0 ? Buffer.concat([this.unread, chunk]) : chunk;
    if (this.now.state === "bound") this.timer.refresh();
    while (this.unread.length >= 4 && this.now.state !== "closed") {
      const length = this.unread.readUInt32BE(0);
      if (length < HEADER_LENGTH || length > LONGEST_PDU) {
        // Nobody can tell where the next PDU begins.
        this.nack(this.unread.length < HEADER_LENGTH ? 0 : this.unread.readUInt32BE(12), "RINVCMDLEN");
        this.end();
      } else if (this.unread.length >= length) {
        const octets = this.unread.subarray(0, length);
        this.unread = this.unread.subarray(length);
        const pdu = readPdu(octets);
        if (pdu) this.onPdu(pdu);
        else this.nack(octets.readUInt32BE(12), "RINVCMDLEN");
      } else return;
    }
    if (this.now.state === "closed") this.unread = Buffer.alloc(0);
  }

  private onPdu(pdu: Pdu): void {
    if (pdu.isResponse()) return this.settle(pdu.sequence_number, pdu.command_status);
    switch (pdu.command) {
      case "bind_transmitter":
      case "bind_receiver":
      case "bind_transceiver":
        return this.onBind(pdu);
      case "submit_sm":
        return this.onSubmit(pdu);
      case "enquire_link":
        return this.respond(pdu, "ROK");
      case "unbind":
        if (this.now.state !== "bound") return this.respond(pdu, "RINVBNDSTS");
        this.enter({ state: "unbinding", request: pdu });
        return this.finishUnbinding();
      default:
        if (commands[`${pdu.command}_resp`]) this.respond(pdu, "RINVCMDID");
        else this.nack(pdu.sequence_number, "RINVCMDID");
    }
  }

  private onBind(pdu: Pdu): void {
    if (this.now.state !== "open") return this.respond(pdu, "RALYBND");
    const { command, system_id: systemId = "", password = "" } = pdu;
    const account = this.accounts.get(systemId);
    if (!account?.hasPassword(password)) {
      const status = account ? "RINVPASWD" : "RINVSYSID";
      this.host.log("warn", "SMPP bind refused", { systemId, status });
      this.respond(pdu, status);
      return this.end();
    }
    this.enter({ state: "bound", account, transmits: command !== "bind_receiver" });
    this.respond(pdu, "ROK", { system_id: "vgcs-smsc", sc_interface_version: VERSION });
    if (command !== "bind_transmitter") account.attach(this);
    this.host.log("info", "SMPP application bound", { systemId, command });
    this.restartTimer(ENQUIRE_AFTER, () => this.enquire());
  }

  private onSubmit(pdu: Pdu): void {
    if (this.now.state !== "bound" || !this.now.transmits) return this.respond(pdu, "RINVBNDSTS");
    this.submitting++;
    this.now.account.submit(pdu, (status, id) => {
      this.submitting--;
      this.respond(pdu, status, { message_id: id });
      this.finishUnbinding();
    });
  }

  private finishUnbinding(): void {
    if (this.now.state !== "unbinding" || this.submitting > 0) return;
    this.respond(this.now.request, "ROK");
    this.end();
  }

  private enquire(): void {
    this.request("enquire_link", {}, (status) => status === undefined && this.socket.destroy());
  }

  private request(command: string, fields: Fields, done: (status?: number) => void): void {
    const sequence = (this.lastSequence = (this.lastSequence % 0x7fffffff) + 1);
    this.requests.set(sequence, { done, timer: setTimeout(() => this.settle(sequence), RESPONSE_WITHIN) });
    this.write(command, { ...fields, sequence_number: sequence });
  }

  private settle(sequence: number, status?: number): void {
    const request = this.requests.get(sequence);
    this.requests.delete(sequence);
    clearTimeout(request?.timer);
    request?.done(status);
  }

  private respond({ command, sequence_number }: Pdu, status: Status, fields: Fields = {}): void {
    this.write(`${command}_resp`, { ...fields, sequence_number, command_status: statusCode(status) });
  }

  private nack(sequence: number, status: Status): void {
    this.host.drop("damagedPdu", { status });
    this.write("generic_nack", { sequence_number: sequence, command_status: statusCode(status) });
  }

  /** An application that does not read its responses is not read either. */
  private write(command: string, fields: Fields): void {
    if (this.socket.writable && !this.socket.write(writePdu(command, fields))) this.socket.pause();
  }

  private enter(next: State): void {
    if (this.now.state === "bound") this.now.account.detach(this);
    this.now = next;
  }

  private restartTimer(delay: number, task: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(task, delay);
  }

  private end(): void {
    this.enter({ state: "closed" });
    this.socket.end();
    this.restartTimer(LINGER, () => this.socket.destroy());
  }

  private onClose(): void {
    this.enter({ state: "closed" });
    clearTimeout(this.timer);
    for (const sequence of [...this.requests.keys()]) this.settle(sequence);
  }
}
