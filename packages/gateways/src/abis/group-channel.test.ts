import { FullRateSender } from "@vgcs/media";
import { BSC, CALL, data, IMSI, octets, Rig } from "./testing/rig";

const TALKER_DETECTION = "08350109 1100";
const free = (network = {}) => new Rig(network).start().startCall(BSC.uplinkFree);
const times = (count: number, type: string) => Array(count).fill(type);

describe("a notification", () => {
  it("goes out three times and then periodically, until the BSC stops it", () => {
    const rig = new Rig({ timers: { notification: "1s" } }).start();
    for (const text of [BSC.activateGroup, BSC.uplinkFree]) rig.bsc(text);
    expect(rig.heard()).toEqual([]);
    rig.bsc(BSC.startNotification);
    rig.bsc(BSC.startNotification);
    const first = rig.heard();
    expect(first.map(({ type }) => type)).toEqual([...times(3, "NOTIFICATION_NCH"), "NCH_STATUS", "UPLINK_FREE"]);
    expect(first[0]).toMatchObject({ call: CALL, groupId: "200", channel: first[4].air.channel });
    rig.clock.run(2000);
    expect(rig.heard()).toEqual([first[0], first[0]]);
    rig.bsc(BSC.stopNotification);
    rig.bsc(data("09", "060d00"));
    rig.clock.run(2000);
    expect([rig.heardTypes(), rig.gateway.holdings()]).toEqual([times(3, "CHANNEL_RELEASE"), []]);
  });

  it.each([
    ["0", "1313671500", 2],
    ["2", "1313671300", 0],
  ])("of the eMLPP level %s is repeated in other calls only if that is high enough", (_, reference, count) => {
    const rig = free({ notifyFromPriority: 1, timers: { facchNotification: "1s" } });
    rig.bsc("0821010a 0301 060400011801");
    rig.bsc(`0c1f0190 320100 2f05${reference} 30030ae367`);
    rig.clock.run(1000);
    const onFacch = rig.heard().filter(({ type }) => type === "NOTIFICATION_FACCH");
    expect(onFacch).toMatchObject(Array(count).fill({ call: "10001208", air: rig.group }));
  });

  it("carries paging into its call", () => {
    const rig = free();
    rig.bsc("0c150190 0e04 0c080910100000000011 2801");
    const paging = { imsi: IMSI, reason: "sms", priority: 1 };
    expect(rig.heard()).toMatchObject([paging, { type: "NOTIFICATION_FACCH", paging, air: rig.group }]);
  });

  it("has one instance in all cells, and another in the call's next life", () => {
    const rig = new Rig().start();
    const instanceIn = (line: number) => {
      for (const text of [BSC.reactivateGroup, BSC.startNotification]) rig.bsc(text, line);
      return rig.heard().findLast(({ type }) => type === "NOTIFICATION_NCH").instance;
    };
    const first = instanceIn(0);
    expect(instanceIn(1)).toBe(first);
    for (const line of [0, 1]) rig.bsc(BSC.stopNotification, line);
    expect(instanceIn(0)).not.toBe(first);
  });
});

describe("the uplink", () => {
  it("is busy, and gives no grant, until the BSC says that it is free", () => {
    const rig = new Rig().start().startCall();
    rig.mobile({ type: "UPLINK_ACCESS", access: 5 }, rig.group);
    expect([rig.sent(), rig.heard()]).toEqual([[], []]);
    rig.bsc(BSC.uplinkFree);
    expect([rig.sent(), rig.heardTypes()]).toEqual([[], ["UPLINK_FREE"]]);
  });

  it("is shown free every 200 ms on the timed radio", () => {
    const rig = free({ radio: "gsm" });
    rig.clock.run(450);
    expect(rig.heardTypes().filter((type) => type === "UPLINK_FREE")).toHaveLength(2);
  });

  it("goes at once to the first burst, and to the first who takes its grant", () => {
    const rig = free();
    const from = (station: string) => ({ ...rig.group, station });
    for (const station of ["ada", "ben"]) rig.mobile({ type: "UPLINK_ACCESS", access: 5 }, from(station));
    const [grant, ...rest] = rig.heard();
    const { turn } = grant;
    expect([grant, ...rest]).toMatchObject([
      { type: "VGCS_UPLINK_GRANT", access: 5 },
      { type: "UPLINK_BUSY", turn, access: 5 },
    ]);
    for (const [tmsi, station] of ["ben", "ada"].entries())
      rig.mobile({ type: "TALKER_INDICATION", turn, identity: { tmsi } }, from(station));
    expect(rig.sent()).toEqual(octets(TALKER_DETECTION, "02060109 0200 0b000c 061103531f0205f400000000"));
    expect(rig.heard()).toMatchObject([{ type: "UPLINK_RELEASE", turn, air: { station: "ada" } }]);
  });

  it("is given up only by its talker, whose next burst waits for UPLINK FREE", () => {
    const rig = free();
    const release = { type: "UPLINK_RELEASE", cause: "normalClearing", turn: rig.talk() };
    rig.mobile(release, { ...rig.group, station: "ben" });
    expect(rig.sent()).toEqual([]);
    rig.mobile(release, rig.group);
    rig.mobile({ type: "UPLINK_ACCESS", access: 6 }, rig.group);
    expect(rig.sent()).toEqual(octets("03020109 0200 0b0003 060e00"));
    rig.bsc(BSC.releaseLink);
    rig.bsc(BSC.uplinkFree);
    expect(rig.sent()).toEqual(octets("02080109 0200", TALKER_DETECTION));
    expect(rig.heard()).toMatchObject([{ type: "UPLINK_FREE" }, { type: "VGCS_UPLINK_GRANT", access: 6 }, {}]);
  });

  it("stays busy when the BSC releases the talker and says no more", () => {
    const rig = free({ timers: { notification: "5s" } });
    const turn = rig.talk();
    rig.bsc(data("09", "060e00"));
    rig.clock.run(1000);
    const [release, busy, ...rest] = rig.heard();
    expect(release).toMatchObject({ type: "UPLINK_RELEASE", turn, access: 5, air: { station: "ada" } });
    expect([busy.type, busy.turn === turn, rest]).toEqual(["UPLINK_BUSY", false, []]);
  });

  it("is reported as failed when nobody takes the grant", () => {
    const rig = free();
    rig.mobile({ type: "UPLINK_ACCESS", access: 5 }, rig.group);
    rig.clock.run(1200);
    expect(rig.sent()).toEqual(octets(TALKER_DETECTION, "08240109 1a0103"));
  });

  it("is reported as failed when the talker's reports stop", () => {
    const rig = free({ timers: { radioLoss: "2s" } });
    const connection = rig.talk();
    rig.clock.run(1900);
    rig.mobile({ type: "MEASUREMENT_REPORT", connection }, rig.group);
    rig.clock.run(1900);
    expect(rig.sent()).toEqual([]);
    rig.clock.run(100);
    expect(rig.sent()).toEqual(octets("08240109 1a0101"));
  });
});

describe("speech", () => {
  const frame = { timestamp: 160, alaw: new Uint8Array(160).fill(0xd5) };

  it("passes between the media gateway and the channel's mobiles as GSM full rate", () => {
    const rig = free();
    const connection = rig.talk();
    const [port] = rig.ports;
    for (const station of ["ada", "ben"])
      rig.mobile({ type: "SPEECH", connection, ...frame }, { ...rig.group, station });
    expect(port.remote).toEqual({ host: "127.0.0.1", port: 4004 });
    expect(port.sent.map((packet) => [packet.length, packet[1] & 0x7f])).toEqual([[12 + 33, 3]]);
    port.receive(port.sent[0]);
    expect(rig.heard()).toMatchObject([
      { type: "SPEECH", timestamp: 160, air: rig.group },
      { type: "SPEECH", connection, air: { station: "ada" } },
    ]);
    rig.bsc("082e0109");
    expect(port.isOpen).toBe(false);
  });

  it("of another codec is named", () => {
    const rig = free();
    rig.ports[0].receive(new FullRateSender(1, 1).packet(frame).fill(98, 1, 2));
    expect([rig.heard(), rig.events]).toEqual([[], ["up", expect.stringMatching(/payload type 98 .* type 3$/)]]);
  });
});
