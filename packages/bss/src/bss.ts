/** A Base Station System: cells on one side, an MSC on the other. It hands each event to the part that it concerns. */
import type { Action, CellAction, Element, Host, View } from "@vgcs/element";
import {
  type Air,
  type BssProvisioning,
  type Clear,
  hasConnection,
  type Message,
  type NetworkSettings,
  type Reference,
} from "@vgcs/protocol";
import { Arrivals } from "./arrivals";
import { BssCall } from "./bss-call";
import { BssSpeech } from "./bss-speech";
import { Cell } from "./cell";
import type { BssContext } from "./context";
import { RadioInput } from "./radio-input";
import { RadioLinkTable } from "./radio-link-table";
import { Transceiver } from "./transceiver";

export class Bss implements Element, BssContext {
  readonly network: NetworkSettings;
  readonly msc: string;
  readonly radio: Transceiver;
  readonly cells: Map<string, Cell>;
  readonly calls = new Map<Reference, BssCall>();
  readonly links: RadioLinkTable;
  readonly arrivals: Arrivals;
  private readonly speech: BssSpeech;
  private readonly input: RadioInput;
  private serial = 0;

  constructor(
    readonly host: Host,
    provisioning: BssProvisioning,
  ) {
    this.network = provisioning.network;
    this.msc = provisioning.msc;
    this.radio = new Transceiver(host, this.network, provisioning.fleets);
    this.cells = new Map(provisioning.cells.map((cell) => [cell.name, new Cell(this, cell)]));
    this.links = new RadioLinkTable(this);
    this.arrivals = new Arrivals(this, provisioning.standard?.links[provisioning.name] === undefined);
    this.speech = new BssSpeech(this);
    this.input = new RadioInput(this, this.speech);
  }

  toMsc(message: Message): void {
    this.host.send(this.msc, this.arrivals.renumbered(message, "atMsc"));
  }

  nextSerial(): number {
    return (this.serial = (this.serial % 0x7fffffff) + 1);
  }

  linkUp(peer: string): void {
    const fleet = peer === this.msc ? undefined : peer;
    for (const cell of this.cells.values()) {
      cell.sendSystemInformation(fleet);
      for (const channel of cell.channels.values()) {
        cell.notifier.announce(channel);
        channel.call.uplink.indicator.repeatOn(channel, fleet);
      }
    }
  }

  linkDown(peer: string): void {
    if (peer !== this.msc) {
      this.radio.fleetLost(peer);
      return this.links.loseAll((link) => link.station.fleet === peer, "radioInterfaceFailure");
    }
    for (const call of this.calls.values()) call.clear("networkFailure");
    this.links.clearAll("networkFailure");
    this.input.mscLost();
    this.arrivals.mscLost();
    for (const cell of this.cells.values()) cell.sendSystemInformation(undefined, false);
  }

  receive(peer: string, message: Message, air?: Air, inClear?: boolean): boolean {
    if (peer === this.msc) return this.fromMsc(message);
    return air !== undefined && this.input.receive(peer, message, air, inClear);
  }

  receiveRtp(peer: string, packet: Uint8Array): void {
    if (peer === this.msc) this.speech.fromMsc(packet);
    else this.host.drop("strangeRtp", { peer });
  }

  cipherKey(_peer: string, { cell, group, station = "" }: Air): Uint8Array | undefined {
    return group === undefined ? this.links.keyOf(station) : this.cells.get(cell)?.channels.get(group)?.key;
  }

  act(action: Action): void {
    if (action.verb === "reset") for (const cell of this.cells.values()) this.restore(cell);
    else if ("cell" in action) this.operate(action);
  }

  view(call: Reference): View {
    const channels = [...(this.calls.get(call)?.channels.values() ?? [])];
    return { kind: "channels", cells: channels.filter((channel) => channel.active).map(({ cell }) => cell.name) };
  }

  holdings() {
    const notified = [...this.cells.values()].flatMap((cell) =>
      [...cell.channels.keys()].map((call) => ({ call, what: `notification in ${cell.name}` })),
    );
    return [...[...this.calls.keys()].map((call) => ({ call, what: "call" })), ...notified, ...this.links.holdings()];
  }

  private fromMsc(given: Message): boolean {
    const message = given.type === "PREPARE_HANDOVER" ? given : this.arrivals.renumbered(given, "onRadio");
    switch (message.type) {
      case "VGCS_SETUP":
        this.calls.get(message.call)?.clear("callControl");
        this.calls.set(message.call, new BssCall(this, message));
        return true;
      case "CLEAR_COMMAND":
        this.clear(message);
        this.host.send(this.msc, { ...(given as Clear), type: "CLEAR_COMPLETE" });
        return true;
      case "PREPARE_HANDOVER":
        this.arrivals.prepare(message);
        return true;
      case "PAGING":
        for (const cell of this.cells.values()) if (cell.inService) cell.page(message);
        return true;
      case "LOCATION_UPDATING_ACCEPT":
      case "LOCATION_UPDATING_REJECT":
        this.input.answerUpdate(message);
        return true;
      case "AUTHENTICATION_REQUEST":
        if (!this.input.challengeUpdate(message)) this.links.fromMsc(message);
        return true;
      default:
        if (!hasConnection(message)) return "instance" in message && (this.find(message)?.fromMsc(message) ?? false);
        this.links.fromMsc(message);
        return true;
    }
  }

  private clear(order: Clear): void {
    const { connection, cell, cause } = order;
    if (connection !== undefined) {
      const link = this.links.get(connection);
      if (link) this.links.clear(link, cause);
    } else if (cell !== undefined) this.find(order)?.clearCell(cell, cause);
    else this.find(order)?.clear(cause);
  }

  private find({ call = "", instance }: { call?: Reference; instance?: number }): BssCall | undefined {
    const found = this.calls.get(call);
    return found && (instance ?? found.id.instance) === found.id.instance ? found : undefined;
  }

  private operate(action: CellAction): void {
    const cell = this.cells.get(action.cell);
    if (!cell) return;
    const drop = (why: string) => this.host.signal({ kind: "dropped", who: cell.name, verb: action.verb, why });
    if (action.verb === "reconfigure") {
      const channel = cell.channels.get(action.call);
      if (channel?.reconfigure(action.rate ?? channel.rate, action.after)) return;
      this.host.log("warn", "the call has no channel to reconfigure, or no room", {
        cell: cell.name,
        call: action.call,
      });
      drop(channel?.active ? "it has no room for the new channel" : "the call has no channel there");
    } else if (action.verb === "failCell") {
      if (cell.failed) drop("it has failed already");
      else this.fail(cell);
    } else if (action.verb === "restoreCell") {
      if (cell.failed) this.restore(cell);
      else drop("it has not failed");
    } else if (cell.inService) cell.reorganisePaging();
    else drop("it is out of service");
  }

  private fail(cell: Cell): void {
    cell.failed = true;
    cell.sendSystemInformation();
    for (const call of this.calls.values()) call.loseCell(cell, "equipmentFailure");
    this.links.loseAll((link) => link.cell === cell, "equipmentFailure");
  }

  private restore(cell: Cell): void {
    if (!cell.failed) return;
    cell.failed = false;
    cell.sendSystemInformation();
    cell.reportRoom();
  }
}
