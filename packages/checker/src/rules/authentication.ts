/** TS 42.068 4 g and 7.3: who is challenged and when, with what, and how ciphering starts on a dedicated channel. */
import { RecentMap } from "@vgcs/protocol";
import { entry, type Line, textIn, within } from "../fields";
import { attached, type Model } from "../model";
import { type Connection, connectionIn } from "../model/connections";
import { needsCause } from "./causes";

/** Where a challenge has been on its way from the HLR to a mobile. */
interface Vector {
  made?: Line;
  /** The VLR's latest answer with it, and the MSC's use of that. */
  given?: Line;
  used?: Line;
}

function vectors(model: Model): void {
  const { judge, paths, mobiles, connections } = model;
  /** A VLR may keep a vector for as long as its subscriber is registered, so each subscriber's latest are kept. */
  const bySubscriber = new Map<string | undefined, Map<string, Vector>>();
  const recent = new RecentMap<string, Line>();
  const questions = new RecentMap<string, Line>();
  const subscriberOf = (answer: Line) =>
    mobiles.withImsi(textIn(questions.get(`${answer.to} ${answer.from} ${answer.fields.request}`) ?? answer, "imsi"));
  const note = (name: string, challenge: string, vector: Vector) => {
    const own = bySubscriber.get(name) ?? new Map<string, Vector>();
    bySubscriber.set(name, own.set(challenge, vector));
    if (own.size > 64) own.delete(own.keys().next().value ?? "");
  };

  judge.on(["PROCESS_ACCESS_REQ", "SEND_AUTHENTICATION_INFO"], (line) =>
    questions.set(`${line.from} ${line.to} ${line.fields.request}`, line),
  );
  judge.on(["UPDATE_LOCATION_ACK", "SEND_AUTHENTICATION_INFO_ACK"], (line) => {
    const [challenge, name] = [within(line, "vector", "challenge"), subscriberOf(line)];
    if (typeof challenge !== "string") return;
    const earlier = recent.get(challenge);
    recent.set(challenge, line);
    judge.check(
      "fresh-values",
      line.from,
      earlier && "gave out a challenge for the second time",
      [earlier, line],
      name,
    );
    if (name !== undefined) note(name, challenge, { made: line });
  });
  judge.on("PROCESS_ACCESS_ACK", (line) => {
    const [challenge, name] = [within(line, "vector", "challenge"), subscriberOf(line)];
    if (typeof challenge !== "string" || name === undefined) return;
    const { made, given } = bySubscriber.get(name)?.get(challenge) ?? {};
    needsCause(
      model,
      line,
      made ?? given ?? judge.hasPast(line.from),
      judge.peersOf(line.from, "hlr")[0],
      `that vector for ${name}`,
      name,
    );
    note(name, challenge, { made, given: line });
    if (!made || paths.disturbedSince(made.t)) return;
    const deed = given && `gave out the vector of ${name} again, though the HLR could give another`;
    judge.check("fresh-values", line.from, deed, [given, line], name);
  });
  judge.on(["AUTHENTICATION_REQUEST", "CIPHER_MODE_COMMAND", "ASSIGNMENT_REQUEST", "HANDOVER_ACKNOWLEDGE"], (line) => {
    const challenge = line.fields.challenge ?? within(line, "cipher", "challenge");
    const name = mobiles.on(connectionIn(line));
    if (typeof challenge !== "string" || name === undefined || !connections.isControlledBy(line, line.from)) return;
    const vector = bySubscriber.get(name)?.get(challenge);
    needsCause(model, line, vector?.given, judge.peersOf(line.from, "vlr")[0], `that challenge for ${name}`, name);
    if (!vector?.given || line.message !== "AUTHENTICATION_REQUEST") return;
    const { used } = vector;
    vector.used = line;
    const isAgain =
      used && connectionIn(used) !== connectionIn(line) && !paths.disturbedSince(vector.given.t - judge.slack);
    judge.check("fresh-values", line.from, isAgain && `challenged ${name} as it had before`, [used, line], name);
  });
}

/** By connection, the latest of each step at its MSC. */
const stepsOf = attached<Connection, Map<string, Line>>(() => new Map());

function challenges({ judge, owed, paths, mobiles, connections }: Model): void {
  const { authentication, authenticateTalkers } = judge.header.network;
  /** By MSC and subscriber, whether it may have passed a challenge there. */
  const proven = new Set<string>();
  /** The subscribers for whom an MSC has asked its VLR for a vector, and has none. */
  const lacksVector = new Set<string | undefined>();
  const oweChallenge = (line: Line, msc: string, what: string) => {
    const [id, steps] = [connectionIn(line), stepsOf(connections.of(line))];
    const name = mobiles.on(id);
    if (name === undefined || !judge.hasEvents || steps.has("AUTHENTICATION_REQUEST")) return;
    owed.owe(`challenge ${id}`, {
      rule: "authenticated",
      cause: line,
      from: msc === line.from ? line.to : line.from,
      to: msc,
      subject: name,
      deed: `never challenged ${name}, ${what}`,
      excused: () => connections.mayHaveLapsed(line) || lacksVector.has(name) || paths.disturbedSince(line.t),
    });
  };
  const asked = new RecentMap<string, string | undefined>(5000);
  judge.on("PROCESS_ACCESS_REQ", (line) => {
    const name = mobiles.withImsi(textIn(line, "imsi"));
    asked.set(`${line.to} ${line.fields.request}`, name);
    lacksVector.add(name);
  });
  judge.on(
    "PROCESS_ACCESS_ACK",
    ({ from, fields }) => fields.vector && lacksVector.delete(asked.get(`${from} ${fields.request}`)),
  );

  judge.on("AUTHENTICATION_REQUEST", (line) => {
    if (!connections.isControlledBy(line, line.from)) return;
    stepsOf(connections.of(line)).set(line.message, line);
    owed.received(`challenge ${connectionIn(line)}`);
  });
  judge.on("AUTHENTICATION_RESPONSE", (line) => {
    const name = mobiles.on(connectionIn(line));
    if (!connections.isControlledBy(line, line.to)) return;
    stepsOf(connections.of(line)).set(line.message, line);
    if (name === undefined) return;
    if (!mobiles.get(name)?.wrongKey) return void proven.add(`${line.to} ${name}`);
    owed.owe(`impostor ${connectionIn(line)}`, {
      rule: "authenticated",
      cause: line,
      subject: name,
      deed: `went on serving ${name}, whose response is wrong`,
      excused: () => connections.isOver(line),
    });
  });
  judge.on(["CONNECT", "CC_CONNECT"], (line) => {
    const connection = connections.get(connectionIn(line));
    if (!connection?.opened || !judge.hasEvents || !connections.isControlledBy(line, line.from)) return;
    if (authentication === "delayed") return oweChallenge(line, line.from, "who set a call up");
    const name = mobiles.on(connectionIn(line));
    const deed =
      !stepsOf(connection).has("AUTHENTICATION_RESPONSE") &&
      `connected ${name ?? "a caller"} before it had answered a challenge`;
    judge.check("authenticated", line.from, deed, [connection.opened, line], name);
  });
  judge.on("UPLINK_REQUEST_CONFIRM", (line) => {
    const isKnown = judge.hasPast(line.to) || proven.has(`${line.to} ${mobiles.on(connectionIn(line))}`);
    if (authenticateTalkers === "everyTurn" || !isKnown) oweChallenge(line, line.to, "who talks");
  });
}

function ciphering({ judge, mobiles, connections }: Model): void {
  const rule = "ciphering-started";
  judge.on(["CIPHER_MODE_COMMAND", "ASSIGNMENT_REQUEST"], (line) => {
    if (line.fields.cipher && connections.isControlledBy(line, line.from))
      stepsOf(connections.of(line)).set("cipher", line);
  });
  judge.on(["CONNECT", "CC_CONNECT", "CC_SETUP"], (line) => {
    const [call, connection] = [entry(judge.header.calls, line.call), connections.get(connectionIn(line))];
    if (!call?.ciphered || !connection?.opened || !judge.hasEvents || !connections.isControlledBy(line, line.from))
      return;
    const name = mobiles.on(connectionIn(line));
    const deed =
      !stepsOf(connection).has("cipher") &&
      `brought ${name ?? "a mobile"} into ${call.name} without starting ciphering`;
    judge.check(rule, line.from, deed, [connection.opened, line], name);
  });

  /** By BSS and connection, the command after which its dedicated channel is enciphered. */
  const started = new RecentMap<string, { command: Line; isComplete?: true }>(5000);
  judge.onAir((line) => {
    const id = line.channel === "dedicated" ? connectionIn(line) : undefined;
    if (id === undefined) return;
    const isUp = !judge.roleOf(line.from);
    const key = `${isUp ? line.to : line.from} ${id}`;
    if (line.message === "CIPHERING_MODE_COMMAND")
      return void (started.get(key) ?? started.set(key, { command: line }));
    const state = started.get(key);
    if (state && line.message === "CIPHER_MODE_COMPLETE") state.isComplete = true;
    // With frame timing, a frame of a slow channel may leave after a command that was sent later.
    if (!state || (isUp && !state.isComplete) || connections.isOver(line) || line.t - state.command.t < judge.air.delay)
      return;
    const deed = !line.ciphered && `sent ${line.message} in clear after ciphering had started`;
    if (!judge.check(rule, line.from, deed, [state.command, line], mobiles.on(id))) started.delete(key);
  });
}

/** What a mobile is asked on its connection, and how it may answer. */
const QUESTIONS: Record<string, string[]> = {
  IDENTITY_REQUEST: ["IDENTITY_RESPONSE"],
  AUTHENTICATION_REQUEST: ["AUTHENTICATION_RESPONSE"],
  CIPHERING_MODE_COMMAND: ["CIPHER_MODE_COMPLETE"],
  ASSIGNMENT_COMMAND: ["ASSIGNMENT_COMPLETE"],
  RP_DATA: ["RP_ACK", "RP_ERROR"],
};

function mobileAnswers(model: Model): void {
  const { judge, owed, mobiles, connections } = model;
  const asked = new RecentMap<string, Line>();
  for (const [question, answers] of Object.entries(QUESTIONS)) {
    judge.on(question, (line) => {
      const mobile = mobiles.get(line.to);
      if (!mobile) return;
      const key = `${question} ${line.to} ${connectionIn(line)}`;
      asked.set(key, line);
      owed.owe(key, {
        rule: "mobile-answers",
        cause: line,
        to: mobile.fleet,
        onAir: true,
        deed: `lets ${line.to} leave a ${question} unanswered`,
        excused: () => connections.isOver(line) || !mobiles.hasRadio(line.to) || judge.air.lossy,
      });
    });
    judge.on(answers, (line) => {
      if (!mobiles.get(line.from)) return;
      const key = `${question} ${line.from} ${connectionIn(line)}`;
      owed.received(key);
      // A handover to a dedicated channel is an assignment too.
      const isHandedOver = question === "ASSIGNMENT_COMMAND" && connections.of(line).moved !== undefined;
      needsCause(model, line, isHandedOver || asked.get(key), line.to, `a ${question}`);
    });
  }
}

export function authentication(model: Model): void {
  vectors(model);
  challenges(model);
  ciphering(model);
  mobileAnswers(model);
}
