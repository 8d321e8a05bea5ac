import { textOf } from "@vgcs/gsm";
import { TestbedError } from "@vgcs/testbed";
import fc from "fast-check";
import { readPdu, statusCode, writePdu } from "./pdu";
import { startSmpp } from "./server";
import { DEPOT, openClient, ROOM, startCentre } from "./testing/centre";
import { Refusal, submissionOf } from "./translation";

let centre: Awaited<ReturnType<typeof startCentre>>;
const start = async (settings = {}) =>
  (centre = await startCentre({ load: () => [], write: () => undefined }, settings));
afterEach(() => centre?.stop());

const ucs2 = (text: string) => Buffer.from(text, "utf16le").swap16();
const status = (name) => ({ command_status: statusCode(name) });

/** Takes this many parts, and joins their texts. */
async function read(client, count = 1) {
  const parts = [];
  for (let at = 0; at < count; at++) {
    const { esm_class, data_coding, short_message } = await client.delivery();
    const body = short_message.subarray(esm_class & 0x40 ? short_message[0] + 1 : 0);
    parts.push({ coding: data_coding, header: Buffer.alloc(0), body });
  }
  return textOf(parts);
}

describe("a bind", () => {
  it.each([
    ["room", "guess", "RINVPASWD"],
    ["room", "", "RINVPASWD"],
    ["constructor", "secret", "RINVSYSID"],
  ])("as %s with password %j gets %s and is disconnected", async (system_id, password, refusal) => {
    const client = await openClient((await start()).port);
    expect(await client.ask("bind_transceiver", { system_id, password })).toMatchObject(status(refusal));
    await client.closed;
    await centre.bind("room");
  });

  it("gives only the rights of its kind", async () => {
    const stranger = await openClient((await start()).port);
    const [receiver, transmitter] = [await centre.bind("room", "receiver"), await centre.bind("room", "transmitter")];
    expect(await stranger.submit(ROOM, "x")).toMatchObject(status("RINVBNDSTS"));
    expect(await receiver.submit(ROOM, "x")).toMatchObject(status("RINVBNDSTS"));
    expect(await receiver.ask("bind_transmitter", { system_id: "room" })).toMatchObject(status("RALYBND"));
    for (const text of ["one", "two"]) expect(await transmitter.submit(ROOM, text)).toMatchObject(status("ROK"));
    expect([await read(receiver), await read(receiver)]).toEqual(["one", "two"]);
  });

  it("answers enquire_link, and unbind after what it has submitted", async () => {
    const room = await (await start()).bind("room");
    expect(await room.ask("enquire_link")).toMatchObject({ command: "enquire_link_resp", command_status: 0 });
    const [submitted, unbound] = await Promise.all([room.submit(DEPOT, "last"), room.ask("unbind")]);
    expect([submitted.command_status, unbound.command]).toEqual([0, "unbind_resp"]);
    await room.closed;
    expect(await read(await centre.bind("depot"))).toBe("last");
  });
});

describe("submit_sm", () => {
  const long = "Weiche 7 gestört ⚠😀 ".repeat(10);
  const sar = (sar_segment_seqnum: number) => ({ sar_msg_ref_num: 9, sar_total_segments: 2, sar_segment_seqnum });

  it.each([
    ["the default alphabet", [{ short_message: Buffer.from("1b650001", "hex") }], 1, "€@£"],
    ["Latin-1", [{ data_coding: 3, short_message: Buffer.from("façade @", "latin1") }], 1, "façade @"],
    ["Latin-1 sent as the default", [{ short_message: Buffer.from("grün", "latin1") }], 1, "grün"],
    ["a long short_message", [{ short_message: Buffer.alloc(254, "x") }], 2, "x".repeat(254)],
    ["message_payload", [{ data_coding: 8, message_payload: ucs2(long) }], 4, long],
    [
      "parts with a header",
      ["\x05\0\x03\x09\x02\x01ab", "\x05\0\x03\x09\x02\x02cd"].map((part) => ({
        esm_class: 0x40,
        short_message: Buffer.from(part),
      })),
      2,
      "abcd",
    ],
    [
      "parts with SAR parameters",
      [1, 2].map((number) => ({ ...sar(number), short_message: Buffer.from(`p${number}`) })),
      2,
      "p1p2",
    ],
  ])("carries %s", async (_, submissions, parts, text) => {
    const [room, depot] = [await (await start()).bind("room"), await centre.bind("depot")];
    for (const fields of submissions) expect(await room.submit(`+${DEPOT}`, "", fields)).toMatchObject(status("ROK"));
    expect(await read(depot, parts)).toBe(text);
  });

  it.each([
    ["an unknown address", { destination_addr: "4999" }, "RINVDSTADR"],
    ["a name for an address", { destination_addr: "drivers" }, "RINVDSTADR"],
    ["a text of over 255 parts", { message_payload: Buffer.alloc(40_000, "x") }, "RINVMSGLEN"],
    ["a part that is too long", { ...sar(1), short_message: Buffer.alloc(160, "x") }, "RINVMSGLEN"],
    ["two texts", { short_message: Buffer.from("a"), message_payload: Buffer.from("b") }, "RINVMSGLEN"],
    ["half a character", { data_coding: 8, short_message: Buffer.from("abc") }, "RINVMSGLEN"],
    ["more parts than the store holds", { message_payload: Buffer.alloc(1000, "x") }, "RMSGQFUL"],
    ["a header that runs over", { esm_class: 0x40, short_message: Buffer.from("hello") }, "RINVESMCLASS"],
    ["a part beyond the last", sar(3), "RINVTLVVAL"],
    ["an unknown character set", { data_coding: 5 }, "RSUBMITFAIL"],
    ["a validity in the past", { validity_period: "010101000000000+" }, "RINVEXPIRY"],
    ["a validity that is no time", { validity_period: "999999999999999+" }, "RINVEXPIRY"],
    ["a later delivery", { schedule_delivery_time: "000001000000000R" }, "RINVSCHED"],
  ])("with %s is refused, and the next one is taken", async (_, fields, refusal) => {
    const room = await (await start({ capacity: 5 })).bind("room");
    expect(await room.submit(ROOM, "", fields)).toMatchObject(status(refusal));
    await room.submit(ROOM, "good");
    expect(await read(room)).toBe("good");
  });
});

describe("deliver_sm", () => {
  it("brings one receipt for a long text, and none unasked", async () => {
    const [room, depot] = [await (await start()).bind("room"), await centre.bind("depot")];
    await room.submit(DEPOT, "unregistered");
    const { message_id } = await room.submit(DEPOT, "x".repeat(200), { registered_delivery: 1 });
    await read(depot, 3);
    const receipt = await room.delivery();
    expect(receipt).toMatchObject({
      esm_class: 4,
      source_addr: DEPOT,
      receipted_message_id: message_id,
      message_state: 2,
    });
    expect(String(receipt.short_message)).toMatch(
      /^id:\S+ sub:001 dlvrd:001 submit date:\d{10} .* stat:DELIVRD err:000/,
    );
    await depot.submit(ROOM, "reply");
    expect(await room.delivery()).toMatchObject({ source_addr: DEPOT, short_message: Buffer.from("reply") });
  });

  it("tells of a message that has expired or was rejected", async () => {
    const room = await (await start()).bind("room");
    await room.submit(DEPOT, "x", { registered_delivery: 2, validity_period: "000000000001000R" });
    expect(String((await room.delivery()).short_message)).toContain("stat:EXPIRED");
    await room.submit(DEPOT, "x", { registered_delivery: 2 });
    await (await centre.bind("depot")).delivery(statusCode("RX_R_APPN"));
    expect(String((await room.delivery()).short_message)).toContain("stat:UNDELIV");
  });

  it("comes again if the application went away without answering", async () => {
    const room = await (await start()).bind("room");
    await room.submit(ROOM, "twice");
    await room.next(({ command }) => command === "deliver_sm");
    room.socket.destroy();
    expect(await read(await centre.bind("room"))).toBe("twice");
  });
});

describe("a damaged PDU", () => {
  const good = writePdu("submit_sm", {
    destination_addr: ROOM,
    data_coding: 0,
    short_message: Buffer.from("hello"),
    sequence_number: 77,
  });
  const withLength = (octets: Buffer, length = octets.length) => {
    const copy = Buffer.from(octets);
    copy.writeUInt32BE(length);
    return copy;
  };

  it("is refused wherever it is cut short, and the session goes on", async () => {
    const room = await (await start()).bind("room");
    for (let end = 16; end < good.length; end++) {
      room.socket.write(withLength(good.subarray(0, end)));
      expect(await room.next()).toMatchObject({
        command: "generic_nack",
        sequence_number: 77,
        ...status("RINVCMDLEN"),
      });
    }
    room.socket.write(withLength(writePdu("submit_sm", { message_payload: Buffer.from("hello") }).subarray(0, -1)));
    expect(await room.next()).toMatchObject({ command: "generic_nack" });
    for (const octet of good) room.socket.write(Buffer.of(octet));
    expect(await read(room)).toBe("hello");
  });

  it.each([0, 15, 2 ** 31])("with a length of %i ends only its own session", async (length) => {
    const [room, other] = [await (await start()).bind("room"), await centre.bind("depot")];
    room.socket.write(withLength(good, length));
    expect(await room.next()).toMatchObject({ command: "generic_nack", ...status("RINVCMDLEN") });
    await room.closed;
    expect(await other.ask("enquire_link")).toMatchObject(status("ROK"));
  });

  it("is not one with an unknown command or parameter", async () => {
    const room = await (await start()).bind("room");
    room.socket.write(Buffer.from("00000010000000990000000000000005", "hex"));
    expect(await room.next()).toMatchObject({ command: "generic_nack", sequence_number: 5, ...status("RINVCMDID") });
    expect(await room.ask("query_sm")).toMatchObject({ command: "query_sm_resp", ...status("RINVCMDID") });
    room.socket.write(withLength(Buffer.concat([good, Buffer.from("14000002abcd", "hex")])));
    expect(await read(room)).toBe("hello");
  });

  it("never raises anything but a refusal", () => {
    const changes = fc.array(fc.tuple(fc.integer({ min: 16, max: good.length - 1 }), fc.nat(255)), { maxLength: 4 });
    const property = fc.property(changes, (changed) => {
      const octets = Buffer.from(good);
      for (const [at, octet] of changed) octets[at] = octet;
      const pdu = readPdu(octets);
      try {
        if (pdu) submissionOf(pdu, ROOM);
        return true;
      } catch (error) {
        return error instanceof Refusal;
      }
    });
    fc.assert(property, { seed: 34, numRuns: 2000 });
  });
});

it("names the address when its port is in use", async () => {
  const address = `127.0.0.1:${(await start()).port}`;
  const second = startSmpp({} as never, { address, accounts: {} });
  await expect(second).rejects.toThrow(TestbedError);
  await expect(second).rejects.toThrow(`${address}: the port is in use`);
});
