/** Figures 2 and 3: a set-up gets one answer on each hop. */
import { RecentMap } from "@vgcs/protocol";
import { type Line, numberIn } from "../fields";
import type { Model } from "../model";

const SECURITY_QUESTIONS = ["IDENTITY_REQUEST", "AUTHENTICATION_REQUEST", "CIPHER_MODE_COMMAND"] as const;
const SECURITY_ANSWERS = ["IDENTITY_RESPONSE", "AUTHENTICATION_RESPONSE", "CIPHER_MODE_COMPLETE"] as const;

/** On each hop, CONNECT or TERMINATION answers a set-up, unless the connection ends first. */
export function setUps({ judge, owed, mobiles, paths }: Model): void {
  interface SetUp {
    line: Line;
    /** When the connection was first cleared or given up. */
    ended?: number;
    /** The MSC has put a question to the mobile, which has not answered it. */
    waitsForMobile?: boolean;
    /** The answer on the A interface and on the air. */
    answers: [Line?, Line?];
  }
  const setUps = new RecentMap<number | undefined, SetUp>();
  const patience = judge.header.network.timers.txx + judge.slack;
  judge.on(["SETUP", "IMMEDIATE_SETUP"], (line) => {
    const connection = numberIn(line, "connection");
    if (judge.roleOf(line.to) !== "msc" || setUps.get(connection)) return;
    const setUp: SetUp = { line, answers: [] };
    setUps.set(connection, setUp);
    owed.owe(`setup ${connection}`, {
      rule: "setup-answered",
      cause: line,
      deed: `never answered the set-up of ${mobiles.on(connection) ?? "a mobile"}`,
      excused: () => {
        const { ended, waitsForMobile } = setUp;
        if (paths.disturbedSince(line.t)) return ended !== undefined || judge.now - line.t < 10 * patience;
        return waitsForMobile === true || (ended !== undefined && ended - line.t < patience);
      },
    });
  });
  judge.on([...SECURITY_QUESTIONS, ...SECURITY_ANSWERS], (line) => {
    const setUp = setUps.get(numberIn(line, "connection"));
    const msc = setUp?.line.to;
    if (setUp && (line.from === msc || line.to === msc)) setUp.waitsForMobile = line.from === msc;
  });
  judge.on(["CLEAR_REQUEST", "CLEAR_COMMAND", "DISCONNECT", "CHANNEL_RELEASE", "HANDOVER_ACCESS"], (line) => {
    const setUp = setUps.get(numberIn(line, "connection"));
    if (setUp) setUp.ended ??= line.t;
  });
  // Only a caller that has had its CONNECT is a talker. A foreign one may give a set-up up in this way.
  judge.on(["UPLINK_RELEASE", "TERMINATION_REQUEST"], (line) => {
    const connection = numberIn(line, "connection") ?? numberIn(line, "turn");
    const setUp = mobiles.on(connection) === line.from && setUps.get(connection);
    if (!setUp || setUp.answers[1] || judge.isForeign(line.from) || !paths.shows(line.to, line.from)) return;
    const { from: bss, to: msc } = setUp.line;
    const deed = `never sent the CONNECT after which ${line.from} acted as the talker`;
    judge.report("setup-answered", setUp.answers[0] ? bss : msc, deed, [setUp.line, setUp.answers[0], line]);
    setUp.answers[1] = line;
  });
  judge.on(["CONNECT", "TERMINATION"], (line) => {
    const connection = numberIn(line, "connection");
    const setUp = setUps.get(connection);
    const isConnect = line.message === "CONNECT";
    const onAir = judge.roleOf(line.from) === "bss";
    if (judge.roleOf(line.to) === "msc") return;
    if (isConnect) judge.judged("answered-once");
    if (!setUp) {
      if (isConnect && !judge.midway && (!onAir || paths.shows(judge.mscOf(line.from) ?? "", line.from)))
        judge.report("answered-once", line.from, "sent a CONNECT that answers no set-up", [line]);
      return;
    }
    const [fromMsc, earlier] = [setUp.answers[0], setUp.answers[Number(onAir)]];
    if (isConnect && earlier)
      judge.report("answered-once", line.from, "answered a set-up twice", [setUp.line, earlier, line]);
    if (isConnect && onAir && !fromMsc) {
      judge.report("setup-answered", setUp.line.to, `never sent the CONNECT that ${line.from} passed on`, [
        setUp.line,
        line,
      ]);
    }
    setUp.answers[Number(onAir)] ??= line;
    if (onAir || earlier) return owed.received(`setup ${connection}`);
    const mobile = mobiles.on(connection);
    owed.owe(`setup ${connection}`, {
      rule: "setup-answered",
      cause: line,
      onward: mobiles.fleetOf(mobile),
      onAir: true,
      deed: `did not pass the answer to a set-up on to ${mobile ?? "its mobile"}`,
      proof: [setUp.line],
      excused: () => owed.mayCross(line.t, setUp.ended) || paths.failedSince(setUp.line.t),
    });
  });
}
