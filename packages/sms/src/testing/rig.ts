/** A service centre and its gateway in virtual time, among peers that a test scripts. */
import type { Element, EventRecord, Host, Store } from "@vgcs/element";
import { decodeTpdu, encodeTpdu, splitData, textData, textOf } from "@vgcs/gsm";
import { planNetwork, topologyFrom } from "@vgcs/inputs";
import type { Cause, Message, MessageOf } from "@vgcs/protocol";
import { Simulation } from "@vgcs/simulator";

export const [ANNA, BERT, DESK, CALL, GROUP] = ["4911", "4912", "4930", "1200", "491835501200"];

class Peer implements Element {
  readonly got: (Message & { t: number })[] = [];
  host = {} as Host;

  constructor(private readonly answer: (message: Message) => Message | undefined) {}

  linkUp() {}
  linkDown() {}

  receive(peer: string, message: Message) {
    this.got.push({ ...message, t: this.host.now() });
    const answer = this.answer(message);
    if (answer) this.host.send(peer, answer);
    return true;
  }

  all<T extends Message["type"]>(type: T) {
    return this.got.filter((message) => message.type === type) as (MessageOf<T> & { t: number })[];
  }
}

export function textIn({ shortMessage }) {
  const tpdu = decodeTpdu(shortMessage.tpdu);
  return tpdu.kind === "statusReport" ? `status ${tpdu.status.toString(16)}` : textOf([tpdu.data]);
}

export async function startRig(sms = {}, seed = 1) {
  const plan = planNetwork(
    topologyFrom({
      network: { countryCode: "49", ndc: "1835", groupCallPrefix: "50", sms },
      mscs: { msc: { bss: { bss: { cells: ["c"] } } } },
      groupCalls: { crew: { groupId: "200", areaId: "1", anchor: "msc", cells: "all" } },
      subscribers: {
        anna: { cell: "c", msisdn: ANNA, groups: { 200: [] } },
        bert: { cell: "c", msisdn: BERT, groups: { 200: [] } },
      },
      dispatchers: { desk: { number: DESK, line: "fixed" } },
    }),
  );
  const world = {
    /** What the MSC answers for each number. */
    causes: new Map<string, Cause>(),
    /** Whether the call is up at each of the coming questions. */
    ongoing: [] as boolean[],
    diskFull: false,
    commits: 0,
    records: [] as EventRecord[],
  };
  const hlr = new Peer((message) => {
    if (message.type !== "SEND_ROUTING_INFO_FOR_SM") return undefined;
    const { request, msisdn } = message;
    return { type: "SEND_ROUTING_INFO_FOR_SM_RES", request, imsi: msisdn, msc: "msc", sequence: 1 };
  });
  const msc = new Peer((message) => {
    if (message.type !== "MT_FORWARD_SM" && message.type !== "MT_FORWARD_SM_FOR_VGCS_REQ") return undefined;
    const about = { request: message.request, id: message.shortMessage.id };
    if ("imsi" in message) return { type: "MT_FORWARD_SM_RES", ...about, cause: world.causes.get(message.imsi) };
    const ongoing = world.ongoing.shift();
    return { type: "MT_FORWARD_SM_FOR_VGCS_RES", ...about, call: CALL, ongoing, dispatchers: [DESK] };
  });
  const desk = new Peer((message) => {
    if (message.type !== "MESSAGE_TRANSFER") return undefined;
    return { type: "DELIVERY_REPORT", request: message.request, id: message.shortMessage.id, copies: [] };
  });
  const onDisk = (store: Store): Store => ({
    load: () => store.load(),
    write(changes) {
      if (world.diskFull) throw new Error("disk full");
      world.commits++;
      store.write(changes);
    },
  });
  let store = {} as Store;
  const simulation = new Simulation(plan, {
    seed,
    wrap(name, host, create) {
      if (name === "sms-gmsc") return create(host);
      if (name === "smsc")
        return create(Object.assign(Object.create(host), { store: () => (store = onDisk(host.store())) }));
      return Object.assign({ hlr, msc, desk }[name] ?? new Peer(() => undefined), { host });
    },
  });
  simulation.observe({ record: (_t, _element, record) => world.records.push(record) });
  await simulation.start();

  let count = 0;
  /** The submissions of a text from the desk, one for each part. */
  const compose = (to: string, text: string, wantsReport = false): MessageOf<"MO_FORWARD_SM">[] =>
    splitData(textData(text), ++count).map((data, at) => {
      const tpdu = encodeTpdu({ kind: "submit", reference: 0, to, wantsReport, protocol: 0, data });
      const shortMessage = { id: `${DESK}-${count}.${at + 1}`, tpdu };
      return { type: "MO_FORWARD_SM", originator: DESK, shortMessage, furtherParts: [] };
    });
  const submit = (...submissions: Message[]) => submissions.forEach((one) => desk.host.send("smsc", one));
  return {
    world,
    simulation,
    hlr,
    msc,
    desk,
    compose,
    submit,
    write: (...what: Parameters<typeof compose>) => submit(...compose(...what)),
    pass: (time = 500) => simulation.until(() => false, time),
    attempts: (number: string) => msc.all("MT_FORWARD_SM").filter(({ imsi }) => imsi === number),
    causes: () => desk.all("SUBMIT_REPORT").map(({ cause }) => cause),
    stored: () => store.load().length,
    async restart(element = "smsc") {
      await simulation.fault({ verb: "kill", element });
      await simulation.fault({ verb: "start", element });
    },
  };
}
