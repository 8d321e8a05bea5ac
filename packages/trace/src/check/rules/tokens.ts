/** Figure 7e: in a ciphered call, only a PRIORITY_UPLINK_REQUEST with a valid token passes a BSS. */
import { entry, type Line, numberIn } from "../fields";
import type { Model } from "../model";
import { Recent } from "../recent";

interface Token {
  broadcast: Line;
  /** The first broadcast of its successor. */
  replaced?: Line;
  /** What was passed on with it, or with one that was valid beside it. */
  spent?: Line;
}

/** What one BSS has broadcast, and has been asked, in one call. */
interface Gate {
  tokens: Recent<number | undefined, Token>;
  newest: Token[];
  /** The ways in which each mobile has asked since its last request was passed on. */
  attempts: Recent<string, Line[]>;
}

const MOST_ATTEMPTS = 32;

export function tokens({ judge, mobiles }: Model): void {
  const gates = new Map<string, Gate>();
  const gateOf = (line: Line, bss: string): Gate | undefined => {
    if (!entry(judge.header.calls, line.call)?.ciphered || judge.roleOf(bss) !== "bss") return undefined;
    const gate = gates.get(`${line.call} ${bss}`) ?? { tokens: new Recent(64), newest: [], attempts: new Recent(1000) };
    gates.set(`${line.call} ${bss}`, gate);
    return gate;
  };

  judge.on("UPLINK_BUSY", (line) => {
    const value = numberIn(line, "token");
    const gate = value === undefined ? undefined : gateOf(line, line.from);
    if (!gate || gate.tokens.get(value)) return;
    const token = { broadcast: line };
    for (const older of gate.newest) older.replaced ??= line;
    gate.newest = [...gate.newest.slice(-1), token];
    gate.tokens.set(value, token);
  });

  judge.on(["PRIORITY_UPLINK_REQUEST", "TALKER_INDICATION"], (line) => {
    const attempts = gateOf(line, line.to)?.attempts;
    attempts?.set(line.from, [...(attempts.get(line.from) ?? []).slice(-MOST_ATTEMPTS), line]);
  });

  judge.on(["UPLINK_REQUEST", "EMERGENCY_RESET_INDICATION"], (line) => {
    const gate = line.fields.identity && !line.fields.handover ? gateOf(line, line.from) : undefined;
    const name = gate && mobiles.named(line);
    const attempts = name === undefined ? undefined : gate?.attempts.get(name);
    if (!gate || !attempts || name === undefined) return;
    const isReset = line.message === "EMERGENCY_RESET_INDICATION";
    const turn = numberIn(line, "turn");
    const candidates = attempts.filter(
      (one) => isReset || (numberIn(one, "connection") ?? numberIn(one, "turn")) === turn,
    );
    // One who asks on the group channel needs no token: it has shown that it can decipher the grant.
    if (candidates.length === 0 || candidates.some(({ message }) => message === "TALKER_INDICATION")) return;
    const tokenOf = (request: Line) => gate.tokens.get(numberIn(request, "token"));
    const isValid = (token?: Token) =>
      token && !token.spent && line.t - (token.replaced?.t ?? line.t) <= judge.header.network.timers.ttv + judge.slack;
    const used = candidates.map(tokenOf).find(isValid);
    if (used) for (const token of [used, ...gate.newest]) token.spent ??= line;
    const request = candidates.at(-1);
    const token = request && tokenOf(request);
    if (used || (!token && judge.midway && gate.newest.length < 2)) return;
    const flaw = token
      ? token.spent
        ? "a spent token"
        : "an expired token"
      : request?.fields.token === undefined
        ? "no token"
        : "a wrong token";
    judge.report("token-valid", line.from, `passed on a request of ${name} with ${flaw}`, [
      token?.broadcast,
      token?.spent ?? token?.replaced,
      request,
      line,
    ]);
  });
}
