/** Figure 7e, 13.1.2, 13.1.4 and 13.1.5: when a BSS gives a new token, and that each is new. */
import { type Millis, RecentMap } from "@vgcs/protocol";
import { entry, type Line, numberIn } from "../fields";
import type { Model } from "../model";
import { inSeconds } from "../model/clock";

const rule = "token-timed";
const SHOWN = ["turn", "talkerPriority", "emergency"];
/** Longer than a message takes on a link in virtual time. */
const CROSSING: Millis = 20;

/** A token, as one cell has broadcast it. */
interface Token {
  first: Line;
  /** The first broadcast that showed the uplink as it is now, from which T1 counts at the latest, and a repetition. */
  shown: Line;
  repeated?: Line;
  /** The unused token that it has replaced. */
  former?: Line;
  /** Whether any request in the BSS may have spent it. */
  isInDoubt?: boolean;
  /** The request that has spent it for certain, and the BSS's word to its MSC on that. */
  request?: Line;
  passed?: Line;
  /** Step 8: whether the MSC has since said what may bring a new token at once. */
  isOverruled?: boolean;
}

export function tokenTimers({ judge, clock, paths, mobiles }: Model): void {
  const { t1, tbb, ttv } = judge.header.network.timers;
  /** How long a frame may wait for its block on the FACCH. */
  const jitter: Millis = judge.air.delay / 2;
  if (!judge.header.network.talkerPriorities || judge.air.lossy) return;
  /** By call and BSS, and then by cell. */
  const known = new Map<string, Map<string, Token>>();
  const retired = new RecentMap<string, Line>();
  const accesses = new RecentMap<string, true>(5000);
  const tokensOf = (line: Line, bss: string) => known.get(`${line.call} ${bss}`);

  /** The token's time is over, by `line` or with the trace. */
  const judgeEnd = ({ first, shown, repeated, request }: Token, line?: Line) => {
    const since = request ?? (repeated && shown);
    if (!since || paths.disturbedSince(since.t) || paths.wasOut(first.to, first.t - jitter)) return;
    const took = judge.now - since.t;
    const deed = () =>
      `gave no new token for ${inSeconds(took)}` +
      (request
        ? ` after a request with a valid one, though Tbb is ${inSeconds(tbb)}`
        : `, though T1 is ${inSeconds(t1)}`);
    const wait = request ? { value: tbb, jitter } : { value: t1, jitter: jitter + tbb };
    clock.limit({ rule, element: first.from, ...wait, took, deed, proof: [since, repeated, line] });
  };
  const judgeHaste = ({ request, passed, isOverruled }: Token, line: Line) => {
    if (!request || !passed || isOverruled || paths.disturbedSince(request.t)) return;
    // A token that left before the request was dealt with has crossed it.
    if (line.t - passed.t < jitter + (judge.isForeign(line.from) ? tbb / 4 : 0)) return;
    const took = line.t - request.t;
    const deed = `gave a new token ${inSeconds(took)} after a request, though Tbb is ${inSeconds(tbb)}`;
    judge.check(rule, line.from, clock.isEarly(took, tbb) && deed, [request, line]);
  };

  judge.on("UPLINK_BUSY", (line) => {
    const { from, to } = line;
    const value = numberIn(line, "token");
    if (value === undefined || !entry(judge.header.calls, line.call)?.ciphered || !judge.bssOf(to)) return;
    const tokens = tokensOf(line, from) ?? new Map<string, Token>();
    const token = tokens.get(to);
    if (token?.first.fields.token === value) {
      if (SHOWN.every((name) => line.fields[name] === token.shown.fields[name])) token.repeated = line;
      else Object.assign(token, { shown: line, repeated: undefined });
      return;
    }
    const earlier = retired.get(`${to} ${value}`);
    judge.check("fresh-values", from, earlier && "gave a token for the second time", [earlier, line]);
    known.set(
      `${line.call} ${from}`,
      tokens.set(to, { first: line, shown: line, former: token?.isInDoubt ? undefined : token?.shown }),
    );
    if (!token) return;
    retired.set(`${to} ${token.first.fields.token}`, token.first);
    judgeEnd(token, line);
    judgeHaste(token, line);
  });
  judge.on(["UPLINK_FREE", "CHANNEL_RELEASE"], (line) => {
    const token = tokensOf(line, line.from)?.get(line.to);
    if (!token) return;
    if (line.message === "UPLINK_FREE") retired.set(`${line.to} ${token.first.fields.token}`, token.first);
    judgeEnd(token, line);
    tokensOf(line, line.from)?.delete(line.to);
  });

  judge.on(["UPLINK_ACCESS", "PRIORITY_UPLINK_REQUEST"], (line) => {
    // A mobile repeats its request under one reference, and a BSS takes no token for that.
    const isRepeated = accesses.get(`${line.from} ${line.fields.access}`);
    accesses.set(`${line.from} ${line.fields.access}`, true);
    const tokens = line.message === "PRIORITY_UPLINK_REQUEST" ? tokensOf(line, line.to) : undefined;
    const token = tokens?.get(line.cell ?? "");
    if (token && !token.isInDoubt && !isRepeated) {
      const { first, former } = token;
      const isInTime = line.t - first.t < ttv - jitter - (judge.isExact ? CROSSING : ttv / 3);
      const valid = isInTime && former?.fields.turn === first.fields.turn ? [first, former] : [first];
      if (valid.some((each) => each && each.fields.token === line.fields.token)) token.request = line;
    }
    for (const each of tokens?.values() ?? []) each.isInDoubt = true;
  });
  judge.on(["UPLINK_REQUEST", "EMERGENCY_RESET_INDICATION"], (line) => {
    const token = tokensOf(line, line.from)?.get(String(line.fields.cell));
    if (token?.request && mobiles.named(line) === token.request.from) token.passed ??= line;
  });
  judge.on(["UPLINK_REJECT_COMMAND", "UPLINK_SEIZED_COMMAND"], (line) => {
    for (const token of tokensOf(line, line.to)?.values() ?? []) token.isOverruled = true;
  });
  paths.onForget(() => known.clear());
  judge.onEvent("settled", () => {
    for (const tokens of known.values()) for (const token of tokens.values()) judgeEnd(token);
  });
}
