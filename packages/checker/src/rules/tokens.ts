/** Figure 7e: in a ciphered call, only a PRIORITY_UPLINK_REQUEST with a valid token passes a BSS, which renews it. */
import { RecentMap } from "@vgcs/protocol";
import { entry, levelIn, type Line, NORMAL, numberIn } from "../fields";
import type { Model } from "../model";

interface Token {
  broadcast: Line;
  successor?: Token;
  /** What was passed on with it, or with the one that was valid beside it. */
  spent?: Line;
}

/** What one BSS has broadcast, and has been asked, in one call. */
interface Gate {
  tokens: RecentMap<number | undefined, Token>;
  newest?: Token;
  /** Grants that only ask a mobile who it is. */
  challenges: RecentMap<number | undefined, true>;
  /** Each mobile's latest requests that have not been passed on. */
  attempts: RecentMap<string, Line[]>;
}

const MOST_ATTEMPTS = 32;

function flawOf(request: Line, token: Token | undefined): string {
  if (token) return token.spent ? "a spent token" : "an expired token";
  return request.fields.token === undefined ? "no token" : "a wrong token";
}

function validation({ judge, mobiles, clock }: Model): void {
  const gates = new Map<string, Gate>();
  const gateOf = (line: Line, bss: string): Gate | undefined => {
    if (!entry(judge.header.calls, line.call)?.ciphered || judge.roleOf(bss) !== "bss") return undefined;
    const key = `${line.call} ${bss}`;
    const gate = gates.get(key) ?? {
      tokens: new RecentMap(64),
      challenges: new RecentMap(1000),
      attempts: new RecentMap(1000),
    };
    gates.set(key, gate);
    return gate;
  };

  judge.on("UPLINK_BUSY", (line) => {
    const value = numberIn(line, "token");
    const gate = value === undefined ? undefined : gateOf(line, line.from);
    if (!gate || gate.tokens.get(value)) return;
    const token = { broadcast: line };
    if (gate.newest) gate.newest.successor = token;
    gate.tokens.set(value, (gate.newest = token));
  });
  judge.on("VGCS_UPLINK_GRANT", (line) => {
    if (line.fields.identifyOnly) gateOf(line, line.from)?.challenges.set(numberIn(line, "turn"), true);
  });
  judge.on(["PRIORITY_UPLINK_REQUEST", "TALKER_INDICATION"], (line) => {
    const gate = gateOf(line, line.to);
    if (!gate || (line.message === "TALKER_INDICATION" && !gate.challenges.get(numberIn(line, "turn")))) return;
    gate.attempts.set(line.from, [...(gate.attempts.get(line.from) ?? []).slice(-MOST_ATTEMPTS), line]);
    if (line.message === "PRIORITY_UPLINK_REQUEST") judge.judged("token-valid");
  });

  judge.on(["UPLINK_REQUEST", "EMERGENCY_RESET_INDICATION"], (line) => {
    const gate = line.fields.identity && !line.fields.handover ? gateOf(line, line.from) : undefined;
    const name = gate && mobiles.named(line);
    if (!gate || name === undefined) return;
    const attempts = gate.attempts.get(name) ?? [];
    const isReset = line.message === "EMERGENCY_RESET_INDICATION";
    // One who asks on the group channel needs no token: it has shown that it can decipher the grant.
    if (
      attempts.some((one) => one.message === "TALKER_INDICATION" && (isReset || one.fields.turn === line.fields.turn))
    )
      return;
    const candidates = attempts.filter(
      (one) =>
        one.message !== "TALKER_INDICATION" &&
        (one.fields.emergencyReset ? isReset : !isReset && levelIn(one) === levelIn(line)),
    );
    const tokenOf = (request: Line) => gate.tokens.get(numberIn(request, "token"));
    const valid = candidates.filter((request) => {
      const token = tokenOf(request);
      const age = request.t - (token?.successor?.broadcast.t ?? request.t);
      return token && !token.spent && !clock.isLate(age, judge.header.network.timers.ttv);
    });
    const [used] = valid;
    const request = used ?? candidates.at(-1);
    const token = request && tokenOf(request);
    if (used && token && valid.every((other) => tokenOf(other) === token)) {
      token.spent = line;
      if (token.successor && token.successor.broadcast.t <= used.t) token.successor.spent ??= line;
    }
    // A trace that begins on a running lab may have missed the token's broadcast.
    if (used || !request || (judge.midway && !token && request.fields.token !== undefined)) return;
    const proof = [token?.broadcast, token?.spent ?? token?.successor?.broadcast, request, line];
    judge.report("token-valid", line.from, `passed on a request of ${name} with ${flawOf(request, token)}`, proof);
  });
}

/** Step 8: when an early grant is lost to a talker elsewhere, the UPLINK_BUSY that says so has a new token. */
function renewal({ judge, calls }: Model): void {
  /** By BSS and turn, the BSS's own requests: whether each had an early grant that the MSC has not confirmed. */
  const isEarly = new RecentMap<string, boolean>(5000);
  /** By call and cell. */
  const latest = new Map<string, Line>();
  calls.onSignal(({ kind, line, instance, leg, turn, level }) => {
    if (leg.kind !== "bss" || !instance.call.ciphered || (kind !== "request" && kind !== "ack")) return;
    isEarly.set(`${leg.lower} ${turn}`, kind === "request" && level === NORMAL && !line.fields.identity);
  });
  judge.on("UPLINK_BUSY", (line) => {
    const { from, to, call, fields } = line;
    if (fields.token === undefined || !entry(judge.header.calls, call) || !judge.bssOf(to)) return;
    const before = latest.get(`${call} ${to}`);
    latest.set(`${call} ${to}`, line);
    if (!before || !isEarly.get(`${from} ${before.fields.turn}`)) return;
    if (isEarly.get(`${from} ${fields.turn}`) !== undefined) return;
    const isKept = before.fields.token === fields.token;
    judge.check("token-renewed", from, isKept && "kept the token of an early grant that was lost", [before, line]);
  });
}

export function tokens(model: Model): void {
  validation(model);
  renewal(model);
}
